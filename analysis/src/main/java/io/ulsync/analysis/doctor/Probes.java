package io.ulsync.analysis.doctor;

import io.ulsync.drivers.Capabilities;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.fdd.FddEvent;
import io.ulsync.oracle.fdd.FddParameter;
import io.ulsync.oracle.fdd.FddPlan;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.SsScript;
import io.ulsync.oracle.ss.SsSymbols;
import io.ulsync.oracle.usts.UstsScript;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The short tests with which the doctor examines a bench. Each uses the first column. */
final class Probes {
  private static final int STILL_TICKS = 200;

  private Probes() {}

  /** The first procedure that a device offers. */
  static Optional<Procedure> procedure(Capabilities capabilities) {
    return Arrays.stream(Procedure.values())
        .filter(procedure -> capabilities.tokens().contains(procedure.name()))
        .findFirst();
  }

  static Plan moving(Procedure procedure) {
    return switch (procedure) {
      case SS -> ss(script -> script.shuffle(24));
      case USTS ->
          usts(
              script -> {
                script.track(true, "10", 8);
                script.track(false, "10", 8);
              });
      case FDD ->
          new FddPlan(Map.of(FddParameter.DPCH, 10), List.of(FddEvent.DL_DPCH, FddEvent.UL_DPCCH));
    };
  }

  /** For SS or USTS: a test in which nothing may move. */
  static Plan still(Procedure procedure) {
    return procedure == Procedure.SS
        ? ss(script -> script.command(List.of(Map.of()), STILL_TICKS))
        : usts(script -> script.idle(STILL_TICKS));
  }

  private static Plan ss(Consumer<SsScript> commands) {
    SsScript script = new SsScript();
    script.uplink(List.of(List.of(1)));
    script.downlink(
        List.of(new DownlinkSlot(4, 16, Modulation.QPSK, SsSymbols.ONE, 0, 1, List.of(1))));
    script.stepSize(4);
    script.period(1);
    commands.accept(script);
    return script.build().orElseThrow();
  }

  private static Plan usts(Consumer<UstsScript> commands) {
    UstsScript script = new UstsScript();
    script.openCell(1);
    script.give(script.cell().allocate(64));
    commands.accept(script);
    return script.build().orElseThrow();
  }
}
