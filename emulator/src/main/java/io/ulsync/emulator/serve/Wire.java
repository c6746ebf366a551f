package io.ulsync.emulator.serve;

import io.ulsync.emulator.at.TestRun;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * One direction of a serial line at 10 bits a byte. Each byte's arrival is worked out from the
 * start of its burst, so a late wake-up delays no later byte.
 */
final class Wire {
  private static final long NANOS_PER_BYTE_AT_ONE_BAUD = 10_000_000_000L;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Burst(long start, long end, byte[] bytes) {}

  private final int baud;
  private final Deque<Burst> bursts = new ArrayDeque<>();
  private int taken;
  private long backlog;
  private long freeAt;

  /** At 0 baud, bytes take no time. */
  Wire(int baud) {
    this.baud = baud;
  }

  void send(byte[] bytes, long nanos) {
    if (bytes.length > 0) {
      long start = Math.max(nanos, freeAt);
      freeAt = start + duration(bytes.length);
      bursts.add(new Burst(start, freeAt, bytes.clone()));
      backlog += bytes.length;
    }
  }

  long backlog() {
    return backlog;
  }

  /** When the next byte has arrived, or {@link TestRun#NEVER}. */
  long nextAt() {
    return bursts.isEmpty() ? TestRun.NEVER : bursts.getFirst().start() + duration(taken + 1);
  }

  /** When to look again: within {@code slack} of the next byte, and on time for a burst's last. */
  long wakeAt(long slack) {
    return bursts.isEmpty() ? TestRun.NEVER : Math.min(nextAt() + slack, bursts.getFirst().end());
  }

  byte take() {
    byte[] bytes = bursts.getFirst().bytes();
    byte next = bytes[taken++];
    backlog--;
    if (taken == bytes.length) {
      bursts.removeFirst();
      taken = 0;
    }
    return next;
  }

  private long duration(int bytes) {
    return baud == 0 ? 0 : bytes * NANOS_PER_BYTE_AT_ONE_BAUD / baud;
  }
}
