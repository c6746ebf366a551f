package io.ulsync.steps.live;

import io.ulsync.drivers.Outcome;
import io.ulsync.drivers.bench.Bench;
import io.ulsync.drivers.recorder.RecorderSpec;
import io.ulsync.drivers.recorder.Take;
import io.ulsync.drivers.recorder.Tap;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.evaluation.Evaluation;
import io.ulsync.oracle.evidence.Circumstance;
import io.ulsync.oracle.evidence.Evidence;
import io.ulsync.oracle.evidence.Facts;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.radio.format.Recording;
import io.ulsync.radio.format.RecordingException;
import io.ulsync.radio.format.RecordingSetting;
import io.ulsync.radio.format.SampleType;
import io.ulsync.radio.tdscdma.search.ReceiverSettings;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.ScenarioResult;
import io.ulsync.steps.air.AirResult;
import io.ulsync.steps.air.Capture;
import io.ulsync.steps.run.Medium;
import io.ulsync.steps.run.RunJudge;
import io.ulsync.steps.run.Runner;
import io.ulsync.steps.run.ScenarioRun;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A bench with a recorder: each scenario is judged from the recording that was made while it ran.
 */
public final class RecordingBench implements Medium, Closeable {
  private final Bench bench;
  private final RecorderSpec spec;
  private final RecordingShelf shelf;
  private final Tap tap;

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
  public ScenarioResult record(RunJudge judge, ScenarioRun run, Outcome.Measured own) {
    try (Take take = tap.take()) {
      AirResult heard;
      try {
        heard = receive(take, own);
      } catch (RecordingException | IOException | UncheckedIOException e) {
        String problem = describe(e, take) + " " + shelf.keep(run.testCase().id(), take);
        return judge.record(
            run,
            Evidence.none(own.facts(), ReasonCode.RECORDING_UNUSABLE, problem),
            Optional.empty());
      }
      RunJudge.Evaluated evaluated = judge.evaluate(run, heard.evidence());
      Evaluation evaluation = evaluated.evaluation();
      List<String> notes = new ArrayList<>();
      evaluation
          .shown()
          .flatMap(air -> OwnReadings.compare(own.trace(), air))
          .ifPresent(notes::add);
      if (evaluation.verdict().compareTo(Verdict.PASS) > 0) {
        notes.add(shelf.keep(run.testCase().id(), take));
      }
      return judge.store(evaluated, Optional.of(heard.air().noting(notes)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The message without the take's folder, whose name is only temporary. */
  private static String describe(Exception problem, Take take) {
    String message =
        problem instanceof RecordingException refusal
            ? refusal.message(RecordingBench::key)
            : String.valueOf(problem.getMessage());
    return message.replace(take.folder() + take.folder().getFileSystem().getSeparator(), "");
  }

  private static String key(RecordingSetting setting) {
    return switch (setting) {
      case RATE -> "rate in [recorder]";
      case SAMPLE_TYPE -> "sample-type";
    };
  }

  private AirResult receive(Take take, Outcome.Measured own) throws IOException {
    SsPlan plan = (SsPlan) own.plan();
    Recording recording = Recording.open(take.file(), spec.rate(), sampleType(spec));
    try (Capture capture =
        Capture.of(
            recording, ReceiverSettings.NONE.withPlan(plan), RecordingBench::key, samples -> {})) {
      AirResult heard = capture.evidence(withoutEarlierCall(plan), null);
      Evidence evidence = benchObstacle(plan, heard.evidence(), take).orElse(heard.evidence());
      // The probe read the UE's own figures. The signal may show another latency, so it stays open.
      Set<Circumstance> known = new HashSet<>(own.facts().circumstances());
      known.removeAll(Set.of(Circumstance.LATENCY_PROBED, Circumstance.LATENCY_HELD));
      if (!take.setUpProved()) {
        known.add(Circumstance.SET_UP_UNPROVEN);
      }
      return new AirResult(evidence, heard.air()).with(known);
    }
  }

  /**
   * A scenario's earlier call is run before the recorder starts, so the recording does not hold it.
   */
  private static SsPlan withoutEarlierCall(SsPlan plan) {
    return plan.prelude().isEmpty()
        ? plan
        : new SsPlan(
            plan.start(),
            plan.ticks(),
            plan.configs(),
            plan.transmissions(),
            plan.expected(),
            plan.path());
  }

  /** What kept the test out of the recording, where the bench knows more than the receiver. */
  private static Optional<Evidence> benchObstacle(SsPlan plan, Evidence heard, Take take) {
    Facts facts = Facts.of(Facts.MeasuredBy.SIGNAL);
    Evidence.Unmeasured lacking = heard instanceof Evidence.Unmeasured none ? none : null;
    boolean noCell = lacking != null && lacking.code() == ReasonCode.NO_CELL;
    boolean uplinkAlone = heard.facts().measuredBy() == Facts.MeasuredBy.UPLINK_SIGNAL;
    if (plan.closedLoop().isPresent() && !noCell && (uplinkAlone || lacking != null)) {
      return Optional.of(Evidence.none(facts, ReasonCode.LOOP_NOT_RECORDED));
    }
    if (lacking != null && take.endedEarly() && !plan.awaitsRecording()) {
      return Optional.of(
          Evidence.none(
              facts,
              ReasonCode.RECORDER_ENDED_EARLY,
              Judgement.of(lacking.code(), lacking.details().toArray()).reason()));
    }
    return Optional.empty();
  }

  @Override
  public void close() throws IOException {
    tap.close();
    shelf.removeIfEmpty();
  }
}
