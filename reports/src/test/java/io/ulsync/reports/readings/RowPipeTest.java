package io.ulsync.reports.readings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulsync.oracle.Plan;
import io.ulsync.oracle.evidence.Readings;
import io.ulsync.oracle.usts.OvsfCode;
import io.ulsync.oracle.usts.UstsCodes;
import io.ulsync.oracle.usts.UstsPlan;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowPipeTest {
  private static final int TICKS = 100_000;
  private static final Plan PLAN =
      new UstsPlan(
          0,
          TICKS,
          new UstsCodes(7, new OvsfCode(256, 0), new OvsfCode(4, 1)),
          List.of(),
          List.of(),
          List.of(),
          null);

  private static Readings counting(int count, Runnable atEnd) {
    return rows -> {
      for (int tick = 0; tick < count; tick++) {
        rows.accept(new long[] {tick, -tick});
      }
      atEnd.run();
      return Map.of("sf", 4L);
    };
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 4095, 4096, 4097, 65_536, TICKS})
  void everyRowArrivesInOrder(int count) {
    long[] next = {0};
    Map<String, Long> values =
        RowPipe.feed(
            PLAN,
            counting(count, () -> {}),
            row -> {
              next[0] += row[0] == next[0] && row[1] == -next[0] ? 1 : TICKS;
            });
    assertThat(next[0]).isEqualTo(count);
    assertThat(values).containsExactly(Map.entry("sf", 4L));
  }

  @Test
  void anErrorOfTheReadingsComesAfterTheRowsBeforeIt() {
    RuntimeException damage = new IllegalArgumentException("line 5001");
    int[] seen = {0};
    Readings damaged =
        counting(
            5000,
            () -> {
              throw damage;
            });
    assertThatThrownBy(() -> RowPipe.feed(PLAN, damaged, row -> seen[0]++)).isSameAs(damage);
    assertThat(seen[0]).isEqualTo(5000);
  }

  @Test
  void anErrorOfTheReceiverStopsTheReading() throws InterruptedException {
    CountDownLatch stopped = new CountDownLatch(1);
    Readings endless =
        rows -> {
          try {
            return counting(Integer.MAX_VALUE, () -> {}).feed(rows);
          } finally {
            stopped.countDown();
          }
        };
    RuntimeException diskFull = new IllegalStateException("disk full");
    assertThatThrownBy(
            () ->
                RowPipe.feed(
                    PLAN,
                    endless,
                    row -> {
                      throw diskFull;
                    }))
        .isSameAs(diskFull);
    assertThat(stopped.await(1, TimeUnit.MINUTES)).isTrue();
  }
}
