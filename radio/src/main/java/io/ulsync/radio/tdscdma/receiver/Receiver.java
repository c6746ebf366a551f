package io.ulsync.radio.tdscdma.receiver;

import io.ulsync.radio.dsp.FrontEnd;
import io.ulsync.radio.format.SampleFeed;
import io.ulsync.radio.tdscdma.reception.ReceptionSummary;
import io.ulsync.radio.tdscdma.reception.Subframe;
import io.ulsync.radio.tdscdma.search.Acquisition;
import io.ulsync.radio.tdscdma.search.CellSearch;
import io.ulsync.radio.tdscdma.search.ReceiverSettings;
import io.ulsync.radio.tdscdma.signal.Slots;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Turns samples into sub-frames, in one pass and constant memory. The stages are {@link FrontEnd},
 * {@link CellSearch}, {@link SubframeTracker}, {@link ClockEstimator} and {@link
 * ReceptionStatistics}. Whenever the tracker loses the signal, the search runs again.
 */
public final class Receiver {
  /** The signal is 1.22 × 1.28 = 1.56 MHz wide, and the carrier may be off to either side. */
  private static final double MIN_RATE_HZ = 2e6;

  /** Just over 61.44 MHz, the highest rate of common SDRs. */
  private static final double MAX_RATE_HZ = 62e6;

  /** The tracker goes back to the start of the search's window, and some way before it. */
  private static final int HISTORY_CHIPS = CellSearch.WINDOW_CHIPS + 3 * Slots.SUBFRAME_CHIPS;

  private final SampleFeed feed;
  private final ReceiverSettings settings;
  private final FrontEnd frontEnd;
  private final CellSearch search;
  private final ReceptionStatistics statistics;

  private Receiver(SampleFeed feed, ReceiverSettings settings, Consumer<Subframe> sink) {
    this.feed = feed;
    this.settings = settings;
    frontEnd = new FrontEnd(feed, Slots.CHIP_RATE_HZ, HISTORY_CHIPS);
    frontEnd.setIqSwapped(Boolean.TRUE.equals(settings.iqSwapped()));
    search = new CellSearch(frontEnd, settings);
    statistics = new ReceptionStatistics(frontEnd, sink);
  }

  /** Whether samples at this rate can be received. */
  public static boolean supportsRate(double rate) {
    return rate >= MIN_RATE_HZ && rate <= MAX_RATE_HZ;
  }

  /**
   * Gives each sub-frame to {@code sink}, about a third of a second after its samples were read.
   *
   * @throws java.io.UncheckedIOException if the feed fails
   */
  public static ReceptionSummary receive(
      SampleFeed feed, ReceiverSettings settings, Consumer<Subframe> sink) {
    if (!supportsRate(feed.sampleRateHz())) {
      throw new IllegalArgumentException("The sample rate must be from 2 to 62 MHz.");
    }
    return new Receiver(feed, settings, sink).run();
  }

  private ReceptionSummary run() {
    double from = 0;
    for (long mark : feed.lossMarks()) {
      double until = mark / frontEnd.samplesPerChip();
      frontEnd.endAt(until);
      follow(from);
      statistics.markLoss();
      from = until;
    }
    frontEnd.endAt(Double.POSITIVE_INFINITY);
    follow(from);
    return statistics.summary(search, feed.sampleRateHz());
  }

  /**
   * Follows the signal up to the next marked loss, and finds it again each time that it is lost.
   */
  private void follow(double from) {
    for (Optional<Acquisition> acquisition = search.next(from); acquisition.isPresent(); ) {
      double lost = new SubframeTracker(frontEnd, settings, acquisition.get(), statistics).run();
      acquisition =
          search.next(Math.max(lost, acquisition.get().fromChips() + Slots.SUBFRAME_CHIPS));
    }
  }
}
