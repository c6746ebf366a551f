package io.ulsync.drivers;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.PathDelay;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.fdd.FddEvent;
import io.ulsync.oracle.fdd.FddParameter;
import io.ulsync.oracle.fdd.FddPlan;
import io.ulsync.oracle.ss.Command;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.SsScript;
import io.ulsync.oracle.ss.SsSymbols;
import io.ulsync.oracle.usts.UstsScript;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Plans of every kind, which a conformant UE passes. */
public final class Plans {
  private Plans() {}

  /** One SS symbol in TS4, one uplink slot, k 2 and M 1. */
  public static SsScript call() {
    SsScript script = new SsScript();
    script.uplink(List.of(List.of(1)));
    script.downlink(
        List.of(new DownlinkSlot(4, 16, Modulation.QPSK, SsSymbols.ONE, 0, 1, List.of(1))));
    script.stepSize(2);
    script.period(1);
    return script;
  }

  /** Commands up in all but the last three of its ticks. */
  public static Plan up(int ticks) {
    SsScript script = call();
    script.command(List.of(Map.of(1, Command.UP)), ticks - 3);
    return script.build().orElseThrow();
  }

  /** Changing commands to two or three slots, with a change of k in mid-call. */
  public static Plan ss(Random random) {
    SsScript script = call();
    script.startAt(random.nextBoolean() ? 8170 : random.nextInt(8192));
    script.uplink(List.of(random.nextBoolean() ? List.of(1, 2) : List.of(1, 2, 3)));
    script.downlink(
        List.of(new DownlinkSlot(5, 16, Modulation.QPSK, SsSymbols.ONE, 2, 3, List.of(3, 1, 2))));
    script.period(1 + random.nextInt(3));
    script.shuffle(20 + random.nextInt(80));
    script.awaitRadioFrame();
    script.stepSize(3 + random.nextInt(3));
    script.shuffle(15 + random.nextInt(80));
    return script.build().orElseThrow();
  }

  public static UstsScript cell() {
    UstsScript script = new UstsScript();
    script.openCell(4711);
    script.give(script.cell().allocate(64));
    return script;
  }

  public static Plan usts(Random random) {
    UstsScript script = cell();
    script.startAt(random.nextInt(4096));
    script.message(1 + random.nextInt(40));
    script.track(true, "100", 10 + random.nextInt(20));
    script.track(false, "110", 10 + random.nextInt(20));
    return script.build().orElseThrow();
  }

  public static Plan fdd(Random random) {
    return new FddPlan(
        Map.of(
            FddParameter.DPCH,
            random.nextInt(150),
            FddParameter.ACCESSSLOT,
            random.nextInt(15),
            FddParameter.AICHTIMING,
            1),
        List.of(FddEvent.UL_DPDCH, FddEvent.MESSAGE, FddEvent.E_HICH, FddEvent.HS_DPCCH));
  }

  public static Plan ssLoop(Random random) {
    SsScript script = call();
    script.startAt(random.nextInt(8192));
    script.period(2);
    script.loop(path());
    return script.build().orElseThrow();
  }

  public static Plan ustsLoop(Random random) {
    UstsScript script = cell();
    script.startAt(random.nextInt(4096));
    script.loop(path());
    return script.build().orElseThrow();
  }

  private static PathDelay path() {
    return new PathDelay(Chips.whole(1), List.of(new PathDelay.Leg(Chips.whole(1), 40)));
  }

  /** One plan of each kind. */
  public static List<Plan> all(Random random) {
    return List.of(ss(random), usts(random), fdd(random), ssLoop(random), ustsLoop(random));
  }
}
