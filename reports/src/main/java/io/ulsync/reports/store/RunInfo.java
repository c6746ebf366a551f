package io.ulsync.reports.store;

import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Requirement;
import io.ulsync.oracle.Verdict;
import io.ulsync.reports.disk.ReportException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a run was made of and with.
 *
 * @param harness the version of ulsync
 * @param origin where the readings came from, in sentences; empty for a plain live run
 * @param device null if it was never reached
 * @param bench the bench's name
 * @param settings the bench's values in force
 * @param declarations those that the judging release knew, by name
 * @param knownFailures the reason for each, by scenario id
 */
public record RunInfo(
    String id,
    String harness,
    Instant started,
    String origin,
    Selection selection,
    @Nullable DeviceInfo device,
    String bench,
    Map<String, String> settings,
    Map<String, String> declarations,
    Terms terms,
    List<Requirement> requirements,
    Map<String, String> knownFailures) {
  /** The setting that names the file of an {@link #imported} run. */
  public static final String TRACE = "trace";

  public RunInfo {
    settings = inOrder(settings);
    declarations = inOrder(declarations);
    requirements = List.copyOf(requirements);
    knownFailures = inOrder(knownFailures);
  }

  private static Map<String, String> inOrder(Map<String, String> values) {
    return Collections.unmodifiableMap(new LinkedHashMap<>(values));
  }

  /** The same run under other declarations, as when one was measured before the first scenario. */
  public RunInfo withDeclarations(Declarations other) {
    return with(origin, selection, device, other.asMap(), Terms.of(other), knownFailures);
  }

  /** The same run with a sentence added to its origin. */
  public RunInfo withRemark(String sentence) {
    return withOrigin((origin + " " + sentence).strip());
  }

  public RunInfo withOrigin(String other) {
    return with(other, selection, device, declarations, terms, knownFailures);
  }

  public RunInfo withSelection(Selection other) {
    return with(origin, other, device, declarations, terms, knownFailures);
  }

  public RunInfo withDevice(DeviceInfo other) {
    return with(origin, selection, other, declarations, terms, knownFailures);
  }

  public RunInfo withKnownFailures(Map<String, String> other) {
    return with(origin, selection, device, declarations, terms, other);
  }

  private RunInfo with(
      String origin,
      Selection selection,
      @Nullable DeviceInfo device,
      Map<String, String> declarations,
      Terms terms,
      Map<String, String> knownFailures) {
    return new RunInfo(
        id,
        harness,
        started,
        origin,
        selection,
        device,
        bench,
        settings,
        declarations,
        terms,
        requirements,
        knownFailures);
  }

  /** Whether its readings came from a file, with no live link. */
  public boolean imported() {
    return settings.containsKey(TRACE);
  }

  /** Whether a result is a FAIL that the run lists as known. */
  public boolean isKnownFailure(ScenarioResult result) {
    return result.verdict() == Verdict.FAIL && knownFailures.containsKey(result.id());
  }

  /** For judging today: a declaration that the run does not have takes its default. */
  public Declarations inForce() {
    return Declarations.restore(declarations, terms.sources());
  }

  /** Reads a run.json, and refuses one whose declarations this release cannot use. */
  static RunInfo read(Path dir, Checksums sums) {
    String remedy = "Name the folder of a run, such as runs/2026-12-20T10-15-00.";
    if (!Files.isDirectory(dir)) {
      throw new ReportException(
          dir, Files.exists(dir) ? "is not a folder" : "does not exist", remedy);
    }
    RunInfo info =
        sums.read(RunFolder.INFO, RunInfo.class)
            .orElseThrow(
                () ->
                    new ReportException(
                        dir, "is not a run, since it has no " + RunFolder.INFO, remedy));
    try {
      info.inForce();
    } catch (IllegalArgumentException e) {
      throw new ReportException(
          dir.resolve(RunFolder.INFO),
          "has a declaration that this release cannot use (" + e.getMessage() + ")",
          "Open it with the ulsync that wrote it, " + info.harness() + ".");
    }
    return info;
  }
}
