package io.ulsync.oracle.evaluation.usts;

import static io.ulsync.oracle.Declaration.FACH_DELAY;
import static io.ulsync.oracle.Declaration.TAB_DELAY;
import static io.ulsync.oracle.Declaration.TAB_PHASE;
import static io.ulsync.oracle.Declaration.TAB_REPEATS_TPC;
import static io.ulsync.oracle.Declaration.TPC_DELAY;
import static io.ulsync.oracle.Declaration.TRACKS_AFTER_FACH;

import io.ulsync.oracle.BandListener;
import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judge;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.choice.FrameDelay;
import io.ulsync.oracle.choice.TabPhase;
import io.ulsync.oracle.evaluation.inference.Inference;
import io.ulsync.oracle.evaluation.inference.Judged;
import io.ulsync.oracle.evidence.Circumstance;
import io.ulsync.oracle.evidence.Readings;
import io.ulsync.oracle.text.Prose;
import io.ulsync.oracle.usts.UstsPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
        candidates(plan, assumed)
            .filter(other -> fitsStart(plan, other, firstRows))
            .limit(WHOLE_PASSES)
            .filter(other -> fitsAll(plan, other, readings))
            .findFirst();
    if (timing.isPresent()) {
      return Optional.of(
          Judgement.of(ReasonCode.TIMING_UNDECLARED, differences(assumed, timing.get())));
    }
    // The trace of a live run has the frames that were added for the UE. A file is cut to the
    // scenario's length.
    return candidates(plan, assumed)
        .filter(other -> fitsWithAddedFrames(plan, other, firstRows, failure.judgement()))
        .findFirst()
        .map(other -> Judgement.of(ReasonCode.FRAMES_ADDED));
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

  private static Stream<Declarations> candidates(UstsPlan plan, Declarations assumed) {
    Stream<Declarations> candidates = Stream.of(assumed);
    if (!plan.fields().isEmpty()) {
      candidates = vary(candidates, TAB_REPEATS_TPC, List.of(false, true));
      candidates = vary(candidates, TPC_DELAY, List.of(0, 1, 2, UstsPlan.BITS));
      candidates = vary(candidates, TRACKS_AFTER_FACH, List.of(false, true));
      // Within one call, every phase is one of these two.
      candidates = vary(candidates, TAB_PHASE, List.of(TabPhase.ODD, TabPhase.EVEN));
      candidates = vary(candidates, TAB_DELAY, delays(FrameDelay.LONGEST_TAB));
    }
    if (!plan.messages().isEmpty()) {
      candidates = vary(candidates, FACH_DELAY, delays(FrameDelay.LONGEST_FACH));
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
