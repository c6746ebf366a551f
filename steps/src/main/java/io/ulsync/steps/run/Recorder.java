package io.ulsync.steps.run;

import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.GuardedJudge;
import io.ulsync.oracle.Judge;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.call.CallFit;
import io.ulsync.reports.plot.Plot;
import io.ulsync.reports.store.AirEvidence;
import io.ulsync.reports.store.Attempt;
import io.ulsync.reports.store.Readings;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.ScenarioResult;
import io.ulsync.reports.store.TraceDraft;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Has a scenario's readings judged and drawn, and hands the result to a run's folder.
 *
 * @param air how the readings were measured, if that was from a radio signal
 */
public record Recorder(RunFolder folder, @Nullable AirEvidence air) {
  public Recorder(RunFolder folder) {
    this(folder, null);
  }

  /**
   * Judges under the run's declarations while the readings stream to disk: one pass, in constant
   * memory. It replaces any earlier result of the scenario.
   *
   * <p>An exception from the feed propagates, and then nothing is stored or replaced. One from the
   * judge gives ERROR. {@code attempts} is read after the feed, which may add to it.
   */
  public ScenarioResult record(
      TestCase testCase, Readings readings, List<Attempt> attempts, Instant started, long millis) {
    Plan plan = Objects.requireNonNull(testCase.plan(), "Readings need a plan");
    Declarations declarations = declarations();
    Plot plot = Plot.of(plan, declarations.uncertainty());
    Judge judge = new GuardedJudge(plan, declarations, plot);
    TraceDraft trace = folder.draftTrace(testCase, readings.watchedBy(judge::row));
    Judgement judgement = judge.finish(trace.values());
    ScenarioResult result =
        new ScenarioResult(
            testCase.id(),
            testCase.name(),
            air == null ? judgement : air.accuracy().temper(judgement),
            started,
            millis);
    folder.keepRules(plan.rules());
    folder.save(testCase, result, attempts, trace, plot.draw(result), air);
    return result;
  }

  /** Records a verdict that was reached without readings. */
  public ScenarioResult record(
      TestCase testCase,
      Judgement judgement,
      List<Attempt> attempts,
      Instant started,
      long millis) {
    ScenarioResult result =
        new ScenarioResult(testCase.id(), testCase.name(), judgement, started, millis);
    folder.save(testCase, result, attempts, air);
    return result;
  }

  /**
   * For readings that came with no probe: if their stored result is a FAIL that another latency
   * lifts, and none is declared, the run takes that one as measured and the result is replaced.
   */
  public ScenarioResult fitLatency(TestCase testCase, ScenarioResult result) {
    Plan plan = testCase.plan();
    Optional<Readings> stored =
        result.verdict() == Verdict.FAIL ? folder.readings(result.id()) : Optional.empty();
    if (plan == null || stored.isEmpty()) {
      return result;
    }
    Optional<Declarations> other = Latency.fit(plan, stored.get(), folder.info().inForce());
    if (other.isEmpty()) {
      return result;
    }
    folder.update(folder.info().withDeclarations(other.get()));
    return record(
        testCase, stored.get(), folder.attempts(result.id()), result.started(), result.millis());
  }

  private Declarations declarations() {
    Declarations declared = folder.info().inForce();
    return air == null ? declared : air.accuracy().applyTo(declared);
  }

  /**
   * A stored test case as it is to be judged under this run's declarations. For a recorded call,
   * the start that fits may now be another.
   */
  public TestCase refit(TestCase stored, Readings readings) {
    Optional<CallFit> fit =
        RecordedCases.stored(stored.plan(), readings).map(call -> CallFit.of(call, declarations()));
    fit.map(CallFit::declarations)
        .filter(found -> found.latency() != folder.info().inForce().latency())
        .map(
            found ->
                folder
                    .info()
                    .inForce()
                    .withMeasured(Latency.NAME, Integer.toString(found.latency())))
        .ifPresent(measured -> folder.update(folder.info().withDeclarations(measured)));
    return fit.map(found -> RecordedCases.of(stored, found)).orElse(stored);
  }
}
