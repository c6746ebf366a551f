package io.ulsync.oracle.evaluation.usts;

import static io.ulsync.oracle.Declaration.FACH_DELAY;
import static io.ulsync.oracle.Declaration.TAB_DELAY;
import static io.ulsync.oracle.Declaration.TAB_PHASE;
import static io.ulsync.oracle.Declaration.TAB_REPEATS_TPC;
import static io.ulsync.oracle.Declaration.TPC_DELAY;
import static io.ulsync.oracle.Declaration.TRACKS_AFTER_FACH;

import io.ulsync.oracle.BandListener;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judge;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.choice.FrameDelay;
import io.ulsync.oracle.choice.TabPhase;
import io.ulsync.oracle.evaluation.inference.Inference;
import io.ulsync.oracle.evaluation.inference.Judged;
import io.ulsync.oracle.evidence.Circumstance;
import io.ulsync.oracle.evidence.Readings;
import io.ulsync.oracle.text.Prose;
import io.ulsync.oracle.usts.UstsPlan;
import io.ulsync.oracle.usts.UstsPlan.FachMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Keeps a UE from failing for a timing that nobody has measured or declared, as in a file. One
 * scenario cannot prove which timing the UE has, so another that fits gives no PASS either.
 */
public final class UstsInference implements Inference {
  static final String POWER_RULE = "USTS-3";

  /** Candidates are sifted on this many frames, since a file's readings may not fit in memory. */
  private static final int SIFTED_FRAMES = 1024;

  /** How many of the candidates that are left are tried on all the readings. */
  private static final int WHOLE_PASSES = 16;

  @Override
  public Optional<Judgement> otherCause(Judged failure) {
    if (failure.piece().facts().has(Circumstance.LATENCY_HELD)) {
      return Optional.empty();
    }
    UstsPlan plan = (UstsPlan) failure.plan();
    Readings readings = failure.piece().readings();
    List<long[]> firstRows = new ArrayList<>();
    readings.feed(
        row -> {
          if (firstRows.size() < SIFTED_FRAMES) {
            firstRows.add(row.clone());
          }
        });
    Declarations assumed = failure.declarations();
    Optional<Declarations> timing =
        candidates(plan, assumed, firstRows)
            .filter(other -> fitsStart(plan, other, firstRows))
            .limit(WHOLE_PASSES)
            .filter(other -> fitsAll(plan, other, readings))
            .findFirst()
            .flatMap(
                other ->
                    vary(
                            Stream.of(withPowerOf(assumed, other)),
                            TPC_DELAY,
                            IntStream.rangeClosed(0, UstsPlan.BITS).boxed().toList())
                        .filter(sooner -> fitsAll(plan, sooner, readings))
                        .findFirst());
    if (timing.isPresent()) {
      return Optional.of(
          Judgement.of(ReasonCode.TIMING_UNDECLARED, differences(assumed, timing.get())));
    }
    // The trace of a live run has the frames that were added for the UE.
    return candidates(plan, assumed, firstRows)
        .filter(other -> fitsWithAddedFrames(plan, other, firstRows, failure.judgement()))
        .findFirst()
        .map(other -> Judgement.of(ReasonCode.FRAMES_ADDED));
  }

  /** The candidate, with the delay of the power open again if it was open at first. */
  private static Declarations withPowerOf(Declarations assumed, Declarations candidate) {
    return TPC_DELAY.source(assumed) == Declarations.Source.DEFAULT
        ? TPC_DELAY.reset(candidate)
        : candidate;
  }

  /**
   * Only a violation among these rows can be explained by them: not a later one, nor a wrong code.
   */
  private static boolean fitsWithAddedFrames(
      Plan plan, Declarations declarations, List<long[]> rows, Judgement failure) {
    int first = failure.findings().get(0).tick();
    if (first < 0 || first >= rows.size()) {
      return false;
    }
    Plan fitted = plan.fittedTo(declarations);
    return fitted.start() == plan.start()
        && fitted.ticks() > plan.ticks()
        && fitsStart(fitted, declarations, rows);
  }

