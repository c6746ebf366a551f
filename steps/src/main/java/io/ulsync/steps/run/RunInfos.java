package io.ulsync.steps.run;

import io.ulsync.drivers.bench.Bench;
import io.ulsync.oracle.Declarations;
import io.ulsync.reports.store.RunInfo;
import io.ulsync.reports.store.Selection;
import io.ulsync.reports.store.Terms;
import io.ulsync.steps.suite.Requirements;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;

/** Describes new runs. */
public final class RunInfos {

  private RunInfos() {}

  public static String harnessVersion() {
    return Objects.requireNonNullElse(
        RunInfos.class.getPackage().getImplementationVersion(), "development");
  }

  /**
   * A live run whose device is not known yet. {@code flags} are recorded after the bench's values.
   */
  public static RunInfo of(
      Instant started, String origin, Selection selection, Bench bench, Map<String, String> flags) {
    Map<String, String> settings = new LinkedHashMap<>(bench.settings());
    settings.putAll(flags);
    return new RunInfo(
        newId(),
        harnessVersion(),
        started,
        origin,
        selection,
        null,
        bench.name(),
        settings,
        bench.declarations().asMap(),
        Terms.of(bench.declarations()),
        Requirements.shipped(),
        Map.of());
  }

  /** A run with no link, of a trace from a file. */
  public static RunInfo imported(
      Instant started, Path trace, Selection selection, Declarations declarations) {
    return new RunInfo(
        newId(),
        harnessVersion(),
        started,
        "Judged from the imported trace " + trace.getFileName() + ".",
        selection,
        null,
        "no live link",
        Map.of(RunInfo.TRACE, trace.toAbsolutePath().toString()),
        declarations.asMap(),
        Terms.of(declarations),
        Requirements.shipped(),
        Map.of());
  }

  /**
   * A run of the same evidence under other declarations. It keeps the date, which is when the
   * device was measured.
   */
  public static RunInfo redeclared(RunInfo was, String why, Declarations declarations) {
    return new RunInfo(
        newId(),
        harnessVersion(),
        was.started(),
        (was.origin() + " " + why).strip(),
        was.selection(),
        was.device(),
        was.bench(),
        was.settings(),
        declarations.asMap(),
        Terms.of(declarations),
        Requirements.shipped(),
        was.knownFailures());
  }

  private static String newId() {
    return UUID.randomUUID().toString();
  }
}
