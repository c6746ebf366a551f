package io.ulsync.radio.search;

import io.ulsync.radio.filter.Arrival;
import io.ulsync.radio.filter.BasicCode;
import io.ulsync.radio.filter.FrontEnd;
import io.ulsync.radio.filter.Sounding;
import io.ulsync.radio.signal.Iq;
import io.ulsync.radio.signal.Midamble;
import io.ulsync.radio.signal.Slots;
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
  private BasicCode latest;

  /** A burst whose midamble begins within a few chips of {@code start}. */
  public record Found(double start, Arrival arrival) {}

  public BurstFinder(FrontEnd front, int code) {
    this.front = front;
    latest = BasicCode.of(code);
  }

  /** Sounds a midamble that begins at about this time, and picks a pulse from the response. */
  public Optional<Arrival> sound(
      double start, double hertz, Function<Sounding, Optional<Arrival>> pick) {
    Sounding sounding = new Sounding(front, start, latest, hertz);
    Optional<Arrival> arrival =
        pick.apply(sounding).or(() -> pick.apply(sounding.as(BasicCode.of(latest.number() ^ 1))));
    arrival.ifPresent(found -> latest = found.code());
    return arrival;
  }

  /** The burst whose midamble is nearest to a time, from up to about {@code range} chips away. */
  public Optional<Found> find(double guess, int range, double hertz) {
    for (int away = 0; Math.abs(away) <= range; away = away < 0 ? -away : -away - HOP) {
      double at = guess + away;
      Optional<Found> found =
          sound(at, hertz, Sounding::strongest).flatMap(rough -> settle(at, rough, hertz));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** A sounding may have caught only a part of the midamble. This finds where it all lies. */
  private Optional<Found> settle(double at, Arrival rough, double hertz) {
    int first = (int) Math.round(at - rough.epoch()) - Midamble.PERIOD;
    int count = 2 * Midamble.PERIOD + Slots.MIDAMBLE;
    Iq chips = front.filter(rough.epoch() + first, 1, count, hertz);
    Iq model = rough.continued(first, count);
    double[] sums = new double[count + 1];
    int best = 0;
    for (int i = 0; i < count; i++) {
      sums[i + 1] = sums[i] + chips.re(i) * model.re(i) + chips.im(i) * model.im(i);
      int from = i + 1 - Slots.MIDAMBLE;
      if (from > 0 && sums[i + 1] - sums[from] > sums[best + Slots.MIDAMBLE] - sums[best]) {
        best = from;
      }
    }
    double start = rough.epoch() + first + best;
    return sound(start, hertz, Sounding::strongest).map(arrival -> new Found(start, arrival));
  }

  /**
   * The log-likelihood that the midamble begins at each whole chip within {@link #REACH} of {@code
   * offset} chips after its epoch. The code repeats, so only the ends of the midamble and of the
   * burst can tell another shift from another advance.
   */
  public double[] edges(Arrival arrival, int offset, double hertz) {
    int first = offset - REACH - Slots.DATA_FIELD - GUARD;
    int count = Slots.BURST + 2 * (REACH + GUARD);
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
      int midamble = i + GUARD + Slots.DATA_FIELD;
      int end = i + GUARD + Slots.BURST;
      likelihood[i] =
          silent[i + GUARD]
              - silent[i]
              + known[midamble + Slots.MIDAMBLE]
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
