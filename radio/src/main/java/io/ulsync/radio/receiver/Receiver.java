package io.ulsync.radio.receiver;

import io.ulsync.radio.filter.FrontEnd;
import io.ulsync.radio.format.SampleFeed;
import io.ulsync.radio.reception.SubFrame;
import io.ulsync.radio.reception.Survey;
import io.ulsync.radio.search.Acquisition;
import io.ulsync.radio.search.Fix;
import io.ulsync.radio.search.Hints;
import io.ulsync.radio.signal.Slots;
import java.util.Optional;
import java.util.function.Consumer;

/** Turns samples into sub-frames, in one pass and constant memory. */
public final class Receiver {
  private final SampleFeed feed;
  private final Hints hints;
  private final FrontEnd front;
  private final Acquisition acquisition;
  private final Surveyor surveyor;

  private Receiver(SampleFeed feed, Hints hints, Consumer<SubFrame> sink) {
    this.feed = feed;
    this.hints = hints;
    front = new FrontEnd(feed);
    front.swap(Boolean.TRUE.equals(hints.swapped()));
    acquisition = new Acquisition(front, hints);
    surveyor = new Surveyor(front, sink);
  }

  /** Whether samples at this rate can be received. */
  public static boolean takes(double rate) {
    return rate >= FrontEnd.MIN_RATE && rate <= FrontEnd.MAX_RATE;
  }

  /**
   * Gives each sub-frame to {@code sink}, about a third of a second after its samples were read.
   *
   * @throws java.io.UncheckedIOException if the feed fails
   */
  public static Survey receive(SampleFeed feed, Hints hints, Consumer<SubFrame> sink) {
    if (!takes(feed.rate())) {
      throw new IllegalArgumentException("The sample rate must be from 2 to 62 MHz.");
    }
    return new Receiver(feed, hints, sink).run();
  }

  private Survey run() {
    double from = 0;
    for (long mark : feed.marks()) {
      double until = mark / front.samplesPerChip();
      front.fence(until);
      follow(from);
      surveyor.marked();
      from = until;
    }
    front.fence(Double.POSITIVE_INFINITY);
    follow(from);
    return surveyor.survey(acquisition, feed.rate());
  }

  /** Follows the signal up to the fence, and finds it again each time that it is lost. */
  private void follow(double from) {
    for (Optional<Fix> fix = acquisition.next(from); fix.isPresent(); ) {
      double lost = new Follower(front, hints, fix.get(), surveyor).run();
      fix = acquisition.next(Math.max(lost, fix.get().from() + Slots.SUB_FRAME));
    }
  }
}
