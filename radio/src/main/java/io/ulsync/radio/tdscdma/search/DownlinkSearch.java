package io.ulsync.radio.tdscdma.search;

import io.ulsync.radio.dsp.FrontEnd;
import io.ulsync.radio.dsp.Iq;
import io.ulsync.radio.tdscdma.estimation.BasicMidamble;
import io.ulsync.radio.tdscdma.estimation.ChannelEstimate;
import io.ulsync.radio.tdscdma.signal.CodeTable;
import io.ulsync.radio.tdscdma.signal.Slots;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Finds SYNC-DL, and then the cell's basic midamble code. It correlates differentially (each chip
 * times the conjugate of the one before), which a carrier offset does not disturb. The score is
 * divided by the energy in the code and in the guard periods around it, so a strong burst does not
 * win. The best candidates are confirmed coherently, by a {@link CfoEstimate}.
 *
 * <p>It fails under an Ec/N0 of about −3 dB, and if the sample rate is so wrong that the sub-frames
 * do not add up.
 */
final class DownlinkSearch {
  private static final int SUBFRAME_SAMPLES = 2 * Slots.SUBFRAME_CHIPS;

  /** The sub-frames that are added up. Over four, a clock error of 30 ppm adds up to 0.8 chip. */
  private static final int FOLDED_SUBFRAMES = 4;

  /** The energy is measured from the 32-chip guard before SYNC-DL to 64 chips after it. */
  private static final int SAMPLES_BEFORE = 2 * 32;

  private static final int SAMPLES_FROM = 2 * (Slots.SYNC_DL_CHIPS + 64);

  /** How many of the 32 codes are confirmed. Tuned: ReceiverTest. */
  private static final int CANDIDATES = 6;

  /** The code's share of the energy in those 160 chips, at an Ec/N0 of −3 dB: 32 / (32 + 160). */
  private static final double MIN_CORRELATION = 0.17;

  /** How far from the candidate each sub-frame is searched: 1.5 chips, for the clock error. */
  private static final int REACH_SAMPLES = 3;

  private final FrontEnd frontEnd;
  private final ReceiverSettings settings;
  private final PowerEnvelope envelope;

  private record Candidate(int code, int position, double score) {}

  private record Sync(int code, double startChips, CfoEstimate cfo) {}

  DownlinkSearch(FrontEnd frontEnd, ReceiverSettings settings, PowerEnvelope envelope) {
    this.frontEnd = frontEnd;
    this.settings = settings;
    this.envelope = envelope;
  }

  Optional<Acquisition> find() {
    return candidates().stream()
        .flatMap(candidate -> confirm(candidate).stream())
        .max(Comparator.comparingDouble(sync -> sync.cfo().correlation()))
        .flatMap(this::cell);
  }

  /** Each code's best place in the sub-frame, from the products of neighbouring chips. */
  private List<Candidate> candidates() {
    int size = envelope.samples().size();
    // The latest sub-frames, since the signal may begin within the window.
    int first = Math.max(2, size - FOLDED_SUBFRAMES * SUBFRAME_SAMPLES);
    Iq folded = new Iq(SUBFRAME_SAMPLES);
    for (int i = first; i < size; i++) {
      envelope.addDifferentialProduct(i, folded, i % SUBFRAME_SAMPLES);
    }
    float[][] parts = new float[2][SUBFRAME_SAMPLES + SAMPLES_FROM];
    double[] energy = new double[SUBFRAME_SAMPLES + SAMPLES_FROM + SAMPLES_BEFORE + 1];
    for (int i = 0; i < energy.length - 1; i++) {
      energy[i + 1] = energy[i] + folded.power(Math.floorMod(i - SAMPLES_BEFORE, SUBFRAME_SAMPLES));
    }
    for (int i = 0; i < SUBFRAME_SAMPLES + SAMPLES_FROM; i++) {
      parts[0][i] = folded.re(i % SUBFRAME_SAMPLES);
      parts[1][i] = folded.im(i % SUBFRAME_SAMPLES);
    }
    return IntStream.range(0, CodeTable.SYNC_DL.count())
        .filter(code -> settings.allowsCode(4 * code) || settings.allowsCode(4 * code + 2))
        .mapToObj(code -> best(code, parts, energy))
        .sorted(Comparator.comparingDouble(Candidate::score).reversed())
        .limit(CANDIDATES)
        .toList();
  }

