package io.ulsync.steps.run;

import io.ulsync.oracle.Plan;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.call.CallFit;
import io.ulsync.oracle.call.ObservedCall;
import io.ulsync.oracle.ss.CallCoverage;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.reports.store.Readings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a scenario that awaits a recording into the test case of the call that was recorded. */
public final class RecordedCases {
  private RecordedCases() {}

  /**
   * The scenario with the call's plan. It is credited with what the call exercised, whatever its
   * tags claim.
   */
  public static TestCase of(TestCase scenario, CallFit fit) {
    SsPlan plan = fit.call().plan();
    Stream<String> own =
        scenario.tags().stream().filter(tag -> !tag.startsWith(TestCase.REQUIREMENT_TAG));
    Stream<String> exercised =
        CallCoverage.of(plan, fit.declarations()).requirements().stream().map(id -> "@" + id);
    return new TestCase(
        scenario.id(),
        scenario.name(),
        scenario.description(),
        scenario.feature(),
        scenario.location(),
        Stream.of(own, Stream.of("@ss"), exercised).flatMap(tags -> tags).distinct().toList(),
        scenario.steps(),
        plan);
  }

  /** The recorded call in a stored plan and its readings, if it is one. */
  public static Optional<ObservedCall> stored(@Nullable Plan plan, Readings readings) {
    if (!(plan instanceof SsPlan ss) || ss.recorded() == null) {
      return Optional.empty();
    }
    Trace.Builder trace = Trace.builder(ss, 0, ss.ticks());
    int[] tick = {0};
    try {
      readings.feed(row -> trace.row(tick[0]++, row));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Optional.of(new ObservedCall(ss, trace.build()));
  }

  /** Why a scenario that awaits a recording cannot be used in any other way. */
  public static String awaits(TestCase scenario) {
    return scenario.id()
        + " takes its commands from a recording or a log. Give that to `ulsync judge "
        + scenario.id()
        + " FILE FEATURES`, or run it on a bench that has a [recorder].";
  }
}
