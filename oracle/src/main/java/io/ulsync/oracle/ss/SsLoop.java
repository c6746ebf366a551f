package io.ulsync.oracle.ss;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.ClosedLoop;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.PathDelay;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.internal.LoopCheck;
import io.ulsync.oracle.ss.SsPlan.CommandSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The cell in an SS closed loop: once every M sub-frames it commands up if the UE is over half a
 * step late, and down if as early.
 */
record SsLoop(SsPlan plan, PathDelay path) implements ClosedLoop {
  static LoopCheck.@Nullable Terms terms(SsPlan plan, Declarations declarations) {
    if (!(plan.commands() instanceof CommandSource.Loop loop)) {
      return null;
    }
    SsConfig config = plan.configs().get(0);
    int m = config.m();
    // An update looks back M sub-frames and the latency; each command rests on a reading up to M
    // older.
    int age = 2 * m + (declarations.latency() + 5) / 7;
    int wraps = (plan.start() + plan.ticks()) / Procedure.SS.wrap();
    int stale = (age + m - 1) / m + Math.min(wraps, 1);
    return new LoopCheck.Terms(
        declarations.stepTolerance().times(config.k()),
        m,
        age,
        stale,
        deadZone(config),
        Math.abs(loop.path().offset().units()),
        0);
  }

  private static long deadZone(SsConfig config) {
    return config.k() * Chips.UNITS_PER_EIGHTH / 2;
  }

  @Override
  public int column() {
    return plan.configs().get(0).uplinkSlots().get(0) - 1;
  }

  @Override
  public int roundEnd(int from) {
    int m = plan.configs().get(0).m();
    return Math.min(plan.ticks(), from + m - plan.counterAt(from) % m);
  }

  @Override
  public Plan respond(int from, Chips late) {
    SsConfig config = plan.configs().get(0);
    Command away = late.units() > 0 ? Command.UP : Command.DOWN;
    Command command = Math.abs(late.units()) > deadZone(config) ? away : Command.NOTHING;
    int count = roundEnd(from) - from;
    List<Map<Integer, Command>> rows = List.of(Map.of(column() + 1, command));
    List<Transmission> sent = new ArrayList<>(plan.transmissions());
    sent.addAll(Stimulus.ofIntent(config, plan.counterAt(from), rows, 0, count).send(from, count));
    return new SsPlan(
        plan.commands(), plan.start(), plan.ticks(), plan.configs(), sent, plan.expected());
  }
}
