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

/**
 * Finds a UE's bursts where there is no downlink. It correlates the strongest burst differentially
 * with all 128 basic midamble codes, at every cyclic shift, by FFT. The best is confirmed by a
 * {@link CfoEstimate}, and by a second burst one sub-frame away.
 *
 * <p>It fails under an Ec/N0 of about −2 dB. It cannot know which slot a burst is in.
 */
final class UplinkSearch {
  private static final int PERIOD = Midamble.PERIOD_CHIPS;

  /** The midamble is 16 chips longer than a period, so about one position lies wholly in it. */
  private static final int HOP_CHIPS = 16;

  /** The code's share of the energy, SNR / (1 + SNR), at −2.7 dB. Random data has about 1/128. */
  private static final double MIN_CORRELATION = 0.35;

  /** How far the advances of a UE's slots may differ: about the 96 chips of the guard period. */
  private static final int SLOT_SPREAD_CHIPS = 100;

  /** In one sub-frame, the largest step (8/7 chip) and 30 ppm (0.2 chip) move a burst less. */
  private static final double MAX_MOVE_CHIPS = 1.5;

  /** For each code, the spectrum of the products of its neighbouring signs. */
  private static final List<Iq> DIFFERENCES =
      IntStream.range(0, CodeTable.MIDAMBLE.count()).mapToObj(UplinkSearch::differences).toList();

  private final FrontEnd frontEnd;
  private final ReceiverSettings settings;
  private final PowerEnvelope envelope;
  private OptionalDouble periodChips = OptionalDouble.empty();

  private record Candidate(int code, int position, int lag, double score) {}

  UplinkSearch(FrontEnd frontEnd, ReceiverSettings settings, PowerEnvelope envelope) {
    this.frontEnd = frontEnd;
    this.settings = settings;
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
    double from = envelope.onsetChips() + Slots.SUBFRAME_CHIPS - Slots.SLOT_CHIPS / 2.0;
    return candidate(envelope.strongestBurstChips(from)).flatMap(this::confirm);
  }

  private Optional<Candidate> candidate(double loud) {
    List<Candidate> found = new ArrayList<>();
    int first = (int) (2 * (loud - envelope.startChips())) + 2;
    int last =
        Math.min(
            first + 2 * (Slots.SLOT_CHIPS + PERIOD), envelope.samples().size() - 2 * PERIOD - 1);
    // An odd stride takes both phases of the half-chip samples in turn.
    for (int position = first; position < last; position += 2 * HOP_CHIPS + 1) {
      Iq products = new Iq(PERIOD);
      for (int i = 0; i < PERIOD; i++) {
        envelope.addDifferentialProduct(position + 2 * i, products, i);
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
      if (!settings.allowsCode(code)) {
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
    CfoEstimate cfo = CfoEstimate.of(envelope.samples(), found.position(), signs, energy);
    boolean swapped = frontEnd.correction().swapped();
    double cfoHz = (cfo.reversed() ? -1 : 1) * (cfo.cfoHz() + envelope.cfoHz());
    if (cfo.correlation() < MIN_CORRELATION || !settings.allows(swapped ^ cfo.reversed(), cfoHz)) {
      return Optional.empty();
    }
    frontEnd.setIqSwapped(swapped ^ cfo.reversed());
    BurstFinder finder = new BurstFinder(frontEnd, found.code());
    Optional<BurstFinder.Found> burst =
        finder.find(envelope.startChips() + found.position() / 2.0, PERIOD, cfoHz);
    if (burst.isEmpty() || !repeats(finder, burst.get(), cfoHz)) {
      frontEnd.setIqSwapped(swapped);
      return Optional.empty();
    }
    double first = earliest(finder, burst.get().startChips(), cfoHz);
    double origin = first - Slots.midambleStart(settings.firstUplinkSlot());
    return Optional.of(
        new Acquisition(false, origin, envelope.startChips(), cfoHz, found.code(), false));
  }

  /** Whether the burst is also one sub-frame later or earlier. At a wrong sample rate it is not. */
  private boolean repeats(BurstFinder finder, BurstFinder.Found burst, double cfoHz) {
    for (int way : new int[] {1, -1}) {
      double at = burst.startChips() + way * Slots.SUBFRAME_CHIPS;
      double epoch = burst.toa().epochChips() + way * Slots.SUBFRAME_CHIPS;
      if (at < envelope.startChips() || at + Slots.MIDAMBLE_CHIPS > envelope.endChips()) {
        continue;
      }
      if (finder
          .estimate(at, cfoHz, channel -> channel.near(epoch, 2))
          .filter(next -> Math.abs(next.epochChips() - epoch) < MAX_MOVE_CHIPS)
          .isPresent()) {
        return true;
      }
      finder
          .find(at, SLOT_SPREAD_CHIPS, cfoHz)
          .map(next -> Math.abs(next.startChips() - burst.startChips()))
          .ifPresent(chips -> periodChips = OptionalDouble.of(chips));
    }
    return false;
  }

  /** After a search that failed: how far apart the midambles were, if some were found. */
  OptionalDouble periodChips() {
    return periodChips;
  }

  /**
   * The start of the first midamble in this burst's sub-frame. A sub-frame is not a whole number of
   * slots, so a burst that lies whole slots earlier is in the same sub-frame.
   */
  private double earliest(BurstFinder finder, double start, double cfoHz) {
    for (int back = Slots.COUNT - 2; back > 0; back--) {
      double at = start - back * Slots.SLOT_CHIPS;
      Optional<BurstFinder.Found> found =
          at > envelope.startChips() ? finder.find(at, SLOT_SPREAD_CHIPS, cfoHz) : Optional.empty();
      if (found.isPresent() && Math.abs(found.get().startChips() - at) < SLOT_SPREAD_CHIPS) {
        return found.get().startChips();
      }
    }
    return start;
  }
}
