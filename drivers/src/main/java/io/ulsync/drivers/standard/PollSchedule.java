package io.ulsync.drivers.standard;

/**
 * Chooses when to ask for rows during a run, so that the last of them is read soon after its end.
 * At 115200 baud a poll costs more than a tick before its first row, and a row up to most of
 * another. What counts is that the link is free when the run ends, with few rows left. The link's
 * speed is learned from the polls; a wrong estimate costs only time.
 */
final class PollSchedule {
  private static final int MAX_TICKS_PER_POLL = 16;

  /** How many ticks before the end the polls are planned through. */
  private static final int HORIZON = 128;

  /** A query, a checksum, their result codes and the turns of the line, as so many bytes. */
  private static final int FIXED_BYTES = 76;

  private static final long WORTHWHILE_NANOS = 200_000;

  private double byteNanos;
  private double rowBytes;
  private long tickZero;
  private long tickNanos = 1;
  private int end;

  /** A run up to tick {@code end} has begun, whose tick 0 was due at {@code tickZero}. */
  void begin(long tickZero, long tickNanos, int end) {
    this.tickZero = tickZero;
    this.tickNanos = tickNanos;
    this.end = end;
  }

  /** When to poll next, if the rows before {@code tick} have been read. */
  long next(long now, int tick) {
    long earliest = now - tickZero;
    int usual = tick + Math.min(MAX_TICKS_PER_POLL, 1 + (end - tick) / 10);
    long best = Math.max(earliest, usual * tickNanos);
    if (end - tick <= HORIZON) {
      long soonest = finish(best, tick) - WORTHWHILE_NANOS;
      for (int rows = tick + 1; rows <= Math.min(end, tick + MAX_TICKS_PER_POLL); rows++) {
        long start = Math.max(earliest, rows * tickNanos);
        long finish = finish(start, tick);
        if (finish < soonest) {
          soonest = finish;
          best = start;
        }
      }
    }
    return tickZero + best;
  }

  /** When all is read, if polls follow each other from {@code start} on for as long as it pays. */
  private long finish(long start, int tick) {
    long soonest = Long.MAX_VALUE;
    long free = start;
    for (int read = tick; read < end; ) {
      int run = (int) Math.min(end, Math.max(read + 1, free / tickNanos));
      free = Math.max(free, run * tickNanos) + cost(run - read);
      read = run;
      soonest =
          Math.min(
              soonest, read == end ? free : Math.max(free, end * tickNanos) + cost(end - read));
    }
    return soonest;
  }

  private long cost(int rows) {
    return (long) (byteNanos * (FIXED_BYTES + rows * rowBytes));
  }

  /** Learns from a poll for the rows from {@code tick} on. */
  void polled(long began, long ended, int tick, RowReader.Polled got) {
    double seen = (double) (ended - began) / (FIXED_BYTES + got.bytes());
    // One poll that was held up says little about the next.
    byteNanos =
        byteNanos == 0 ? seen : byteNanos + (Math.min(seen, 1.3 * byteNanos) - byteNanos) / 8;
    if (got.rows() > 0) {
      rowBytes = (double) got.bytes() / got.rows();
    }
    int missing = tick + got.rows();
    if (missing < end
        && got.rows() < RowReader.CHUNK
        && began - tickZero >= (missing + 1) * tickNanos) {
      // A row that was due has not come, so the device's clock is behind.
      tickZero = began - (missing + 1) * tickNanos + tickNanos / 8;
    }
  }
}
