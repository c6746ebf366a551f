package io.ulsync.drivers.csv;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.PathDelay;
import io.ulsync.oracle.fdd.FddEvent;
import io.ulsync.oracle.fdd.FddParameter;
import io.ulsync.oracle.fdd.FddPlan;
import io.ulsync.oracle.ss.Command;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.ss.SsScript;
import io.ulsync.oracle.ss.SsSymbols;
import io.ulsync.oracle.usts.OvsfCode;
import io.ulsync.oracle.usts.UstsCodes;
import io.ulsync.oracle.usts.UstsPlan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Small plans for the tests of files and profiles. */
public final class Samples {
  private Samples() {}

  /** TS1 goes up and TS2 down; halfway, k goes from 1 to 2. */
  public static SsPlan ss(int start, int half) {
    SsScript script = call(start);
    script.command(List.of(Map.of(1, Command.UP, 2, Command.DOWN)), half);
    script.awaitRadioFrame();
    script.stepSize(2);
    script.command(List.of(Map.of(1, Command.DOWN, 2, Command.UP)), half);
    return script.build().orElseThrow();
  }

  /** TS1 and TS2 for exactly this many ticks, with no commands. */
  public static SsPlan quiet(int start, int ticks) {
    return new SsPlan(start, ticks, List.of(call(start).config()), List.of(), List.of(), null);
  }

  public static SsPlan loop() {
    SsScript script = call(0);
    script.uplink(List.of(List.of(1)));
    script.loop(new PathDelay(Chips.ZERO, List.of(new PathDelay.Leg(Chips.whole(1), 60))));
    return script.build().orElseThrow();
  }

  private static SsScript call(int start) {
    SsScript script = new SsScript();
    script.startAt(start);
    script.uplink(List.of(List.of(1, 2)));
    script.downlink(
        List.of(new DownlinkSlot(4, 16, Modulation.QPSK, SsSymbols.ONE, 1, 2, List.of(1, 2))));
    script.stepSize(1);
    script.period(1);
    return script;
  }

  public static UstsPlan usts() {
    return new UstsPlan(
        4094,
        6,
        new UstsCodes(1234, new OvsfCode(256, 0), new OvsfCode(64, 16)),
        List.of(new UstsPlan.FachMessage(0, -4)),
        List.of(new UstsPlan.TpcField(2, 3, "000000000000001111111111111111")),
        List.of(),
        null);
  }

  public static FddPlan fdd() {
    return new FddPlan(Map.of(FddParameter.DPCH, 4), List.of(FddEvent.DL_DPCH, FddEvent.UL_DPCCH));
  }

  public static String example(String name) throws IOException {
    return Files.readString(Path.of("..", "examples", "benches", name));
  }
}
