package io.ulsync.steps.air;

import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.InvalidPlanException;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.accuracy.Accuracy;
import io.ulsync.oracle.call.CallFit;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.radio.format.RecordingException;
import io.ulsync.radio.tdscdma.call.CallReader;
import io.ulsync.radio.tdscdma.call.HeardCall;
import io.ulsync.radio.tdscdma.call.OtherCallException;
import io.ulsync.reports.store.AirEvidence;
import io.ulsync.reports.store.Readings;
import io.ulsync.steps.run.Latency;
import io.ulsync.steps.run.RecordedCases;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A recorded call as a radio signal gave it, ready to be stored.
 *
 * @param testCase the scenario, with the plan that was read if there is one
 * @param declarations those that it was read under, with a latency if the call showed one
 */
public record CallResult(TestCase testCase, Declarations declarations, AirResult air) {
  /**
   * Reads the call of a scenario that awaits a recording.
   *
   * @param firstTick the sub-frame at which the scenario's call starts, or null
   * @throws RecordingException if the recording holds another call, or no downlink
   */
  public static CallResult of(
      Capture capture, TestCase scenario, Declarations declared, @Nullable Long firstTick) {
    HeardCall heard;
    try {
      heard =
          CallReader.read(
              capture.reception(),
              (SsPlan) Objects.requireNonNull(scenario.plan()),
              declared,
              firstTick);
    } catch (OtherCallException | InvalidPlanException e) {
      throw new RecordingException(capture.recording().path(), String.valueOf(e.getMessage()));
    }
    AirResult air =
        AirResult.of(
            capture.name(), capture.sha256(), capture.found(), capture.survey(), heard.recovered());
    CallFit fit = heard.fit();
    if (fit == null) {
      return new CallResult(scenario, declared, air);
    }
    int latency = fit.declarations().latency();
    return new CallResult(
        RecordedCases.of(scenario, fit),
        latency == declared.latency()
            ? declared
            : declared.withMeasured(Latency.NAME, Integer.toString(latency)),
        air);
  }

  /** A stored scenario's evidence, with any doubt that arises only under new declarations. */
  public static AirEvidence redoubted(
      AirEvidence air, TestCase stored, Readings readings, Declarations now) {
    Accuracy accuracy = air.accuracy();
    return RecordedCases.stored(stored.plan(), readings)
        .filter(call -> accuracy.doubt().isEmpty())
        .flatMap(call -> HeardCall.multiplierDoubt(call, accuracy.applyTo(now)))
        .map(
            doubt ->
                new AirEvidence(
                    air.source(),
                    air.sha256(),
                    accuracy.withDoubt(doubt),
                    air.found(),
                    air.picture()))
        .orElse(air);
  }
}
