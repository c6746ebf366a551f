package io.ulsync.radio.tdscdma.trace;

import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.evidence.Circumstance;
import io.ulsync.oracle.evidence.Evidence;
import io.ulsync.oracle.evidence.Facts;
import io.ulsync.radio.format.SampleFeed;
import io.ulsync.radio.tdscdma.receiver.Receiver;
import io.ulsync.radio.tdscdma.reception.ReceptionSummary;
import io.ulsync.radio.tdscdma.reception.SlotStatistics;
import io.ulsync.radio.tdscdma.reception.Subframe;
import io.ulsync.radio.tdscdma.reception.SubframeBuffer;
import io.ulsync.radio.tdscdma.search.ReceiverSettings;
import java.io.Closeable;
import java.io.IOException;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;

/** A recording after the receiver. Its sub-frames are kept on disk until it is closed. */
public final class Reception implements Closeable {
  /** Tuned: below this, a channel that is not found may still be there. */
  private static final double FAINT_EC_N0_DB = 3;

  private final SubframeBuffer buffer;
  private final ReceptionSummary survey;

  private Reception(SubframeBuffer buffer, ReceptionSummary survey) {
    this.buffer = buffer;
    this.survey = survey;
  }

  public static Reception of(SampleFeed feed, ReceiverSettings settings) throws IOException {
    SubframeBuffer buffer = new SubframeBuffer();
    try {
      return new Reception(buffer, Receiver.receive(feed, settings, buffer));
    } catch (RuntimeException e) {
      buffer.close();
      throw e;
    }
  }

  public ReceptionSummary survey() {
    return survey;
  }

  /** The cell, for a caller that knows that one was found. */
  public ReceptionSummary.Cell cell() {
    return Objects.requireNonNull(survey.cell());
  }

  /** What holds for the whole recording. */
  public Facts facts() {
    boolean uplinkAlone = survey.cell() != null && !cell().downlink();
    boolean broken = survey.segments().stream().anyMatch(segment -> segment.endReason().isLoss());
    return Facts.of(uplinkAlone ? Facts.MeasuredBy.UPLINK_SIGNAL : Facts.MeasuredBy.SIGNAL)
        .withIf(survey.clipped(), Circumstance.CLIPPED)
        .withIf(slotsBelow(FAINT_EC_N0_DB).findAny().isPresent(), Circumstance.FAINT)
        .withIf(broken, Circumstance.BROKEN);
  }

  /** The slots with an Ec/N0 under the limit. Only those count in which most bursts were timed. */
  Stream<SlotStatistics> slotsBelow(double limitDb) {
    return survey.slots().stream()
        .filter(slot -> slot.bursts() > 2 * slot.untimed() && slot.ecN0Db() < limitDb);
  }

  /** The evidence of a recording that has no readings for a scenario. */
  public Evidence unusable(ReasonCode code, Object... details) {
    return Evidence.none(facts(), code, details);
  }

  /** Gives every sub-frame, in order. */
  public void replay(Consumer<Subframe> sink) {
    buffer.replay(sink);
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
    buffer.close();
  }
}
