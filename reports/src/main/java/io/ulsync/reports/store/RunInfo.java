package io.ulsync.reports.store;

import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Requirement;
import io.ulsync.oracle.Verdict;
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
    return new RunInfo(
        id,
        harness,
        started,
        origin,
        selection,
        device,
        bench,
        settings,
        other.asMap(),
        Terms.of(other),
        requirements,
        knownFailures);
  }

  /** The same run with a sentence added to its origin. */
  public RunInfo withRemark(String sentence) {
    return new RunInfo(
        id,
        harness,
        started,
        (origin + " " + sentence).strip(),
        selection,
        device,
        bench,
        settings,
        declarations,
        terms,
        requirements,
        knownFailures);
  }

  public RunInfo withDevice(DeviceInfo other) {
    return new RunInfo(
        id,
        harness,
        started,
        origin,
        selection,
        other,
        bench,
        settings,
        declarations,
        terms,
        requirements,
        knownFailures);
  }

  public RunInfo withKnownFailures(Map<String, String> other) {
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
        other);
  }

  /** Whether a result is a FAIL that the run lists as known. */
  public boolean isKnownFailure(ScenarioResult result) {
    return result.verdict() == Verdict.FAIL && knownFailures.containsKey(result.id());
  }

  /** For judging today: a declaration that the run does not have takes its default. */
  public Declarations inForce() {
    return Declarations.restore(declarations, terms.sources());
  }
}
