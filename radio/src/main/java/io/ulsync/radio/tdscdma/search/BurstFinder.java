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
 * Finds the bursts of a known cell. Some cells use the code p XOR 1 in odd radio frames, so both
 * codes of the pair are tried.
 */
public final class BurstFinder {
  /** How far from its guess {@link #edges} weighs a burst's start, in chips. */
  public static final int REACH = 24;

  private static final int HOP = Midamble.PERIOD / 2;

  /** The chips on each side of a burst that are silent whatever its neighbours' advance. */
  private static final int GUARD = 8;

  /** No one chip counts for more, since the noise may not be Gaussian. */
  private static final double MOST = 6;

  private final FrontEnd front;
  private BasicMidamble latest;

  /** A burst whose midamble begins within a few chips of {@code start}. */
  public record Found(double start, ToaEstimate arrival) {}

  public BurstFinder(FrontEnd front, int code) {
    this.front = front;
    latest = BasicMidamble.of(code);
  }

  /** Sounds a midamble that begins at about this time, and picks a pulse from the response. */
  public Optional<ToaEstimate> sound(
      double start, double hertz, Function<ChannelEstimate, Optional<ToaEstimate>> pick) {
    ChannelEstimate sounding = new ChannelEstimate(front, start, latest, hertz);
    Optional<ToaEstimate> arrival =
        pick.apply(sounding)
            .or(() -> pick.apply(sounding.as(BasicMidamble.of(latest.number() ^ 1))));
    arrival.ifPresent(found -> latest = found.code());
    return arrival;
  }

  /** The burst whose midamble is nearest to a time, from up to about {@code range} chips away. */
  public Optional<Found> find(double guess, int range, double hertz) {
    for (int away = 0; Math.abs(away) <= range; away = away < 0 ? -away : -away - HOP) {
      double at = guess + away;
      Optional<Found> found =
          sound(at, hertz, ChannelEstimate::strongest).flatMap(rough -> settle(at, rough, hertz));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** A sounding may have caught only a part of the midamble. This finds where it all lies. */
  private Optional<Found> settle(double at, ToaEstimate rough, double hertz) {
    int first = (int) Math.round(at - rough.epoch()) - Midamble.PERIOD;
    int count = 2 * Midamble.PERIOD + Slots.MIDAMBLE_CHIPS;
    Iq chips = front.filter(rough.epoch() + first, 1, count, hertz);
    Iq model = rough.continued(first, count);
    double[] sums = new double[count + 1];
    int best = 0;
    for (int i = 0; i < count; i++) {
      sums[i + 1] = sums[i] + chips.re(i) * model.re(i) + chips.im(i) * model.im(i);
      int from = i + 1 - Slots.MIDAMBLE_CHIPS;
      if (from > 0 && sums[i + 1] - sums[from] > sums[best + Slots.MIDAMBLE_CHIPS] - sums[best]) {
        best = from;
      }
    }
    double start = rough.epoch() + first + best;
    return sound(start, hertz, ChannelEstimate::strongest)
        .map(arrival -> new Found(start, arrival));
  }

  /**
   * The log-likelihood that the midamble begins at each whole chip within {@link #REACH} of {@code
   * offset} chips after its epoch. The code repeats, so only the ends of the midamble and of the
   * burst can tell another shift from another advance.
   */
  public double[] edges(ToaEstimate arrival, int offset, double hertz) {
    int first = offset - REACH - Slots.DATA_FIELD_CHIPS - GUARD;
    int count = Slots.BURST_CHIPS + 2 * (REACH + GUARD);
    Iq chips = front.filter(arrival.epoch() + first, 1, count, hertz);
    Iq model = arrival.continued(first, count);
    double noise = arrival.noise() + arrival.level() * (arrival.reflections() + 0.01);
    double data = arrival.level() + noise;
    double[] silent = new double[count + 1];
    double[] known = new double[count + 1];
    for (int i = 0; i < count; i++) {
      double asData = chips.power(i) / data + Math.log(data / noise);
      silent[i + 1] = silent[i] + limit(asData - chips.power(i) / noise);
      chips.add(i, -model.re(i), -model.im(i));
      known[i + 1] = known[i] + limit(asData - chips.power(i) / noise);
    }
    double[] likelihood = new double[2 * REACH + 1];
    for (int i = 0; i < likelihood.length; i++) {
      int midamble = i + GUARD + Slots.DATA_FIELD_CHIPS;
      int end = i + GUARD + Slots.BURST_CHIPS;
      likelihood[i] =
          silent[i + GUARD]
              - silent[i]
              + known[midamble + Slots.MIDAMBLE_CHIPS]
              - known[midamble]
              + silent[end + GUARD]
              - silent[end];
    }
    return likelihood;
  }

  private static double limit(double logRatio) {
    return Math.max(-MOST, Math.min(MOST, logRatio));
  }
}
