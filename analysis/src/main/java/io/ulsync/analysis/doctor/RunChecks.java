package io.ulsync.analysis.doctor;

import io.ulsync.analysis.doctor.Breach.Weight;
import io.ulsync.drivers.Capabilities;
import io.ulsync.drivers.standard.AtConsole;
import io.ulsync.oracle.Capability;
import io.ulsync.oracle.text.Prose;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** {@code %TNEW}, {@code %TRUN}, {@code %TDONE} and the rounds of HOLD, in each mode. */
final class RunChecks {
  /** Long enough for a few commands to arrive while it runs in real time. */
  static final int BRIEF_RUN = 40;

  private RunChecks() {}

  static List<InterfaceCheck> of(Capabilities can) {
    List<InterfaceCheck> checks = new ArrayList<>();
    List<Specimen> specimens = Specimen.of(can);
    for (Specimen specimen : specimens) {
      checks.add(InterfaceCheck.routine("%TNEW", device -> countsAnew(device, specimen)));
      checks.add(InterfaceCheck.unusual("%TNEW", device -> replacesOneNotRun(device, specimen)));
      checks.add(InterfaceCheck.routine("%TRUN", device -> announces(device, specimen)));
      if (specimen.hasRows()) {
        checks.add(InterfaceCheck.unusual("%TNEW", device -> clearsRows(device, specimen)));
      }
      if (specimen.hasRows() && can.has(Capability.HOLD)) {
        checks.add(InterfaceCheck.routine("HOLD", device -> goesOn(device, specimen)));
      }
    }
    for (Specimen first : specimens.stream().filter(Specimen::hasRows).limit(1).toList()) {
      checks.add(InterfaceCheck.unusual("%TNEW", device -> stopsTheRun(device, first)));
    }
    if (can.has(Capability.SS)) {
      checks.add(
          new InterfaceCheck("%TRUN", InterfaceCheck.Stage.CUT_SHORT, RunChecks::longestRun));
    }
    return checks;
  }

  /** A run needs the right {@code %TDONE} only where no rows can tell it, and in closed loops. */
  private static Weight weightOfDone(Conversation device, Specimen specimen) {
    return !specimen.hasRows() || device.has(Capability.HOLD) ? Weight.FIX : Weight.WARNING;
  }

  private static void announces(Conversation device, Specimen specimen) throws Breach, IOException {
    int ticks = specimen.hasRows() ? 5 : 1;
    device.load(specimen, 0, specimen.whole());
    device.run(ticks);
    Weight weight = weightOfDone(device, specimen);
    long said = device.awaitDone(weight);
    Breach.unless(
        said == ticks,
        Clause.TDONE,
        !specimen.hasRows() && said > ticks ? Weight.WARNING : weight,
        "After a first run of " + Prose.count(ticks, "tick") + " came " + done(device) + ".");
  }

  private static String done(Conversation device) throws IOException {
    return Conversation.quote(device.console().done(device.console().now()).orElse("nothing"));
  }

  /** Reading the rows compares their counters. */
  private static void countsAnew(Conversation device, Specimen specimen)
      throws Breach, IOException {
    for (int start : specimen.hasRows() ? List.of(101, specimen.mode().wrap() - 2) : List.of(0)) {
      device.load(specimen, start, specimen.whole());
      device.run(specimen.hasRows() ? 4 : 1);
    }
  }

  private static void replacesOneNotRun(Conversation device, Specimen specimen) throws Breach {
    device.load(specimen, 0, specimen.call());
    device.order(specimen.begin(0), Clause.ANY_STATE, Weight.WARNING);
  }

  private static void clearsRows(Conversation device, Specimen specimen)
      throws Breach, IOException {
    device.load(specimen, 0, specimen.whole());
    device.run(4);
    device.load(specimen, 0, specimen.call());
    List<String> rows = device.send("AT%TGET=0,4", Weight.WARNING).startingWith("%TGET:");
    Breach.unless(
        rows.isEmpty(),
        Clause.CLEARS,
        Weight.WARNING,
        "After %TNEW and before any run, AT%TGET=0,4 gave "
            + Prose.count(rows.size(), "row")
            + ".");
  }

  private static void stopsTheRun(Conversation device, Specimen specimen)
      throws Breach, IOException {
    AtConsole console = device.console();
    device.load(specimen, 0, specimen.whole());
    device.begin(BRIEF_RUN, Clause.TRUN, Weight.WARNING);
    device.order(specimen.begin(0), Clause.ANY_STATE, Weight.WARNING);
    if (console.done(console.now()).isEmpty()) {
      Breach.unless(
          console.done(device.airEnds() + 100 * Conversation.MILLISECOND).isEmpty(),
          Clause.ANY_STATE,
          Weight.WARNING,
          "A %TNEW during a run got OK, but then came " + done(device) + ".");
    }
  }

  /** The suite's longest run is begun. In real time it would take too long, and is cut short. */
  private static void longestRun(Conversation device) throws Breach, IOException {
    try {
      stopsTheRun(device, Specimen.SS);
    } catch (Breach e) {
      // That has a check of its own.
      if (e.unanswered()) {
        throw e.weighing(Weight.WARNING, "");
      }
      device.settle();
      return;
    }
    int ticks = StorageChecks.ticks(device.console().capabilities());
    device.load(Specimen.SS, 0, Specimen.SS.whole());
    device.begin(ticks, Clause.TICKS, Weight.FIX);
    if (device
        .console()
        .done(device.console().now() + 100 * Conversation.MILLISECOND)
        .isPresent()) {
      for (int tick : List.of(0, ticks - 1)) {
        Breach.unless(
            !device.rows(tick, 1).isEmpty(),
            Clause.ROWS_STAY,
            Weight.FIX,
            "After a run of " + ticks + " ticks, tick " + tick + " has no row.");
      }
    }
    device.load(Specimen.SS, 0, List.of());
  }

  private static void goesOn(Conversation device, Specimen specimen) throws Breach, IOException {
    device.load(specimen, 0, specimen.call());
    device.run(4);
    device.awaitDone(Weight.FIX);
    device.setUp(specimen.twoTicksFrom(4), Clause.HOLD, Weight.FIX);
    device.begin(2, Clause.HOLD, Weight.FIX);
    Breach.unless(
        device.awaitDone(Weight.FIX) == 6,
        Clause.TDONE,
        Weight.FIX,
        "After runs of 4 and 2 ticks came " + done(device) + ".");
    device.finish(4);
  }
}
