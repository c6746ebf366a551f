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

/** Turns samples into sub-frames, in one pass and constant memory. */
public final class Receiver {
  private final SampleFeed feed;
  private final ReceiverSettings hints;
  private final FrontEnd front;
  private final CellSearch acquisition;
  private final ReceptionStatistics surveyor;

  private Receiver(SampleFeed feed, ReceiverSettings hints, Consumer<Subframe> sink) {
    this.feed = feed;
    this.hints = hints;
    front = new FrontEnd(feed, Slots.CHIP_RATE_HZ, 9 * Slots.SUBFRAME_CHIPS);
    front.swap(Boolean.TRUE.equals(hints.iqSwapped()));
    acquisition = new CellSearch(front, hints);
    surveyor = new ReceptionStatistics(front, sink);
  }

  /** Whether samples at this rate can be received. */
  public static boolean supportsRate(double rate) {
    return rate >= FrontEnd.MIN_RATE && rate <= FrontEnd.MAX_RATE;
  }

  /**
   * Gives each sub-frame to {@code sink}, about a third of a second after its samples were read.
   *
   * @throws java.io.UncheckedIOException if the feed fails
   */
  public static ReceptionSummary receive(
      SampleFeed feed, ReceiverSettings hints, Consumer<Subframe> sink) {
    if (!supportsRate(feed.sampleRateHz())) {
      throw new IllegalArgumentException("The sample rate must be from 2 to 62 MHz.");
    }
    return new Receiver(feed, hints, sink).run();
  }

  private ReceptionSummary run() {
    double from = 0;
    for (long mark : feed.lossMarks()) {
      double until = mark / front.samplesPerChip();
      front.fence(until);
      follow(from);
      surveyor.marked();
      from = until;
    }
    front.fence(Double.POSITIVE_INFINITY);
    follow(from);
    return surveyor.survey(acquisition, feed.sampleRateHz());
  }

  /** Follows the signal up to the fence, and finds it again each time that it is lost. */
  private void follow(double from) {
    for (Optional<Acquisition> fix = acquisition.next(from); fix.isPresent(); ) {
      double lost = new SubframeTracker(front, hints, fix.get(), surveyor).run();
      fix = acquisition.next(Math.max(lost, fix.get().from() + Slots.SUBFRAME_CHIPS));
    }
  }
}
