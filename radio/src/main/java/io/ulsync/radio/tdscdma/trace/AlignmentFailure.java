package io.ulsync.radio.tdscdma.trace;

import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.radio.tdscdma.reception.ReceptionSummary;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** Says why a plan was not found in a recording: the recording's fault first, then the bench's. */
final class AlignmentFailure {
  /** The most ticks that a recording may lack, and still be recognised by its words. */
  private static final int OVERHANG = 500;

  /** Below this Ec/N0, in dB, downlink bursts begin to go unseen. */
  private static final double FAINT = 0;

  /** No crystal is this many ppm off. */
  private static final double CRYSTAL = 60;

  private final Reception reception;
  private final SsPlan plan;
  private long callFirst = -1;
  private long callLast = -1;
  private int firstStretch;
  private int lastStretch;

  AlignmentFailure(Reception reception, SsPlan plan) {
    this.reception = reception;
    this.plan = plan;
    reception.replay(
        frame -> {
          if (frame.hasUplink()) {
            firstStretch = callFirst < 0 ? frame.segment() : firstStretch;
            callFirst = callFirst < 0 ? frame.number() : callFirst;
            lastStretch = frame.segment();
            callLast = frame.number();
          }
        });
  }

  Recovered explain(PlannedWords words, AlignmentSearch contest, boolean reversed) {
    Optional<String> recording =
        faint(FAINT - 2)
            .or(this::broken)
            .or(this::cut)
            .or(this::offRate)
            .or(() -> faint(FAINT))
            .or(() -> partial(words, reversed, contest));
    if (recording.isPresent()) {
      return new Recovered.Unusable(Verdict.INCONCLUSIVE, recording.get());
    }
    Optional<Alignment> nearest = contest.nearest();
    Optional<Alignment.Mismatch> mismatch = nearest.flatMap(Alignment::firstMismatch);
    if (mismatch.isEmpty()) {
      return new Recovered.Unusable(
          Verdict.INCONCLUSIVE,
          "The recording does not hold the test's "
              + plan.ticks()
              + " sub-frames in a row. Record from before the test until after it, and check any"
              + " --first-tick.");
    }
    Alignment.Mismatch wrong = mismatch.get();
    String where =
        "At tick "
            + wrong.tick()
            + " (sub-frame "
            + (nearest.get().first() + wrong.tick())
            + " of the recording), "
            + words.lanes().get(wrong.place().lane());
    boolean garbled = wrong.instead().isEmpty() && !wrong.silent();
    if (garbled && (nearest.get().nearlyRight() || reception.survey().clipped())) {
      return new Recovered.Unusable(
          Verdict.INCONCLUSIVE,
          where
              + " cannot be read, so it is not known what was sent. "
              + (reception.survey().clipped()
                  ? Weakness.CLIPPED
                  : "Look for noise or interference."));
    }
    Modulation modulation = wrong.place().modulation();
    String carries =
        wrong.silent()
            ? " is not sent"
            : garbled
                ? " carries no " + modulation + " word"
                : " carries " + modulation.spell(wrong.instead().getAsInt());
    boolean shorter = callFirst >= 0 && callLast + 1 - callFirst < plan.ticks();
    return new Recovered.Unusable(
        Verdict.ERROR,
        "The bench did not send the scenario's symbols, so the UE is not judged. "
            + where
            + carries
            + ", where the plan has "
            + modulation.spell(wrong.planned())
            + ". "
            + (shorter ? lasts() + " " : "")
            + "Check that the generator plays this scenario's export, and that the recorder loses"
            + " no whole sub-frames of samples.");
  }

  private String lasts() {
    return "The test takes "
        + plan.ticks()
        + " sub-frames, and the call fills "
        + (callLast + 1 - callFirst)
        + ".";
  }

  private Optional<String> faint(double limit) {
    return reception.survey().slots().stream()
        .filter(
            slot ->
                slot.downlink()
                    && slot.bursts() > 2 * slot.untimed()
                    && slot.powerDbfs() - slot.noiseDbfs() < limit)
        .findFirst()
        .map(
            slot ->
                String.format(
                    Locale.ROOT,
                    "The downlink is too weak to find the test by: its Ec/N0 is %.0f dB in TS%d."
                        + " Lower the noise, or raise its level.",
                    slot.powerDbfs() - slot.noiseDbfs(),
                    slot.ts()));
  }

  private Optional<String> offRate() {
    double ppm = Objects.requireNonNull(reception.survey().cell()).clockErrorPpm();
    return Math.abs(ppm) > CRYSTAL
        ? Optional.of(
            String.format(
                Locale.ROOT,
                "The test cannot be followed, and the stated sample rate is %.0f ppm off. Correct"
                    + " it with --rate.",
                Math.abs(ppm)))
        : Optional.empty();
  }

  /** A break in the call, or just before or after what is left of it. */
  Optional<String> broken() {
    List<ReceptionSummary.Segment> stretches = reception.survey().segments();
    for (int i = 0; i + 1 < stretches.size(); i++) {
      ReceptionSummary.Segment before = stretches.get(i);
      boolean touches =
          before.first() + before.count() > callFirst - 2
              && before.first() + before.count() <= callLast + 2;
      if (callFirst < 0
          || touches
          || (i >= firstStretch && i < lastStretch)
          || (i + 1 == firstStretch && stretches.get(i + 1).first() == callFirst)) {
        return Optional.of(
            String.format(
                Locale.ROOT,
                "At %.3f s %s, so the test is not there in one piece. Record again: at a lower"
                    + " rate, or to a faster disk.",
                before.toSeconds(),
                before.endReason()));
      }
    }
    return Optional.empty();
  }

  /** A call that is too short, and runs into an end of the recording. */
  Optional<String> cut() {
    List<ReceptionSummary.Segment> stretches = reception.survey().segments();
    if (callFirst < 0 || callLast + 1 - callFirst > plan.ticks()) {
      return Optional.empty();
    }
    ReceptionSummary.Segment last = stretches.get(lastStretch);
    ReceptionSummary.Segment first = stretches.get(firstStretch);
    boolean atStart =
        callFirst == first.first()
            && !Objects.requireNonNull(reception.survey().cell()).afterSilence();
    boolean atEnd =
        callLast + 2 >= last.first() + last.count() && callLast + 1 - callFirst < plan.ticks();
    if (atEnd || (atStart && callLast + 1 - callFirst < plan.ticks())) {
      String start =
          first.first() <= 1
              ? "the recording begins in mid-call"
              : String.format(
                  Locale.ROOT,
                  "the call cannot be followed before %.3f s, where samples may be lost",
                  first.fromSeconds());
      String how =
          atStart
              ? start
              : String.format(Locale.ROOT, "%s at %.3f s", last.endReason(), last.toSeconds());
      return Optional.of(
          "The test is cut short: "
              + how
              + ". "
              + lasts()
              + " Record from before the test until after it, and check that no samples are lost.");
    }
    return Optional.empty();
  }

  private Optional<String> partial(PlannedWords words, boolean reversed, AlignmentSearch whole) {
    int overhang = Math.min(OVERHANG, plan.ticks() / 2);
    int rival = whole.nearest().map(guess -> guess.ticks() - 2 * guess.wrongWords()).orElse(0);
    return new AlignmentSearch(reception, words, reversed, null, overhang)
        .winner()
        .filter(guess -> guess.fits() && guess.ticks() < plan.ticks() && guess.ticks() > rival)
        .map(
            guess ->
                "The test is cut short: the recording holds "
                    + guess.ticks()
                    + " of its "
                    + plan.ticks()
                    + " sub-frames. Record from before the test until after it.");
  }
}
