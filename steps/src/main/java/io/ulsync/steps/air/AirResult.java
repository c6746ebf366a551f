package io.ulsync.steps.air;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.accuracy.Accuracy;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.radio.tdscdma.reception.ReceptionSummary;
import io.ulsync.radio.tdscdma.trace.Recovered;
import io.ulsync.radio.tdscdma.trace.TraceMaker;
import io.ulsync.reports.store.AirEvidence;
import io.ulsync.reports.store.Attempt;
import io.ulsync.reports.store.Readings;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.ScenarioResult;
import io.ulsync.steps.run.Latency;
import io.ulsync.steps.run.Recorder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A scenario's readings as a radio signal gave them, ready to be stored. */
public record AirResult(Recovered recovered, AirEvidence evidence) {
  private static final Accuracy NO_READINGS = new Accuracy(Chips.ZERO, false, "", "");

  /** Finds the plan's test in a recording. {@code firstTick} is null to search for tick 0. */
  public static AirResult of(
      Capture capture, SsPlan plan, Declarations declared, @Nullable Long firstTick) {
    Recovered recovered = TraceMaker.make(capture.reception(), plan, declared, firstTick);
    if (capture.survey().cell() == null) {
      String held =
          " The file holds "
              + capture.recording().describe()
              + ". "
              + String.join(" ", capture.recording().notes(capture.names()));
      recovered =
          new Recovered.Unusable(
              Judgement.of(
                  Verdict.INCONCLUSIVE,
                  recovered.judge(plan, declared).reason() + held.stripTrailing()));
    }
    return of(capture.name(), capture.sha256(), capture.found(), capture.survey(), recovered);
  }

  static AirResult of(
      String source,
      String sha256,
      List<String> about,
      ReceptionSummary survey,
      Recovered recovered) {
    List<String> found = new ArrayList<>(about);
    found.addAll(ReceptionText.slots(survey));
    Accuracy accuracy = NO_READINGS;
    if (recovered instanceof Recovered.Timings timings) {
      accuracy = timings.accuracy();
      found.addAll(timings.notes());
      found.add(
          "The measured uncertainty is "
              + accuracy.uncertainty().exact()
              + " chip. It is added to the declared one.");
    }
    return new AirResult(
        recovered, new AirEvidence(source, sha256, accuracy, found, ReceptionText.picture(survey)));
  }

  /** These declarations with another latency, if none is declared and it alone lifts a FAIL. */
  public Optional<Declarations> otherLatency(SsPlan plan, Declarations declared) {
    if (!(recovered instanceof Recovered.Timings timings)) {
      return Optional.empty();
    }
    Declarations widened = timings.accuracy().applyTo(declared);
    return plan.judge(timings.trace(), widened).verdict() == Verdict.FAIL
        ? Latency.fit(plan, Readings.of(timings.trace()), widened)
            .map(other -> declared.withMeasured("latency", Integer.toString(other.latency())))
        : Optional.empty();
  }

  public ScenarioResult recordIn(
      RunFolder folder, TestCase testCase, List<Attempt> attempts, Instant started, long millis) {
    Recorder recorder = new Recorder(folder, evidence);
    return recovered instanceof Recovered.Timings timings
        ? recorder.record(testCase, Readings.of(timings.trace()), attempts, started, millis)
        : recorder.record(
            testCase, ((Recovered.Unusable) recovered).judgement(), attempts, started, millis);
  }
}
