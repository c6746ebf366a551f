package io.ulsync.steps.live;

import io.ulsync.drivers.Outcome;
import io.ulsync.drivers.bench.Bench;
import io.ulsync.drivers.recorder.RecorderSpec;
import io.ulsync.drivers.recorder.Take;
import io.ulsync.drivers.recorder.Tap;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.accuracy.Accuracy;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.radio.format.Recording;
import io.ulsync.radio.format.RecordingException;
import io.ulsync.radio.format.RecordingSetting;
import io.ulsync.radio.format.SampleType;
import io.ulsync.radio.tdscdma.reception.ReceptionSummary;
import io.ulsync.radio.tdscdma.search.ReceiverSettings;
import io.ulsync.radio.tdscdma.trace.Recovered;
import io.ulsync.reports.store.AirEvidence;
import io.ulsync.reports.store.Attempt;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.ScenarioResult;
import io.ulsync.steps.air.AirResult;
import io.ulsync.steps.air.CallResult;
import io.ulsync.steps.air.Capture;
import io.ulsync.steps.run.Medium;
import io.ulsync.steps.run.Recorder;
import io.ulsync.steps.run.Runner;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A bench with a recorder: each scenario is judged from the recording that was made while it ran.
 */
public final class RecordingBench implements Medium, Closeable {
  private final Bench bench;
  private final RecorderSpec spec;
  private final RecordingShelf shelf;
  private final Tap tap;

  /** A scenario with the plan to judge it by, and what the air gave for that. */
  private record Heard(TestCase testCase, AirResult air) {}

  /** For a bench that {@link #checked} has accepted. */
  public RecordingBench(Bench bench, RunFolder folder) {
    this.bench = bench;
    spec = bench.recorder().orElseThrow();
    shelf = new RecordingShelf(folder.path().resolve(RecordingShelf.NAME), spec.keepBytes());
    tap = new Tap(spec, shelf.folder());
  }

