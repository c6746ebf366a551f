package io.ulsync.drivers.standard;

import io.ulsync.drivers.NoAnswerException;
import io.ulsync.drivers.at.AtChannel;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Trace;
import java.io.IOException;
import java.util.function.BooleanSupplier;

/**
 * Follows one {@code %TRUN}, and reads its rows while it goes on, so that little is left to read
 * when it ends.
 */
final class RunProgress {
  private static final String DONE = "%TDONE:";

  private final PollSchedule schedule = new PollSchedule();
  private long announced;

  /** Sees every line from the device. */
  void hear(String line) {
    if (line.startsWith(DONE)) {
      String ticks = line.substring(DONE.length()).strip();
      announced = ticks.matches("\\d{1,18}") ? Long.parseLong(ticks) : announced;
    }
  }

  void run(AtChannel channel, Exchange exchange, Plan plan, int from, int to, Trace.Builder trace)
      throws IOException {
    announced = 0;
    long ordered = channel.now();
    exchange.order("AT%TRUN=" + (to - from));
    // A clock without HOLD runs on, so it may have counted more.
    boolean exact = plan.closedLoop().isPresent() || !plan.pauses().isEmpty();
    BooleanSupplier done = () -> exact ? announced == to : announced >= to;
    long tickNanos = plan.procedure().tickMillis() * 1_000_000L;
    // A query takes as long to reach the device as the order did.
    schedule.begin(ordered - from * tickNanos, tickNanos, to);
    long patience = channel.timeout().toNanos();
    long deadline = channel.now() + (to - from) * tickNanos + patience;
    RowReader rows = new RowReader(exchange, plan, trace);
    long pause = 0;
    for (int tick = plan.columns().isEmpty() ? to : from; tick < to; ) {
      if (!done.getAsBoolean()) {
        channel.listen(schedule.next(channel.now() + pause, tick), done);
      }
      boolean over = done.getAsBoolean();
      int count = Math.min(RowReader.CHUNK, to - tick);
      long began = channel.now();
      RowReader.Polled got = rows.poll(tick, count);
      schedule.polled(began, channel.now(), tick, got);
      int taken = got.rows();
      if (taken == 0 && over) {
        rows.settle(tick, count);
        taken = count;
      }
      if (taken > 0) {
        deadline = Math.max(deadline, channel.now() + patience);
      } else if (channel.now() > deadline) {
        throw unfinished(to - from, "its rows stop at tick " + tick);
      }
      pause = taken == 0 ? 2 * tickNanos : 0;
      tick += taken;
    }
    // Rows prove that a test has run. But no checksum covers %TRUN, and a loop must know that no
    // more has.
    if (plan.columns().isEmpty() || exact) {
      channel.listen(deadline, done);
      if (!done.getAsBoolean()) {
        throw unfinished(to - from, "it did not send " + DONE + " " + to);
      }
    }
  }

  private static NoAnswerException unfinished(int ticks, String sign) {
    return new NoAnswerException(
        String.format(
            "The device did not finish AT%%TRUN=%s in time: %s. If it runs slower than real time,"
                + " raise the time-out in a bench file.",
            ticks, sign));
  }
}
