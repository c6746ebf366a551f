package io.ulsync.drivers.standard;

import io.ulsync.drivers.at.Agreement;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Quantity;
import io.ulsync.oracle.Trace;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Reads {@code %TGET} rows into a trace. A row is placed by its counter, so a lost one cannot shift
 * the rest.
 */
final class RowReader {
  static final int CHUNK = 256;
  private static final String PREFIX = "%TGET:";

  private final Exchange exchange;
  private final Plan plan;
  private final Trace.Builder trace;
  private final List<Quantity> fields;

  /** What one poll has brought. */
  record Polled(int rows, int bytes) {}

  RowReader(Exchange exchange, Plan plan, Trace.Builder trace) {
    this.exchange = exchange;
    this.plan = plan;
    this.trace = trace;
    fields =
        Stream.concat(Stream.of(new Quantity("counter", false)), plan.columns().stream()).toList();
  }

  /** Takes the unbroken rows from {@code tick} on that exist so far. */
  Polled poll(int tick, int count) throws IOException {
    String query = query(tick, count);
    int taken = 0;
    int bytes = 0;
    for (String line : Agreement.of(1, query, () -> exchange.read(query, PREFIX))) {
      long[] row = Replies.readings(line, PREFIX.length(), fields).orElse(null);
      if (row == null || taken == count || row[0] != plan.counterAt(tick + taken)) {
        break;
      }
      trace.row(tick + taken++, Arrays.copyOfRange(row, 1, row.length));
      bytes += line.length() + 2;
    }
    return new Polled(taken, bytes);
  }

  /**
   * Takes ticks that have run, from replies that come back the same three times. A row that they
   * pass over is missing.
   */
  void settle(int tick, int count) throws IOException {
    // A device may cut a long reply short, so the rest is asked for until nothing more comes.
    for (int done = 0; done < count; ) {
      int covered = agreed(tick + done, count - done);
      done = covered == 0 ? count : done + covered;
    }
  }

  /** Returns the number of ticks up to and including the reply's last row. */
  private int agreed(int tick, int count) throws IOException {
    String query = query(tick, count);
    int next = 0;
    // A lost row looks the same each time, so "no rows" is believed only if no read gives any.
    AtomicInteger empty = new AtomicInteger();
    Predicate<List<String>> believed =
        lines -> !lines.isEmpty() || empty.incrementAndGet() > Agreement.SPARE_READS;
    for (String line :
        Agreement.of(3, query, () -> exchange.read(query, PREFIX).filter(believed))) {
      long[] row = Replies.readings(line, PREFIX.length(), fields).orElse(null);
      int wrap = plan.procedure().wrap();
      int offset =
          row == null || row[0] < 0 || row[0] >= wrap
              ? -1
              : Math.floorMod(row[0] - plan.counterAt(tick), wrap);
      if (row == null || offset < next || offset >= count) {
        String due = plan.procedure().counter() + " " + plan.counterAt(tick + next);
        throw Exchange.misfit(
            query,
            line,
            "but the row of %s with %s readings is due. Check its test interface."
                .formatted(due, plan.columns().size()));
      }
      trace.row(tick + offset, Arrays.copyOfRange(row, 1, row.length));
      next = offset + 1;
    }
    return next;
  }

  private static String query(int tick, int count) {
    return "AT%TGET=" + tick + "," + count;
  }
}