  /**
   * A bench with a recorder, once it is known that it can run these scenarios.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static Bench checked(Bench bench, List<TestCase> cases) {
    RecorderSpec spec = bench.recorder().orElseThrow();
    sampleType(spec);
    Optional<TestCase> call =
        cases.stream()
            .filter(each -> each.plan() != null && each.plan().awaitsRecording())
            .findFirst();
    if (call.isPresent() && spec.call() == null) {
      throw new IllegalArgumentException(
          call.get().id()
              + " takes its commands from the recording, so the bench file must say how long to"
              + " record. Add call-duration = SECONDS to [recorder].");
    }
    return call.isEmpty() && !cases.isEmpty() ? bench.addressed() : bench;
  }

  private static @Nullable SampleType sampleType(RecorderSpec spec) {
    return spec.sampleType() == null ? null : SampleType.parse(spec.sampleType());
  }

  public Runner connect() {
    Runner runner =
        Runner.connect(
            bench.linked() ? tap.around(bench.connector()) : tap.alone(),
            bench.retry(),
            bench.declarations());
    runner.through(this);
    return runner;
  }

  @Override
  public boolean records() {
    return true;
  }

  @Override
  public void expect(String id, Plan plan) {
    tap.expect(id, plan);
  }

  @Override
  public ScenarioResult record(
      RunFolder folder, Runner.Done done, Outcome.Measured own, List<Attempt> attempts) {
    TestCase testCase = done.testCase().withPlan(own.plan());
    try (Take take = tap.take()) {
      Heard heard;
      try {
        heard = hear(folder, testCase, own.trace(), take);
      } catch (RecordingException | IOException | UncheckedIOException e) {
        String problem =
            (e instanceof RecordingException refusal
                    ? refusal.message(RecordingBench::key)
                    : String.valueOf(e.getMessage()))
                .replace(take.folder() + take.folder().getFileSystem().getSeparator(), "");
        Judgement error =
            Judgement.of(
                Verdict.ERROR,
                "The bench's recording cannot be used. "
                    + problem
                    + " "
                    + shelf.keep(testCase.id(), take));
        return new Recorder(folder)
            .record(testCase, error, attempts, done.started(), done.millis());
      }
      AirResult air = heard.air();
      Verdict verdict =
          air.recovered()
              .judge(
                  (SsPlan) Objects.requireNonNull(heard.testCase().plan()), folder.info().inForce())
              .verdict();
      if (verdict != Verdict.PASS && verdict != Verdict.NOT_APPLICABLE) {
        air = noting(air, shelf.keep(testCase.id(), take));
      }
      return air.recordIn(folder, heard.testCase(), attempts, done.started(), done.millis());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String key(RecordingSetting setting) {
    return switch (setting) {
      case RATE -> "rate in [recorder]";
      case SAMPLE_TYPE -> "sample-type";
    };
  }

  private Heard hear(RunFolder folder, TestCase testCase, Trace own, Take take) throws IOException {
    SsPlan plan = (SsPlan) Objects.requireNonNull(testCase.plan());
    Recording recording = Recording.open(take.file(), spec.rate(), sampleType(spec));
    ReceiverSettings hints = ReceiverSettings.NONE.withPlan(plan);
    try (Capture capture =
        Capture.of(recording, hints, RecordingBench::key, samples -> {}).seekingDownlink(hints)) {
      if (!plan.awaitsRecording()) {
        return new Heard(testCase, hearTest(folder, capture, plan, own, take));
      }
      CallResult call = CallResult.of(capture, testCase, folder.info().inForce(), null);
      if (!call.declarations().equals(folder.info().inForce())) {
        folder.update(folder.info().withDeclarations(call.declarations()));
      }
      return new Heard(call.testCase(), call.air());
    }
  }

  private static AirResult hearTest(
      RunFolder folder, Capture capture, SsPlan sent, Trace own, Take take) {
    // An earlier call was run before the recorder started.
    SsPlan plan =
        new SsPlan(
            sent.start(),
            sent.ticks(),
            sent.configs(),
            sent.transmissions(),
            sent.expected(),
            sent.path());
    Declarations declared = folder.info().inForce();
    ReceptionSummary.Cell cell = capture.survey().cell();
    boolean uplinkAlone = cell != null && !cell.downlink();
    AirResult air = AirResult.of(capture, plan, declared, null);
    if (plan.closedLoop().isPresent()
        && cell != null
        && (uplinkAlone || air.recovered() instanceof Recovered.Unusable)) {
      return instead(
          air,
          Verdict.NOT_APPLICABLE,
          "A closed loop runs in rounds with the clock held between them, and the recorded downlink"
              + " does not show it in one piece. Run it on a bench that has no recorder.");
    }
    if (uplinkAlone && declared.source("clock-error") != Declarations.Source.DECLARED) {
      return instead(
          air,
          Verdict.ERROR,
          "The recording has no downlink, or one too weak to find, so an error of the recorder's"
              + " clock would look like a move of the UE. Record the downlink too, or declare"
              + " clock-error (0 for a locked reference).");
    }
    if (!(air.recovered() instanceof Recovered.Timings timings)) {
      return take.endedEarly()
          ? instead(
              air,
              Verdict.ERROR,
              "The recorder ended before the test did. Raise margin in [recorder]. "
                  + air.recovered().judge(plan, declared).reason())
          : air;
    }
    Optional<Declarations> other = AirLatency.other(folder, plan, timings);
    if (other.isPresent()) {
      folder.update(folder.info().withDeclarations(other.get()));
      air = AirResult.of(capture, plan, other.get(), null);
    }
    if (uplinkAlone && !take.setUpProved() && air.evidence().accuracy().doubt().isEmpty()) {
      air =
          doubting(
              air,
              timings,
              "The link has neither checksums nor echo, and no downlink is recorded, so nothing"
                  + " proves what was sent.");
    }
    Optional<String> comparison =
        OwnReadings.compare(
            plan, own, timings.trace(), timings.accuracy().applyTo(declared).uncertainty());
    return comparison.isPresent() ? noting(air, comparison.get()) : air;
  }

  private static AirResult instead(AirResult air, Verdict verdict, String reason) {
    return new AirResult(new Recovered.Unusable(Judgement.of(verdict, reason)), air.evidence());
  }

  private static AirResult doubting(AirResult air, Recovered.Timings timings, String doubt) {
    Accuracy accuracy = timings.accuracy().withDoubt(doubt);
    return new AirResult(
        new Recovered.Timings(timings.trace(), accuracy, timings.notes()),
        with(air.evidence(), accuracy, air.evidence().found()));
  }

  private static AirResult noting(AirResult air, String note) {
    AirEvidence was = air.evidence();
    return new AirResult(
        air.recovered(),
        with(was, was.accuracy(), Stream.concat(was.found().stream(), Stream.of(note)).toList()));
  }

  private static AirEvidence with(AirEvidence was, Accuracy accuracy, List<String> found) {
    return new AirEvidence(was.source(), was.sha256(), accuracy, found, was.picture());
  }

  @Override
  public void close() throws IOException {
    tap.close();
    shelf.removeIfEmpty();
  }
}
