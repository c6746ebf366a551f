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

/** Finds SYNC-DL by its code and the silence on both sides of it, and then the cell's midamble. */
final class DownlinkSearch {
  private static final int PERIOD = 2 * Slots.SUBFRAME_CHIPS;

  /** Over more sub-frames than this, a clock that is 30 ppm off would smear the sum. */
  private static final int FOLDED = 4;

  private static final int QUIET_BEFORE = 2 * 32;
  private static final int SPAN = 2 * (Slots.SYNC_DL_CHIPS + 64);
  private static final int CANDIDATES = 6;

  /** The share of the energy, guards included, at an Ec/N0 of −3 dB. No midamble gets this far. */
  private static final double MATCH = 0.17;

  private final FrontEnd front;
  private final ReceiverSettings hints;
  private final PowerEnvelope envelope;

  private record Candidate(int code, int position, double score) {}

  private record Sync(int code, double time, CfoEstimate tone) {}

  DownlinkSearch(FrontEnd front, ReceiverSettings hints, PowerEnvelope envelope) {
    this.front = front;
    this.hints = hints;
    this.envelope = envelope;
  }

  Optional<Acquisition> find() {
    return candidates().stream()
        .flatMap(candidate -> confirm(candidate).stream())
        .max(Comparator.comparingDouble(sync -> sync.tone().match()))
        .flatMap(this::cell);
  }

  /** Each code's best place in the sub-frame, from the products of neighbouring chips. */
  private List<Candidate> candidates() {
    int size = envelope.samples().size();
    // The latest sub-frames, since the signal may begin within the window.
    int first = Math.max(2, size - FOLDED * PERIOD);
    Iq folded = new Iq(PERIOD);
    for (int i = first; i < size; i++) {
      envelope.addDifference(i, folded, i % PERIOD);
    }
    float[][] parts = new float[2][PERIOD + SPAN];
    double[] energy = new double[PERIOD + SPAN + QUIET_BEFORE + 1];
    for (int i = 0; i < energy.length - 1; i++) {
      energy[i + 1] = energy[i] + folded.power(Math.floorMod(i - QUIET_BEFORE, PERIOD));
    }
    for (int i = 0; i < PERIOD + SPAN; i++) {
      parts[0][i] = folded.re(i % PERIOD);
      parts[1][i] = folded.im(i % PERIOD);
    }
    return IntStream.range(0, CodeTable.SYNC_DL.count())
        .filter(code -> hints.allowsCode(4 * code) || hints.allowsCode(4 * code + 2))
        .mapToObj(code -> best(code, parts, energy))
        .sorted(Comparator.comparingDouble(Candidate::score).reversed())
        .limit(CANDIDATES)
        .toList();
  }

  private static Candidate best(int code, float[][] parts, double[] energy) {
    int[] signs = CodeTable.SYNC_DL.signs(code);
    float[][] sums = new float[2][PERIOD];
    float[] moved = new float[PERIOD];
    for (int part = 0; part < 2; part++) {
      for (int i = 1; i < signs.length; i++) {
        System.arraycopy(parts[part], 2 * i, moved, 0, PERIOD);
        accumulate(sums[part], moved, signs[i] * signs[i - 1]);
      }
    }
    int best = 0;
    double most = 0;
    double least = 1e-12 * energy[energy.length - 1];
    for (int at = 0; at < PERIOD; at++) {
      double score =
          ((double) sums[0][at] * sums[0][at] + (double) sums[1][at] * sums[1][at])
              / (energy[at + QUIET_BEFORE + SPAN] - energy[at] + least);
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

  /** Looks for the code itself in each sub-frame, which gives the carrier too. */
  private Optional<Sync> confirm(Candidate candidate) {
    Iq samples = envelope.samples();
    int[] signs = CodeTable.SYNC_DL.signs(candidate.code());
    List<Sync> seen = new ArrayList<>();
    int chances = 0;
    for (int at = candidate.position(); at + SPAN + 3 < samples.size(); at += PERIOD) {
      if (at >= QUIET_BEFORE + 3) {
        chances++;
        double energy = samples.energy(at - QUIET_BEFORE, at + SPAN) / 2;
        IntStream.rangeClosed(at - 3, at + 3)
            .mapToObj(
                first ->
                    new Sync(
                        candidate.code(),
                        envelope.start() + first / 2.0,
                        CfoEstimate.strongest(CfoEstimate.spectrum(samples, first, signs, energy))))
            .max(Comparator.comparingDouble(sync -> sync.tone().match()))
            .filter(sync -> sync.tone().match() > MATCH)
            .ifPresent(seen::add);
      }
    }
    if (seen.isEmpty() || seen.size() < Math.min(2, chances)) {
      return Optional.empty();
    }
    Sync first = seen.get(0);
    double match = seen.stream().mapToDouble(sync -> sync.tone().match()).sum();
    double hertz =
        seen.stream().mapToDouble(sync -> sync.tone().hertz()).sorted().toArray()[seen.size() / 2];
    return Optional.of(
        new Sync(
            first.code(),
            first.time(),
            new CfoEstimate(match, first.tone().reversed(), hertz + envelope.hertz())));
  }

  /** SYNC-DL leaves four codes open. Only a midamble shows whether I and Q are swapped. */
  private Optional<Acquisition> cell(Sync sync) {
    boolean swapped = front.correction().swapped();
    double origin = sync.time() - Slots.SYNC_DL_START;
    for (int ts = 0; ts < Slots.COUNT; ts++) {
      for (double at = origin + Slots.midambleStart(ts);
          at + Slots.MIDAMBLE_CHIPS < envelope.end();
          at += Slots.SUBFRAME_CHIPS) {
        for (boolean mirror : new boolean[] {false, true}) {
          double hertz = mirror ? -sync.tone().hertz() : sync.tone().hertz();
          front.swap(swapped ^ mirror);
          OptionalInt code =
              hints.allows(swapped ^ mirror, hertz) && at >= envelope.start()
                  ? midamble(at, sync.code(), hertz)
                  : OptionalInt.empty();
          if (code.isPresent()) {
            return Optional.of(
                new Acquisition(
                    true,
                    origin,
                    envelope.start(),
                    hertz,
                    code.getAsInt(),
                    sync.tone().reversed() ^ mirror));
          }
        }
      }
    }
    front.swap(swapped);
    return Optional.empty();
  }

  private OptionalInt midamble(double at, int group, double hertz) {
    ChannelEstimate sounding = new ChannelEstimate(front, at, BasicMidamble.of(4 * group), hertz);
    return IntStream.range(4 * group, 4 * group + 4)
        .filter(
            code ->
                hints.allowsCode(code)
                    && sounding.as(BasicMidamble.of(code)).strongest().isPresent())
        .findFirst();
  }
}
