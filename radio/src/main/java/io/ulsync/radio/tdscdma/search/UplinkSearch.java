package io.ulsync.radio.tdscdma.search;

import io.ulsync.radio.dsp.Fft;
import io.ulsync.radio.dsp.FrontEnd;
import io.ulsync.radio.dsp.Iq;
import io.ulsync.radio.tdscdma.signal.CodeTable;
import io.ulsync.radio.tdscdma.signal.Midamble;
import io.ulsync.radio.tdscdma.signal.Slots;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Finds a UE's bursts with no downlink to go by, by trying every basic midamble code. */
final class UplinkSearch {
  private static final int PERIOD = Midamble.PERIOD;
  private static final int HOP = 16;

  /** The share of the energy at an Ec/N0 of about −2 dB. Data does not get this far. */
  private static final double MATCH = 0.35;

  /** How far a UE's slots may be from each other's timing, in chips. */
  private static final int SPREAD = 100;

  /** The most that a step and a crystal move a burst from one sub-frame to the next, in chips. */
  private static final double MOVE = 1.5;

  /** For each code, the spectrum of the products of its neighbouring signs. */
  private static final List<Iq> DIFFERENCES =
      IntStream.range(0, CodeTable.MIDAMBLE.count()).mapToObj(UplinkSearch::differences).toList();

  private final FrontEnd front;
  private final ReceiverSettings hints;
  private final PowerEnvelope envelope;
  private OptionalDouble period = OptionalDouble.empty();

  private record Candidate(int code, int position, int lag, double score) {}

  UplinkSearch(FrontEnd front, ReceiverSettings hints, PowerEnvelope envelope) {
    this.front = front;
    this.hints = hints;
    this.envelope = envelope;
  }

  private static Iq differences(int code) {
    int[] signs = CodeTable.MIDAMBLE.signs(code);
    Iq products = new Iq(PERIOD);
    for (int i = 0; i < PERIOD; i++) {
      products.set(i, signs[i] * signs[(i + PERIOD - 1) % PERIOD], 0);
    }
    return Fft.forward(products);
  }

  Optional<Acquisition> find() {
    // The second sub-frame of the signal is whole, and has room before it to look for other slots.
    double from = envelope.onset() + Slots.SUBFRAME_CHIPS - Slots.SLOT_CHIPS / 2.0;
    return candidate(envelope.loud(from)).flatMap(this::confirm);
  }

  private Optional<Candidate> candidate(double loud) {
    List<Candidate> found = new ArrayList<>();
    int first = (int) (2 * (loud - envelope.start())) + 2;
    int last =
        Math.min(
            first + 2 * (Slots.SLOT_CHIPS + PERIOD), envelope.samples().size() - 2 * PERIOD - 1);
    // An odd stride takes both phases of the half-chip samples in turn.
    for (int position = first; position < last; position += 2 * HOP + 1) {
      Iq products = new Iq(PERIOD);
      for (int i = 0; i < PERIOD; i++) {
        envelope.addDifference(position + 2 * i, products, i);
      }
      found.add(best(position, products));
    }
    return found.stream().max(Comparator.comparingDouble(Candidate::score));
  }

  private Candidate best(int position, Iq products) {
    Iq spectrum = Fft.forward(products);
    double energy = products.energy(0, PERIOD);
    Candidate best = new Candidate(0, position, 0, 0);
    for (int code = 0; code < DIFFERENCES.size(); code++) {
      if (!hints.allowsCode(code)) {
        continue;
      }
      Iq product = spectrum.slice(0, PERIOD);
      for (int bin = 0; bin < PERIOD; bin++) {
        product.multiply(bin, DIFFERENCES.get(code).re(bin), -DIFFERENCES.get(code).im(bin));
      }
      Iq sums = Fft.inverse(product);
      for (int lag = 0; lag < PERIOD; lag++) {
        if (sums.power(lag) > best.score() * energy) {
          best = new Candidate(code, position, lag, sums.power(lag) / energy);
        }
      }
    }
    return best;
  }

  private Optional<Acquisition> confirm(Candidate found) {
    int[] basic = CodeTable.MIDAMBLE.signs(found.code());
    int[] signs = new int[PERIOD];
    Arrays.setAll(signs, i -> basic[Math.floorMod(i - found.lag(), PERIOD)]);
    double energy = envelope.samples().energy(found.position(), found.position() + 2 * PERIOD) / 2;
    CfoEstimate tone =
        CfoEstimate.strongest(
            CfoEstimate.spectrum(envelope.samples(), found.position(), signs, energy));
    boolean swapped = front.correction().swapped();
    double hertz = (tone.reversed() ? -1 : 1) * (tone.hertz() + envelope.hertz());
    if (tone.match() < MATCH || !hints.allows(swapped ^ tone.reversed(), hertz)) {
      return Optional.empty();
    }
    front.swap(swapped ^ tone.reversed());
    BurstFinder finder = new BurstFinder(front, found.code());
    Optional<Acquisition> fix =
        finder
            .find(envelope.start() + found.position() / 2.0, PERIOD, hertz)
            .filter(burst -> repeats(finder, burst, hertz))
            .map(BurstFinder.Found::start)
            .map(
                start ->
                    new Acquisition(
                        false,
                        earliest(finder, start, hertz)
                            - Slots.midambleStart(hints.firstUplinkSlot()),
                        envelope.start(),
                        hertz,
                        found.code(),
                        false));
    if (fix.isEmpty()) {
      front.swap(swapped);
    }
    return fix;
  }

  /** A wrong sample rate leaves a midamble readable, but not where the sub-frame puts the next. */
  private boolean repeats(BurstFinder finder, BurstFinder.Found burst, double hertz) {
    for (int way : new int[] {1, -1}) {
      double at = burst.start() + way * Slots.SUBFRAME_CHIPS;
      double epoch = burst.arrival().epoch() + way * Slots.SUBFRAME_CHIPS;
      if (at < envelope.start() || at + Slots.MIDAMBLE_CHIPS > envelope.end()) {
        continue;
      }
      if (finder
          .sound(at, hertz, sounding -> sounding.near(epoch, 2))
          .filter(next -> Math.abs(next.epoch() - epoch) < MOVE)
          .isPresent()) {
        return true;
      }
      finder
          .find(at, SPREAD, hertz)
          .ifPresent(next -> period = OptionalDouble.of(Math.abs(next.start() - burst.start())));
    }
    return false;
  }

  /** After a search that failed: how far apart the midambles were, if some were found. */
  OptionalDouble period() {
    return period;
  }

  /** A sub-frame is no whole number of slots, so only the slots of one lie whole slots apart. */
  private double earliest(BurstFinder finder, double start, double hertz) {
    for (int back = Slots.COUNT - 2; back > 0; back--) {
      double at = start - back * Slots.SLOT_CHIPS;
      Optional<BurstFinder.Found> found =
          at > envelope.start() ? finder.find(at, SPREAD, hertz) : Optional.empty();
      if (found.isPresent() && Math.abs(found.get().start() - at) < SPREAD) {
        return found.get().start();
      }
    }
    return start;
  }
}
