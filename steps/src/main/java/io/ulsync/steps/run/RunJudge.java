package io.ulsync.steps.run;

import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.evaluation.Evaluation;
import io.ulsync.oracle.evaluation.Evaluator;
import io.ulsync.oracle.evaluation.inference.Judged;
import io.ulsync.oracle.evidence.Circumstance;
import io.ulsync.oracle.evidence.Evidence;
import io.ulsync.oracle.evidence.Facts;
import io.ulsync.oracle.ss.CallCoverage;
import io.ulsync.oracle.ss.Latencies;
import io.ulsync.oracle.ss.RecordedCall;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.reports.plot.Plotting;
import io.ulsync.reports.store.AirEvidence;
import io.ulsync.reports.store.DeviceInfo;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.ScenarioRecord;
import io.ulsync.reports.store.ScenarioResult;
import io.ulsync.reports.store.Selection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Has the evidence of a run's scenarios evaluated, and stores each result. A UE has one latency, so
 * one that a scenario shows must also fit all that have passed before, and then holds for the run.
 */
public record RunJudge(RunFolder folder) {
  private static final String GUESSED =
      "The scenario was drafted from the recording: its k, M and channels are guesses.";

  /** A scenario that has its verdict, and is not stored yet. */
  public record Evaluated(
      ScenarioRun run, Evidence evidence, Evaluation evaluation, Plotting plot) {}

  /** Evaluates and stores, in place of any earlier result of the scenario. */
  public ScenarioResult record(ScenarioRun run, Evidence evidence, Optional<AirEvidence> air) {
    return store(evaluate(run, evidence), air);
  }

  public Evaluated evaluate(ScenarioRun run, Evidence given) {
    Evidence evidence =
        run.testCase().tags().contains(TestCase.GUESSED_TAG)
                && !given.facts().has(Circumstance.SCENARIO_GUESSED)
            ? given.with(Circumstance.SCENARIO_GUESSED)
            : given;
    Plotting plot = new Plotting(true);
    Evaluation evaluation = Evaluator.evaluate(evidence, folder.declarations(), plot);
    OptionalInt shown = evaluation.inferredLatency(folder.declarations());
    if (shown.isPresent()) {
      SsPlan plan = (SsPlan) evaluation.shown().orElseThrow().plan();
      if (IntStream.rangeClosed(shown.getAsInt(), Latencies.LONGEST)
          .filter(slots -> Latencies.alike(plan, slots, shown.getAsInt()))
          .noneMatch(this::adoptLatency)) {
        evaluation =
            Evaluator.evaluate(
                evidence.with(Circumstance.LATENCY_HELD), folder.declarations(), plot);
      }
    }
    return new Evaluated(run, evidence, evaluation, plot);
  }

  /**
   * Puts a latency in force as measured, unless a scenario that has passed would then not. The
   * results so far are stored anew under it.
   */
  boolean adoptLatency(int slots) {
    Declarations other = Declaration.LATENCY.measured(folder.declarations(), slots);
    List<ScenarioResult> earlier =
        other.equals(folder.declarations()) ? List.of() : folder.results();
    if (earlier.stream()
        .filter(result -> result.verdict() == Verdict.PASS)
        .anyMatch(
            result ->
                judgeAgain(result, other)
                    .filter(again -> again.evaluation().verdict() != Verdict.PASS)
                    .isPresent())) {
      return false;
    }
    folder.update(folder.info().withDeclarations(other));
    earlier.forEach(
        result ->
            judgeAgain(result, other).ifPresent(again -> store(again, folder.air(result.id()))));
    return true;
  }

  private Optional<Evaluated> judgeAgain(ScenarioResult result, Declarations declarations) {
    Plotting plot = new Plotting(true);
    return folder
        .evidence(result.id())
        .filter(evidence -> evidence.pieces().get(0).plan() instanceof SsPlan)
        .map(
            evidence ->
                new Evaluated(
                    ScenarioRun.stored(folder, result),
                    evidence,
                    Evaluator.evaluate(
                        evidence.with(Circumstance.LATENCY_HELD), declarations, plot),
                    plot));
  }

  public ScenarioResult store(Evaluated evaluated, Optional<AirEvidence> air) {
    ScenarioRun run = evaluated.run();
    List<Evidence.Piece> pieces =
        evaluated.evidence() instanceof Evidence.Measured measured ? measured.pieces() : List.of();
    Optional<Judged> shown = evaluated.evaluation().shown();
    int index =
        shown
            .map(
                judged ->
                    pieces.stream()
                        .map(Evidence.Piece::readings)
                        .toList()
                        .indexOf(judged.piece().readings()))
            .orElse(0);
    TestCase testCase =
        shown
            .map(judged -> asJudged(run.testCase(), judged))
            .orElse(
                pieces.isEmpty() ? run.testCase() : run.testCase().withPlan(pieces.get(0).plan()));
    shown.ifPresent(judged -> folder.keepRules(judged.plan().rules()));
    noteInRun(evaluated.evidence().facts());
    ScenarioResult result = run.result(evaluated.evaluation().judgement());
    folder.save(
        new ScenarioRecord(
            testCase, result, run.attempts(), pieces, index, evaluated.plot().draw(result), air));
    return result;
  }

  /** Stores a result that another run reached without readings, so that it cannot change. */
  public ScenarioResult copy(ScenarioRun run, Judgement judgement, Optional<AirEvidence> air) {
    ScenarioResult result = run.result(judgement);
    folder.save(
        new ScenarioRecord(
            run.testCase(), result, run.attempts(), List.of(), 0, Optional.empty(), air));
    return result;
  }

  /** A recorded call is credited with what it exercised, whatever its tags claim. */
  private TestCase asJudged(TestCase scenario, Judged judged) {
    if (!(judged.plan() instanceof SsPlan plan && plan.commands() instanceof RecordedCall)) {
      return scenario.withPlan(judged.plan());
    }
    Stream<String> own =
        scenario.tags().stream().filter(tag -> !tag.startsWith(TestCase.REQUIREMENT_TAG));
    Stream<String> exercised =
        CallCoverage.of(plan, judged.declarations()).requirements().stream().map(id -> "@" + id);
    List<String> tags =
        Stream.of(own, Stream.of("@ss"), exercised).flatMap(some -> some).distinct().toList();
    Selection selection = folder.info().selection();
    // Shards can be merged only while they all have the same selection.
    if (selection.shard() == 0) {
      folder.update(folder.info().withSelection(selection.retagged(scenario.id(), tags)));
    }
    return new TestCase(
        scenario.id(),
        scenario.name(),
        scenario.description(),
        scenario.feature(),
        scenario.location(),
        tags,
        scenario.steps(),
        plan);
  }

  /** Every report has to say if the UE was the emulator, or the scenario a guess. */
  private void noteInRun(Facts facts) {
    DeviceInfo device = folder.info().device();
    if (facts.has(Circumstance.EMULATOR) && device != null && !device.emulator()) {
      folder.update(folder.info().withDevice(device.asEmulator()));
    }
    if (facts.has(Circumstance.SCENARIO_GUESSED) && !folder.info().origin().contains(GUESSED)) {
      folder.update(folder.info().withRemark(GUESSED));
    }
  }
}
