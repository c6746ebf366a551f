package io.ulsync.radio.tdscdma.trace;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.accuracy.Accuracy;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.radio.tdscdma.reception.ReceptionSummary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds a plan's test in a reception, and gives its readings. */
public final class TraceMaker {
  private final Reception reception;
  private final SsPlan plan;
  private final Declarations declared;
  private final ReceptionSummary.Cell cell;

  private TraceMaker(
      Reception reception, SsPlan plan, Declarations declared, ReceptionSummary.Cell cell) {
    this.reception = reception;
    this.plan = plan;
    this.declared = declared;
    this.cell = cell;
  }

  /**
   * With the uplink alone, {@code declared} must have the recorder's {@code clock-error}.
   *
   * @param firstTick the number of the sub-frame that is tick 0, or null to find it
   */
  public static Recovered make(
      Reception reception, SsPlan plan, Declarations declared, @Nullable Long firstTick) {
    ReceptionSummary.Cell cell = reception.survey().cell();
    if (cell == null) {
      return inconclusive("No cell is found in the recording. " + reception.survey().trouble());
    }
    TraceMaker maker = new TraceMaker(reception, plan, declared, cell);
    return cell.downlink() ? maker.byDownlink(firstTick) : maker.byUplink(firstTick);
  }

  private static Recovered inconclusive(String reason) {
    return new Recovered.Unusable(Verdict.INCONCLUSIVE, reason);
  }

  private Recovered byDownlink(@Nullable Long firstTick) {
    PlannedWords words = new PlannedWords(plan);
    AlignmentSearch contest =
        new AlignmentSearch(reception, words, cell.rotationReversed(), firstTick, 0);
    if (!contest.hasFit()) {
      // The scrambling code need not turn the way that SYNC-DL does.
      AlignmentSearch other =
          new AlignmentSearch(reception, words, !cell.rotationReversed(), firstTick, 0);
      if (!other.hasFit()) {
        return new AlignmentFailure(reception, plan)
            .explain(words, contest, cell.rotationReversed());
      }
      contest = other;
    }
    Alignment found = contest.winner().orElseThrow();
    Optional<Alignment> rival = contest.rival();
    if (rival.isPresent()) {
      return inconclusive(
          "The downlink fits the scenario with sub-frame "
              + found.first()
              + " as tick 0, and also with sub-frame "
              + rival.get().first()
              + ". Say which with --first-tick, or record one test at a time, with less noise on"
              + " the downlink.");
    }
    if (found.sfnLead() != 0) {
      return new Recovered.Unusable(
          Verdict.ERROR,
          "The bench did not begin the test at SFN' "
              + plan.start()
              + ", so the UE is not judged. By the phase of SYNC-DL, SFN' mod 4 is "
              + ((plan.start() + found.sfnLead()) & 3)
              + " at tick 0. Start the generator's frame number as the export says, and check that"
              + " no samples are lost.");
    }
    BurstReadings readings = new BurstReadings(reception, plan, found.first());
    DownlinkVerifier witness = new DownlinkVerifier(reception, words, found);
    Accuracy accuracy = accuracy(readings, true);
    Trace trace = readings.trace();
    Suspect suspect = new Suspect(plan, trace, accuracy.applyTo(declared));
    String doubt = suspect.fails() ? witness.doubt(suspect, readings, cell).orElse("") : "";
    List<String> notes =
        new ArrayList<>(
            List.of(
                located(found.first(), "by the downlink's SS symbols, which are the scenario's")));
    notes.addAll(witness.notes(cell));
    return new Recovered.Timings(trace, accuracy.withDoubt(doubt), notes);
  }

  private Recovered byUplink(@Nullable Long firstTick) {
    List<ReceptionSummary.Segment> stretches = reception.survey().segments();
    if (stretches.isEmpty()) {
      return inconclusive(
          "No uplink burst can be followed in the recording. Look for noise, and check the sample"
              + " rate.");
    }
    if (firstTick == null && !cell.afterSilence()) {
      return inconclusive(
          "The recording has no downlink, and does not begin with a sub-frame of silence, so tick 0"
              + " is unknown. Give its sub-frame with --first-tick, or start the recorder before"
              + " the test.");
    }
    if (firstTick == null
        && plan.prelude().isPresent()
        && stretches.stream().mapToLong(ReceptionSummary.Segment::count).sum() > plan.ticks()) {
      return inconclusive(
          "The scenario has an earlier call, and with no downlink that cannot be told from the"
              + " test. Give the test's first sub-frame with --first-tick.");
    }
    long first = firstTick == null ? stretches.get(0).first() : firstTick;
    if (stretches.stream()
        .noneMatch(
            stretch ->
                stretch.first() <= first
                    && first + plan.ticks() <= stretch.first() + stretch.count())) {
      AlignmentFailure obstacles = new AlignmentFailure(reception, plan);
      return inconclusive(
          obstacles
              .broken()
              .or(obstacles::cut)
              .orElse(
                  "The UE's bursts do not fill the test's "
                      + plan.ticks()
                      + " sub-frames from sub-frame "
                      + first
                      + " on. Check --first-tick, and that the file is whole."));
    }
    BurstReadings readings = new BurstReadings(reception, plan, first);
    Accuracy accuracy = accuracy(readings, false);
    Trace trace = readings.trace();
    Suspect suspect = new Suspect(plan, trace, accuracy.applyTo(declared));
    String doubt =
        suspect.fails()
            ? new RecorderFaults(suspect, 1 / cell.samplesPerChip()).doubt(readings).orElse("")
            : "";
    String how = firstTick == null ? "the first burst after silence" : "as given";
    return new Recovered.Timings(
        trace,
        accuracy.withDoubt(doubt),
        List.of(
            located(first, how),
            "With no downlink, nothing proves what was sent, or which slot is the first. The"
                + " advances have no origin."));
  }

  private Accuracy accuracy(BurstReadings readings, boolean origin) {
    Chips bound = readings.uncertainty().bound();
    return new Accuracy(bound, origin, "", Weakness.of(reception.survey(), readings.uncertainty()));
  }

  private static String located(long first, String how) {
    return "Tick 0 is sub-frame " + first + " of the recording, " + how + ".";
  }
}
