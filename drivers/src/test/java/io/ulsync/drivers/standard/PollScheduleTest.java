package io.ulsync.drivers.standard;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs on a virtual clock, over a link of 115200 baud. */
class PollScheduleTest {
  private static final long TICK = 5_000_000;
  private static final long BYTE = 86_806;
  private static final long EMPTY_POLL = 76 * BYTE;

  private final PollSchedule schedule = new PollSchedule();

  /** How long after a run's end its last row has been read. */
  private long tail(int ticks, int rowBytes, long lateBy) {
    schedule.begin(0, TICK, ticks);
    long now = 0;
    for (int tick = 0; tick < ticks; ) {
      long began = schedule.next(now, tick);
      int rows = (int) Math.min(ticks, Math.max(0, began - lateBy) / TICK) - tick;
      now = began + EMPTY_POLL + rows * rowBytes * BYTE;
      schedule.polled(began, now, tick, new RowReader.Polled(rows, rows * rowBytes));
      tick += rows;
    }
    return now - ticks * TICK - lateBy;
  }

  @ParameterizedTest
  @CsvSource({"21, 0", "30, 0", "40, 0", "21, 32000000"})
  void littleMoreThanOnePollIsLeftWhenTheRunEnds(int rowBytes, long lateBy) {
    // Polls that follow each other settle at the rows that come in the time of one.
    long settled = 1 + EMPTY_POLL / (TICK - rowBytes * BYTE);
    long onePoll = EMPTY_POLL + settled * rowBytes * BYTE;
    // A late clock is known only to within a tick.
    long spare = rowBytes * BYTE + (lateBy == 0 ? 0 : 2 * TICK);
    for (int ticks = 30; ticks < 200; ticks++) {
      assertThat(tail(ticks, rowBytes, lateBy))
          .as("%s ticks", ticks)
          .isBetween(0L, onePoll + spare);
    }
  }
}
