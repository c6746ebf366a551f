package io.ulsync.radio.trace;

import io.ulsync.radio.format.SampleFeed;
import io.ulsync.radio.receiver.Receiver;
import io.ulsync.radio.reception.Spool;
import io.ulsync.radio.reception.SubFrame;
import io.ulsync.radio.reception.Survey;
import io.ulsync.radio.search.Hints;
import java.io.Closeable;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;

/**
 * A recording that has been through the receiver. Its sub-frames wait on disk until it is closed.
 */
public final class Reception implements Closeable {
  private final Spool spool;
  private final Survey survey;

  private Reception(Spool spool, Survey survey) {
    this.spool = spool;
    this.survey = survey;
  }

  public static Reception of(SampleFeed feed, Hints hints) throws IOException {
    Spool spool = new Spool();
    try {
      return new Reception(spool, Receiver.receive(feed, hints, spool));
    } catch (RuntimeException e) {
      spool.close();
      throw e;
    }
  }

  public Survey survey() {
    return survey;
  }

  /** Gives every sub-frame, in order. */
  public void replay(Consumer<SubFrame> sink) {
    spool.replay(sink);
  }

  /** Gives the sub-frames of a test, each with its tick. */
  public void replay(long first, int ticks, ObjIntConsumer<SubFrame> sink) {
    replay(
        frame -> {
          if (frame.number() >= first && frame.number() < first + ticks) {
            sink.accept(frame, (int) (frame.number() - first));
          }
        });
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }
}