  private static Stream<Declarations> candidates(
      UstsPlan plan, Declarations assumed, List<long[]> rows) {
    Stream<Declarations> candidates = Stream.of(assumed);
    if (!plan.fields().isEmpty()) {
      candidates = vary(candidates, TAB_REPEATS_TPC, List.of(false, true));
      // The longest delay of the power permits all the shorter ones.
      candidates = vary(candidates, TPC_DELAY, List.of(UstsPlan.BITS));
      candidates = vary(candidates, TRACKS_AFTER_FACH, List.of(false, true));
      // Within one call, every phase is one of these two.
      candidates = vary(candidates, TAB_PHASE, List.of(TabPhase.ODD, TabPhase.EVEN));
      candidates = vary(candidates, TAB_DELAY, delays(FrameDelay.LONGEST_TAB));
    }
    if (!plan.messages().isEmpty()) {
      candidates = vary(candidates, FACH_DELAY, fachDelays(plan, assumed, rows));
    }
    return candidates;
  }

  private static <T> Stream<Declarations> vary(
      Stream<Declarations> candidates, Declaration<T> choice, List<T> values) {
    return candidates.flatMap(
        one ->
            choice.source(one) == Declarations.Source.DEFAULT
                ? values.stream().map(value -> choice.measured(one, value))
                : Stream.of(one));
  }

  /** The delays after which the UE made about the move of a first message that opens the test. */
  private static List<FrameDelay> fachDelays(
      UstsPlan plan, Declarations assumed, List<long[]> rows) {
    FachMessage first = plan.messages().get(0);
    boolean opens = plan.fields().isEmpty() || plan.fields().get(0).tick() > first.tick();
    long slack =
        assumed.stepTolerance().high().units()
            + assumed.fachTolerance().units()
            + 2 * assumed.uncertainty().units();
    Predicate<FrameDelay> possible =
        delay -> {
          int tick = first.tick() + delay.most();
          if (tick >= rows.size()) {
            // All delays past the end are alike, so the first stands for them.
            return delay.most() == 1 || tick == rows.size() || rows.size() < plan.ticks();
          }
          if (plan.messages().size() > 1 && plan.messages().get(1).tick() < tick) {
            // The next message may have replaced it.
            return true;
          }
          long before = rows.get(tick - 1)[0];
          long after = rows.get(tick)[0];
          return before == Trace.MISSING
              || after == Trace.MISSING
              || Math.abs(after - before - first.eighths() * Chips.UNITS_PER_EIGHTH) <= slack;
        };
    return delays(FrameDelay.LONGEST_FACH).stream()
        .filter(delay -> !opens || possible.test(delay))
        .toList();
  }

  private static List<FrameDelay> delays(int longest) {
    return IntStream.rangeClosed(1, longest).mapToObj(FrameDelay::of).toList();
  }

  private static boolean fitsStart(Plan plan, Declarations declarations, List<long[]> rows) {
    Judge judge = plan.newJudge(declarations, BandListener.NONE);
    for (int tick = 0; tick < rows.size() && judge.violations() == 0; tick++) {
      judge.row(rows.get(tick));
    }
    return judge.violations() == 0;
  }

  private static boolean fitsAll(Plan plan, Declarations declarations, Readings readings) {
    Judge judge = plan.newJudge(declarations, BandListener.NONE);
    return judge.finish(readings.feed(judge::row)).verdict() != Verdict.FAIL;
  }

  private static String differences(Declarations assumed, Declarations other) {
    return Prose.series(
        Declaration.probedIn(Procedure.USTS).stream()
            .filter(choice -> !choice.text(other).equals(choice.text(assumed)))
            .map(choice -> choice.name() + " " + choice.text(other))
            .toList(),
        "and");
  }
}
