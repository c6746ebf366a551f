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
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;

/**
 * A recording that has been through the receiver. Its sub-frames wait on disk until it is closed.
 */
public final class Reception implements Closeable {
  /** Tuned: below this, a channel that is not found may still be there. */
  private static final double FAINT_EC_N0_DB = 3;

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

  /** What holds for the whole recording. */
  public Facts facts() {
    ReceptionSummary.Cell cell = survey.cell();
    Facts facts =
        Facts.of(
            cell == null || cell.downlink()
                ? Facts.MeasuredBy.SIGNAL
                : Facts.MeasuredBy.UPLINK_SIGNAL);
    return facts
        .withIf(survey.clipped(), Circumstance.CLIPPED)
        .withIf(slotsBelow(FAINT_EC_N0_DB).findAny().isPresent(), Circumstance.FAINT)
        .withIf(
            survey.segments().stream().anyMatch(segment -> segment.endReason().isLoss()),
            Circumstance.BROKEN);
  }

  /**
   * The slots whose Ec/N0 is under a limit, among those that have mostly bursts that can be timed.
   */
  Stream<SlotStatistics> slotsBelow(double limitDb) {
    return survey.slots().stream()
        .filter(
            slot ->
                slot.bursts() > 2 * slot.untimed()
                    && slot.powerDbfs() - slot.noiseDbfs() < limitDb);
  }

  /** The evidence of a recording that has no readings for a scenario. */
  public Evidence unusable(ReasonCode code, Object... details) {
    return Evidence.none(facts(), code, details);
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