  private static Candidate best(int code, float[][] parts, double[] energy) {
    int[] signs = CodeTable.SYNC_DL.signs(code);
    float[][] sums = new float[2][SUBFRAME_SAMPLES];
    float[] moved = new float[SUBFRAME_SAMPLES];
    for (int part = 0; part < 2; part++) {
      for (int i = 1; i < signs.length; i++) {
        System.arraycopy(parts[part], 2 * i, moved, 0, SUBFRAME_SAMPLES);
        accumulate(sums[part], moved, signs[i] * signs[i - 1]);
      }
    }
    int best = 0;
    double most = 0;
    double least = 1e-12 * energy[energy.length - 1];
    for (int at = 0; at < SUBFRAME_SAMPLES; at++) {
      double score =
          ((double) sums[0][at] * sums[0][at] + (double) sums[1][at] * sums[1][at])
              / (energy[at + SAMPLES_BEFORE + SAMPLES_FROM] - energy[at] + least);
      if (score > most) {
        most = score;
        best = at;
      }
    }
    return new Candidate(code, best, most);
  }

  /** In this form the compiler uses vector instructions. */
  private static void accumulate(float[] sum, float[] values, float sign) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += sign * values[i];
    }
  }

  /** Looks for the code itself in each sub-frame. It must be in two, if the window has two. */
  private Optional<Sync> confirm(Candidate candidate) {
    Iq samples = envelope.samples();
    int[] signs = CodeTable.SYNC_DL.signs(candidate.code());
    List<Sync> seen = new ArrayList<>();
    int chances = 0;
    for (int at = candidate.position();
        at + SAMPLES_FROM + REACH_SAMPLES < samples.size();
        at += SUBFRAME_SAMPLES) {
      if (at >= SAMPLES_BEFORE + REACH_SAMPLES) {
        chances++;
        double energy = samples.energy(at - SAMPLES_BEFORE, at + SAMPLES_FROM) / 2;
        IntStream.rangeClosed(at - REACH_SAMPLES, at + REACH_SAMPLES)
            .mapToObj(
                first ->
                    new Sync(
                        candidate.code(),
                        envelope.startChips() + first / 2.0,
                        CfoEstimate.of(samples, first, signs, energy)))
            .max(Comparator.comparingDouble(sync -> sync.cfo().correlation()))
            .filter(sync -> sync.cfo().correlation() > MIN_CORRELATION)
            .ifPresent(seen::add);
      }
    }
    if (seen.isEmpty() || seen.size() < Math.min(2, chances)) {
      return Optional.empty();
    }
    Sync first = seen.get(0);
    double match = seen.stream().mapToDouble(sync -> sync.cfo().correlation()).sum();
    double cfoHz =
        seen.stream().mapToDouble(sync -> sync.cfo().cfoHz()).sorted().toArray()[seen.size() / 2];
    CfoEstimate combined = new CfoEstimate(match, first.cfo().reversed(), cfoHz + envelope.cfoHz());
    return Optional.of(new Sync(first.code(), first.startChips(), combined));
  }

  /** SYNC-DL leaves four codes open. Only a midamble shows whether I and Q are swapped. */
  private Optional<Acquisition> cell(Sync sync) {
    boolean swapped = frontEnd.correction().swapped();
    double origin = sync.startChips() - Slots.SYNC_DL_START;
    for (int ts = 0; ts < Slots.COUNT; ts++) {
      for (double at = origin + Slots.midambleStart(ts);
          at + Slots.MIDAMBLE_CHIPS < envelope.endChips();
          at += Slots.SUBFRAME_CHIPS) {
        for (boolean mirror : new boolean[] {false, true}) {
          double cfoHz = mirror ? -sync.cfo().cfoHz() : sync.cfo().cfoHz();
          frontEnd.setIqSwapped(swapped ^ mirror);
          OptionalInt code =
              settings.allows(swapped ^ mirror, cfoHz) && at >= envelope.startChips()
                  ? midamble(at, sync.code(), cfoHz)
                  : OptionalInt.empty();
          if (code.isPresent()) {
            boolean reversed = sync.cfo().reversed() ^ mirror;
            return Optional.of(
                new Acquisition(
                    true, origin, envelope.startChips(), cfoHz, code.getAsInt(), reversed));
          }
        }
      }
    }
    frontEnd.setIqSwapped(swapped);
    return Optional.empty();
  }

  private OptionalInt midamble(double at, int group, double cfoHz) {
    ChannelEstimate channel = new ChannelEstimate(frontEnd, at, BasicMidamble.of(4 * group), cfoHz);
    return IntStream.range(4 * group, 4 * group + 4)
        .filter(
            code ->
                settings.allowsCode(code)
                    && channel.withCode(BasicMidamble.of(code)).strongest().isPresent())
        .findFirst();
  }
}
