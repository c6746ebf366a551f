package io.ulsync.radio.tdscdma.trace;

import io.ulsync.radio.format.SampleFeed;
import io.ulsync.radio.tdscdma.receiver.Receiver;
import io.ulsync.radio.tdscdma.reception.ReceptionSummary;
import io.ulsync.radio.tdscdma.reception.Subframe;
import io.ulsync.radio.tdscdma.reception.SubframeBuffer;
import io.ulsync.radio.tdscdma.search.ReceiverSettings;
import java.io.Closeable;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;

/**
 * A recording that has been through the receiver. Its sub-frames wait on disk until it is closed.
 */
public final class Reception implements Closeable {
  private final SubframeBuffer spool;
  private final ReceptionSummary survey;

  private Reception(SubframeBuffer spool, ReceptionSummary survey) {
    this.spool = spool;
    this.survey = survey;
  }

  public static Reception of(SampleFeed feed, ReceiverSettings hints) throws IOException {
    SubframeBuffer spool = new SubframeBuffer();
    try {
      return new Reception(spool, Receiver.receive(feed, hints, spool));
    } catch (RuntimeException e) {
      spool.close();
      throw e;
    }
  }

  public ReceptionSummary survey() {
    return survey;
  }

  /** Gives every sub-frame, in order. */
  public void replay(Consumer<Subframe> sink) {
    spool.replay(sink);
  }

  /** Gives the sub-frames of a test, each with its tick. */
  public void replay(long first, int ticks, ObjIntConsumer<Subframe> sink) {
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
