package io.ulsync.radio.tdscdma.search;

import io.ulsync.radio.dsp.FrontEnd;
import io.ulsync.radio.dsp.Iq;
import io.ulsync.radio.tdscdma.estimation.BasicMidamble;
import io.ulsync.radio.tdscdma.estimation.ChannelEstimate;
import io.ulsync.radio.tdscdma.estimation.ToaEstimate;
import io.ulsync.radio.tdscdma.signal.Midamble;
import io.ulsync.radio.tdscdma.signal.Slots;
import java.util.Optional;
import java.util.function.Function;

/**
 * Finds the bursts of a known cell, by a {@link ChannelEstimate} at each of several times. Some
 * cells use the code p XOR 1 in odd radio frames, so both codes of the pair are tried. A burst
 * under an Ec/N0 of about −7 dB has no peak that stands out, and is not found.
 */
public final class BurstFinder {

  /** How far from a guess {@link #edgeLikelihoods} looks: three of the closest midamble shifts. */
  public static final int EDGE_REACH_CHIPS = 24;

  /** At this spacing, one estimate always has at least 104 of its 128 chips in the midamble. */
  private static final int HOP_CHIPS = Midamble.PERIOD_CHIPS / 2;

  /** Half the guard period. These chips are silent even if a neighbour's advance differs. */
  private static final int GUARD_CHIPS = 8;

  /** Limits one chip's log-likelihood ratio, against clicks. Tuned; no test holds it. */
  private static final double MAX_CHIP_LLR = 6;

  /** The error of the replica: an EVM of 10%, as a power. */
  private static final double REPLICA_ERROR = 0.01;

  private final FrontEnd frontEnd;
  private BasicMidamble latest;

  /** A burst whose midamble begins within a few chips of {@code startChips}. */
  public record Found(double startChips, ToaEstimate toa) {}

  public BurstFinder(FrontEnd frontEnd, int code) {
    this.frontEnd = frontEnd;
    latest = BasicMidamble.of(code);
  }

  /** Estimates the channel from a midamble that begins at about this time, and picks a pulse. */
  public Optional<ToaEstimate> estimate(
      double start, double cfoHz, Function<ChannelEstimate, Optional<ToaEstimate>> pick) {
    ChannelEstimate channel = new ChannelEstimate(frontEnd, start, latest, cfoHz);
    Optional<ToaEstimate> toa =
        pick.apply(channel)
            .or(() -> pick.apply(channel.withCode(BasicMidamble.of(latest.number() ^ 1))));
    toa.ifPresent(found -> latest = found.code());
    return toa;
  }

  /**
   * The burst whose midamble is nearest to a time, from up to about {@code rangeChips} chips away.
   */
  public Optional<Found> find(double guessChips, int rangeChips, double cfoHz) {
    for (int away = 0; Math.abs(away) <= rangeChips; away = away < 0 ? -away : -away - HOP_CHIPS) {
      double at = guessChips + away;
      Optional<Found> found =
          estimate(at, cfoHz, ChannelEstimate::strongest)
              .flatMap(rough -> centre(at, rough, cfoHz));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /**
   * The first estimate may cover only a part of the midamble. This finds the 144 chips that
   * correlate best with a replica, and estimates again there.
   */
  private Optional<Found> centre(double at, ToaEstimate rough, double cfoHz) {
    int first = (int) Math.round(at - rough.epochChips()) - Midamble.PERIOD_CHIPS;
    int count = 2 * Midamble.PERIOD_CHIPS + Slots.MIDAMBLE_CHIPS;
    Iq chips = frontEnd.filter(rough.epochChips() + first, 1, count, cfoHz);
    Iq model = rough.periodicReplica(first, count);
    double[] sums = new double[count + 1];
    int best = 0;
    for (int i = 0; i < count; i++) {
      sums[i + 1] = sums[i] + chips.re(i) * model.re(i) + chips.im(i) * model.im(i);
      int from = i + 1 - Slots.MIDAMBLE_CHIPS;
      if (from > 0 && sums[i + 1] - sums[from] > sums[best + Slots.MIDAMBLE_CHIPS] - sums[best]) {
        best = from;
      }
    }
    double start = rough.epochChips() + first + best;
    return estimate(start, cfoHz, ChannelEstimate::strongest).map(toa -> new Found(start, toa));
  }

  /**
   * The log-likelihood that the midamble begins at each whole chip within {@link #EDGE_REACH_CHIPS}
   * of {@code offset} chips after its epoch. The code is periodic, so a different shift looks like
   * a different advance. Only the edges tell them apart: the burst must have silence before and
   * after it, and the replica must match for exactly the midamble's 144 chips.
   */
  public double[] edgeLikelihoods(ToaEstimate toa, int offset, double cfoHz) {
    int first = offset - EDGE_REACH_CHIPS - Slots.DATA_FIELD_CHIPS - GUARD_CHIPS;
    int count = Slots.BURST_CHIPS + 2 * (EDGE_REACH_CHIPS + GUARD_CHIPS);
    Iq chips = frontEnd.filter(toa.epochChips() + first, 1, count, cfoHz);
    Iq model = toa.periodicReplica(first, count);
    double noise = toa.noisePower() + toa.power() * (toa.reflectionPower() + REPLICA_ERROR);
    double data = toa.power() + noise;
    // Running sums of the log-likelihood ratios of silence, and of the replica, against data.
    double[] silent = new double[count + 1];
    double[] known = new double[count + 1];
    for (int i = 0; i < count; i++) {
      double asData = chips.power(i) / data + Math.log(data / noise);
      silent[i + 1] = silent[i] + clamp(asData - chips.power(i) / noise);
      chips.add(i, -model.re(i), -model.im(i));
      known[i + 1] = known[i] + clamp(asData - chips.power(i) / noise);
    }
    double[] likelihood = new double[2 * EDGE_REACH_CHIPS + 1];
    for (int i = 0; i < likelihood.length; i++) {
      int midamble = i + GUARD_CHIPS + Slots.DATA_FIELD_CHIPS;
      int end = i + GUARD_CHIPS + Slots.BURST_CHIPS;
      likelihood[i] =
          silent[i + GUARD_CHIPS]
              - silent[i]
              + known[midamble + Slots.MIDAMBLE_CHIPS]
              - known[midamble]
              + silent[end + GUARD_CHIPS]
              - silent[end];
    }
    return likelihood;
  }

  private static double clamp(double logRatio) {
    return Math.max(-MAX_CHIP_LLR, Math.min(MAX_CHIP_LLR, logRatio));
  }
}
