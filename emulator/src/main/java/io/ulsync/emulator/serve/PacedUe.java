package io.ulsync.emulator.serve;

import io.ulsync.emulator.at.Modem;
import io.ulsync.emulator.at.TestRun;
import java.io.ByteArrayOutputStream;

/**
 * A real-time UE at the far end of a serial line. It reads no clock: each event is dated from the
 * event that caused it, however late the caller comes to look.
 */
public final class PacedUe {
  private static final long SLACK_NANOS = 1_000_000;
  private static final long BUFFER_BYTES = 1 << 20;
  private static final byte[] NO_BYTES = {};

  private final Modem emulator;
  private final Wire toUe;
  private final Wire fromUe;

  public PacedUe(Modem emulator, int baud) {
    this.emulator = emulator;
    toUe = new Wire(baud);
    fromUe = new Wire(baud);
  }

  /** The host began to send these bytes at that time. */
  public void send(byte[] bytes, long nanos) {
    toUe.send(bytes, nanos);
  }

  /** Returns the bytes that have reached the host by that time and were not returned before. */
  public byte[] collect(long nanos) {
    for (long at = nextEvent(); at <= nanos; at = nextEvent()) {
      byte[] input = at == emulator.doneAt() ? NO_BYTES : new byte[] {toUe.take()};
      fromUe.send(emulator.receive(input, at), at);
    }
    ByteArrayOutputStream arrived = new ByteArrayOutputStream();
    while (fromUe.nextAt() <= nanos) {
      arrived.write(fromUe.take());
    }
    return arrived.toByteArray();
  }

  /** When {@link #collect} should next be called, or {@link TestRun#NEVER}. */
  public long wakeAt() {
    long input = listens() ? toUe.wakeAt(SLACK_NANOS) : TestRun.NEVER;
    return Math.min(emulator.doneAt(), Math.min(input, fromUe.wakeAt(SLACK_NANOS)));
  }

  boolean hasRoom() {
    return toUe.backlog() < BUFFER_BYTES;
  }

  public boolean isQuiet() {
    return toUe.backlog() == 0 && fromUe.backlog() == 0;
  }

  private long nextEvent() {
    return Math.min(emulator.doneAt(), listens() ? toUe.nextAt() : TestRun.NEVER);
  }

  /** Flow control, so that a host that asks faster than the line answers cannot fill the memory. */
  private boolean listens() {
    return fromUe.backlog() < BUFFER_BYTES;
  }
}
