package io.ulsync.analysis.diagnose.checks;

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
  private final Bands bands;
  private final List<Stage> stages;
  private final Periods periods;
  private final List<Course> courses = Stream.generate(Course::new).limit(6).toList();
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
    bands = new Bands(sample, declarations);
    stages = Stage.of(plan);
    periods = new Periods(plan, stages, declarations);
  }

  static List<SsCheck> of(int scenario, Sample sample, Declarations declarations) {
    SsChecks walk = new SsChecks(scenario, sample, declarations);
    for (Stage stage : walk.stages) {
      walk.silence(stage);
      for (int tick = stage.config.tick(); tick < stage.end; tick++) {
        walk.tick(stage, tick);
      }
    }
    return walk.checks;
  }

  private void silence(Stage stage) {
    for (int ts = 1; ts <= 6; ts++) {
      if (!stage.slots.contains(ts)) {
        int tick = stage.config.tick();
        while (tick < stage.end && trace.reading(tick, ts - 1) == Trace.MISSING) {
          tick++;
        }
        boolean sent = tick < stage.end;
        SsCheck check = begin(stage, sent ? tick : stage.config.tick(), ts);
        check.misstep = sent ? Misstep.INTRUSION : null;
        check.exposes = Misstep.INTRUSION.bit();
      }
    }
  }

  private SsCheck begin(Stage stage, int tick, int ts) {
    SsCheck check = new SsCheck(scenario, tick, plan.counterAt(tick), ts, stage);
    check.justReconfigured =
        stage.number > 0 && tick - stage.config.tick() <= stage.config.m() + lag;
    check.soonReconfigured = stage.end < plan.ticks() && stage.end - tick <= NOTICE;
    check.justBegun = tick <= stage.config.m() + lag;
    check.afterCall = plan.previous() != null;
    checks.add(check);
    return check;
  }

  private void tick(Stage stage, int tick) {
    boolean due = periods.due(tick);
    int update = periods.latest(tick);
    lastUpdate = due ? tick : lastUpdate;
    // A latency or a period that is off draws on the commands of the updates on either side.
    int nearby = periods.kinds(update - 1) | periods.kinds(update) | periods.kinds(update + 1);
    reserved |= (nearby & Period.RESERVED) != 0;
    boolean slotsDiffer = differ(stage, update) || (!due && differ(stage, update + 1));
    int first = checks.size();
    for (int ts : stage.slots) {
      if (!bands.judged(tick, ts - 1)) {
        continue;
      }
      SsCheck check = begin(stage, tick, ts);
      Period period = periods.of(update, ts);
      int asked = due ? period.asked() : 0;
      check.period = period;
      check.nominal = stage.config.k() * Chips.UNITS_PER_EIGHTH;
      check.read(bands, ts - 1, due, asked, uncertainty);
      courses.get(ts - 1).pass(check, bands.before(tick, ts - 1), asked);
      if (check.direction != 0) {
        check.stepsOfAllSlots = ++steps;
      }
      int oldest = Math.min(period.firstTick, tick - stage.config.m()) - 1;
      while (oldest < check.earlier.config.tick() && check.earlier.previous != null) {
        check.earlier = check.earlier.previous;
      }
      check.sinceUpdate = tick - lastUpdate;
      check.slotsDiffer = slotsDiffer;
      check.commandsChange =
          Integer.bitCount(period.kinds) != 1
              || periods.of(update - 1, ts).kinds != period.kinds
              || periods.of(update + 1, ts).kinds != period.kinds;
      check.reservedNear = (nearby & Period.RESERVED) != 0;
      check.reservedBefore = reserved;
    }
    if (checks.size() - first > 1) {
      List<SsCheck> together = checks.subList(first, checks.size());
      measureDistances(together, tick);
      findWrongSlots(together);
    }
  }

  /** Whether it matters to which slot each command of an update goes. */
  private boolean differ(Stage stage, int update) {
    boolean differ = Integer.bitCount(periods.kinds(update)) > 1;
    for (int ts : stage.slots) {
      differ |= periods.of(update, ts).commands == 0;
    }
    return differ && stage.slots.size() > 1;
  }

  private void measureDistances(List<SsCheck> together, int tick) {
    long sum = 0;
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (SsCheck check : together) {
      long advance = bands.before(tick, check.ts - 1);
      sum += advance;
      least = Math.min(least, advance);
      most = Math.max(most, advance);
    }
    long average = sum / together.size();
    for (SsCheck check : together) {
      long before = bands.before(tick, check.ts - 1);
      long after = before + check.direction * check.nominal;
      long own = Math.abs(before - average) + Math.abs(after - before);
      check.deviation = Course.eighths(own);
      check.widestDeviation =
          Course.eighths(Math.max(own, Math.max(most - average, average - least)));
      check.spread = Course.eighths(Math.max(most, after) - Math.min(least, after));
      check.outward = check.direction * (after - average) > 0;
      check.inward = check.direction * (before - average) < 0;
    }
  }

  /** A move that was not asked for is another slot's if that slot had to make it and did not. */
  private static void findWrongSlots(List<SsCheck> together) {
    for (SsCheck mover : together) {
      if (mover.misstep != Misstep.UNASKED && mover.misstep != Misstep.WRONG_WAY) {
        continue;
      }
      for (SsCheck loser : together) {
        if (loser.misstep == Misstep.NO_STEP && loser.direction == Long.signum(mover.move)) {
          mover.misstep = Misstep.WRONG_SLOT;
          loser.misstep = Misstep.WRONG_SLOT;
          break;
        }
      }
    }
  }
}
