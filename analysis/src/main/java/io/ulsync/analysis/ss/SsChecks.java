package io.ulsync.analysis.ss;

import io.ulsync.analysis.diagnose.checks.Misstep;
import io.ulsync.analysis.diagnose.checks.PermittedMoves;
import io.ulsync.analysis.diagnose.checks.Sample;
import io.ulsync.analysis.diagnose.checks.StepHistory;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.ss.SsPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Lists the checks of one SS scenario. */
final class SsChecks {
  /** How many sub-frames ahead a UE may learn of a reconfiguration. */
  private static final int NOTICE = 8;

  private final int scenario;

  /** The sub-frames of the latency, and one radio frame more for a UE that is late. */
  private final int lag;

  private final SsPlan plan;
  private final Trace trace;
  private final long uncertainty;
  private final PermittedMoves permitted;
  private final List<ActiveConfig> configs;
  private final UpdateSchedule schedule;
  private final List<StepHistory> histories = Stream.generate(StepHistory::new).limit(6).toList();
  private final List<SsCheck> checks = new ArrayList<>();
  private int lastUpdate;
  private int steps;
  private boolean reserved;

  private SsChecks(int scenario, Sample sample, Declarations declarations) {
    this.scenario = scenario;
    plan = (SsPlan) sample.plan();
    trace = sample.trace();
    uncertainty = declarations.uncertainty().units();
    lag = (declarations.latency() + 6) / 7 + 2;
    permitted = new PermittedMoves(sample, declarations);
    configs = ActiveConfig.of(plan);
    schedule = new UpdateSchedule(plan, configs, declarations);
  }

  static List<SsCheck> of(int scenario, Sample sample, Declarations declarations) {
    SsChecks builder = new SsChecks(scenario, sample, declarations);
    for (ActiveConfig active : builder.configs) {
      builder.checkUnusedSlots(active);
      for (int tick = active.config.tick(); tick < active.end; tick++) {
        builder.tick(active, tick);
      }
    }
    return builder.checks;
  }

  private void checkUnusedSlots(ActiveConfig active) {
    for (int ts = 1; ts <= 6; ts++) {
      if (!active.slots.contains(ts)) {
        int tick = active.config.tick();
        while (tick < active.end && trace.reading(tick, ts - 1) == Trace.MISSING) {
          tick++;
        }
        boolean sent = tick < active.end;
        SsCheck check = begin(active, sent ? tick : active.config.tick(), ts);
        check.misstep = sent ? Misstep.INTRUSION : null;
        check.detectable = Misstep.INTRUSION.bit();
      }
    }
  }

  private SsCheck begin(ActiveConfig active, int tick, int ts) {
    SsCheck check = new SsCheck(scenario, tick, plan.counterAt(tick), ts, active);
    check.justReconfigured =
        active.number > 0 && tick - active.config.tick() <= active.config.m() + lag;
    check.soonReconfigured = active.end < plan.ticks() && active.end - tick <= NOTICE;
    check.justBegun = tick <= active.config.m() + lag;
    check.afterCall = plan.previous() != null;
    checks.add(check);
    return check;
  }

  private void tick(ActiveConfig active, int tick) {
    boolean due = schedule.due(tick);
    int update = schedule.latest(tick);
    lastUpdate = due ? tick : lastUpdate;
    // A UE with a wrong latency or period uses commands of the updates before and after this one.
    int nearby = schedule.kinds(update - 1) | schedule.kinds(update) | schedule.kinds(update + 1);
    reserved |= (nearby & UpdateCommands.RESERVED) != 0;
    boolean slotsDiffer = differ(active, update) || (!due && differ(active, update + 1));
    int first = checks.size();
    for (int ts : active.slots) {
      if (!permitted.judged(tick, ts - 1)) {
        continue;
      }
      SsCheck check = begin(active, tick, ts);
      UpdateCommands period = schedule.of(update, ts);
      int asked = due ? period.asked() : 0;
      check.period = period;
      check.nominal = active.config.k() * Chips.UNITS_PER_EIGHTH;
      check.read(permitted, ts - 1, due, asked, uncertainty);
      histories.get(ts - 1).record(check, permitted.before(tick, ts - 1), asked);
      if (check.direction != 0) {
        check.stepsOfAllSlots = ++steps;
      }
      int oldest = Math.min(period.firstTick, tick - active.config.m()) - 1;
      while (oldest < check.earlier.config.tick() && check.earlier.previous != null) {
        check.earlier = check.earlier.previous;
      }
      check.sinceUpdate = tick - lastUpdate;
      check.slotsDiffer = slotsDiffer;
      check.commandsChange =
          Integer.bitCount(period.kinds) != 1
              || schedule.of(update - 1, ts).kinds != period.kinds
              || schedule.of(update + 1, ts).kinds != period.kinds;
      check.reservedNear = (nearby & UpdateCommands.RESERVED) != 0;
      check.reservedBefore = reserved;
    }
    if (checks.size() - first > 1) {
      List<SsCheck> together = checks.subList(first, checks.size());
      measureDistances(together, tick);
      findWrongSlots(together);
    }
  }

  /** Whether it matters to which slot each command of an update goes. */
  private boolean differ(ActiveConfig active, int update) {
    boolean differ = Integer.bitCount(schedule.kinds(update)) > 1;
    for (int ts : active.slots) {
      differ |= schedule.of(update, ts).commands == 0;
    }
    return differ && active.slots.size() > 1;
  }

  private void measureDistances(List<SsCheck> together, int tick) {
    long sum = 0;
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (SsCheck check : together) {
      long advance = permitted.before(tick, check.ts - 1);
      sum += advance;
      least = Math.min(least, advance);
      most = Math.max(most, advance);
    }
    long average = sum / together.size();
    for (SsCheck check : together) {
      long before = permitted.before(tick, check.ts - 1);
      long after = before + check.direction * check.nominal;
      long own = Math.abs(before - average) + Math.abs(after - before);
      check.deviation = StepHistory.eighths(own);
      check.widestDeviation =
          StepHistory.eighths(Math.max(own, Math.max(most - average, average - least)));
      check.spread = StepHistory.eighths(Math.max(most, after) - Math.min(least, after));
      check.outward = check.direction * (after - average) > 0;
      check.inward = check.direction * (before - average) < 0;
    }
  }

  /** If one slot made a move that another had to make and did not, the UE moved the wrong slot. */
  private static void findWrongSlots(List<SsCheck> together) {
    for (SsCheck mover : together) {
      if (mover.misstep != Misstep.UNASKED && mover.misstep != Misstep.WRONG_WAY) {
        continue;
      }
      for (SsCheck missed : together) {
        if (missed.misstep == Misstep.NO_STEP && missed.direction == Long.signum(mover.move)) {
          mover.misstep = Misstep.WRONG_SLOT;
          missed.misstep = Misstep.WRONG_SLOT;
          break;
        }
      }
    }
  }
}
