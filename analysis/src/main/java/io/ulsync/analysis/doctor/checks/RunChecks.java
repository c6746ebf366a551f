package io.ulsync.analysis.doctor.checks;

import io.ulsync.analysis.doctor.checks.Breach.Severity;
import io.ulsync.drivers.Capabilities;
import io.ulsync.oracle.Capability;
import io.ulsync.oracle.text.Prose;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** {@code %TNEW}, {@code %TRUN}, {@code %TDONE} and the rounds of HOLD, in each mode. */
public final class RunChecks {
  /** Long enough for a few commands to arrive while it runs in real time. */
  static final int BRIEF_RUN = 40;

  private RunChecks() {}

  public static List<InterfaceCheck> of(Capabilities can, List<Fixture> declared) {
    List<InterfaceCheck> checks = new ArrayList<>();
    for (Fixture fixture : declared) {
      checks.add(InterfaceCheck.routine("%TNEW", device -> countsAnew(device, fixture)));
      checks.add(InterfaceCheck.unusual("%TNEW", device -> replacesOneNotRun(device, fixture)));
      checks.add(InterfaceCheck.routine("%TRUN", device -> announces(device, fixture)));
      if (fixture.hasRows()) {
        checks.add(InterfaceCheck.unusual("%TNEW", device -> clearsRows(device, fixture)));
      }
      if (fixture.hasRows() && can.has(Capability.HOLD)) {
        checks.add(InterfaceCheck.routine("HOLD", device -> goesOn(device, fixture)));
      }
    }
    for (Fixture first : declared.stream().filter(Fixture::hasRows).limit(1).toList()) {
      checks.add(InterfaceCheck.unusual("%TNEW", device -> stopsTheRun(device, first)));
    }
    return checks;
  }

  /** A run relies on {@code %TDONE} only in a mode without rows, and in closed loops. */
  private static Severity severityOfDone(Conversation device, Fixture fixture) {
    return !fixture.hasRows() || device.has(Capability.HOLD) ? Severity.FIX : Severity.WARNING;
  }

  private static void announces(Conversation device, Fixture fixture) throws Breach, IOException {
    int ticks = fixture.hasRows() ? 5 : 1;
    device.load(fixture, 0, fixture.whole());
    device.run(ticks);
    Severity severity = severityOfDone(device, fixture);
    long said = device.awaitDone(severity);
    Clause.TDONE.require(
        said == ticks,
        !fixture.hasRows() && said > ticks ? Severity.WARNING : severity,
        "After a first run of " + Prose.count(ticks, "tick") + " came " + done(device) + ".");
  }

  private static String done(Conversation device) throws IOException {
    return Conversation.abridged(device.doneWithin(0).orElse("nothing"));
  }

  /** The counter starts where it is told, and wraps. Reading a row checks its counter. */
  private static void countsAnew(Conversation device, Fixture fixture) throws Breach, IOException {
    for (int start : fixture.hasRows() ? List.of(101, fixture.mode().wrap() - 2) : List.of(0)) {
      device.load(fixture, start, fixture.whole());
      device.run(fixture.hasRows() ? 4 : 1);
    }
  }

  private static void replacesOneNotRun(Conversation device, Fixture fixture) throws Breach {
    device.load(fixture, 0, fixture.call());
    device.change(fixture.begin(0), Clause.ANY_STATE, Severity.WARNING);
  }

  private static void clearsRows(Conversation device, Fixture fixture) throws Breach, IOException {
    device.load(fixture, 0, fixture.whole());
    device.run(4);
    device.load(fixture, 0, fixture.call());
    int rows = device.send("AT%TGET=0,4", Severity.WARNING).startingWith("%TGET:").size();
    String evidence =
        "After %TNEW and before any run, AT%TGET=0,4 gave " + Prose.count(rows, "row");
    Clause.CLEARS.warnUnless(rows == 0, evidence + ".");
  }

  private static void stopsTheRun(Conversation device, Fixture fixture) throws Breach, IOException {
    device.load(fixture, 0, fixture.whole());
    device.begin(BRIEF_RUN, Clause.TRUN, Severity.WARNING);
    device.change(fixture.begin(0), Clause.ANY_STATE, Severity.WARNING);
    if (device.doneWithin(0).isEmpty()) {
      Clause.ANY_STATE.warnUnless(
          device.console().done(device.airEnds() + 100 * Conversation.MILLISECOND).isEmpty(),
          "A %TNEW during a run got OK, but then came " + done(device) + ".");
    }
  }

  /** Begins a run of this many ticks. In real time it would take too long, and is cut short. */
  public static void longRun(Conversation device, Fixture fixture, int ticks)
      throws Breach, IOException {
    try {
      stopsTheRun(device, fixture);
    } catch (Breach e) {
      // Another check reports this. Without it, the long run could not be stopped.
      if (e.unanswered()) {
        throw e.withSeverity(Severity.WARNING);
      }
      device.settle();
      return;
    }
    device.load(fixture, 0, fixture.whole());
    device.begin(ticks, Clause.TICKS, Severity.FIX);
    if (device.doneWithin(100).isPresent()) {
      for (int tick : List.of(0, ticks - 1)) {
        Clause.ROWS_STAY.require(
            !device.rows(tick, 1).isEmpty(),
            Severity.FIX,
            "After a run of " + ticks + " ticks, tick " + tick + " has no row.");
      }
    }
    device.load(fixture, 0, List.of());
  }

  private static void goesOn(Conversation device, Fixture fixture) throws Breach, IOException {
    device.load(fixture, 0, fixture.call());
    device.run(4);
    device.awaitDone(Severity.FIX);
    device.setUp(fixture.rows().twoTicksFrom().apply(4), Clause.HOLD, Severity.FIX);
    device.begin(2, Clause.HOLD, Severity.FIX);
    Clause.TDONE.require(
        device.awaitDone(Severity.FIX) == 6,
        Severity.FIX,
        "After runs of 4 and 2 ticks came " + done(device) + ".");
    device.finish(4);
  }
}
