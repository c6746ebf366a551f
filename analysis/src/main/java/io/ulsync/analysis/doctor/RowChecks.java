package io.ulsync.analysis.doctor;

import io.ulsync.analysis.doctor.Breach.Weight;
import io.ulsync.analysis.doctor.Conversation.Row;
import io.ulsync.drivers.Capabilities;
import io.ulsync.oracle.Capability;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.text.Prose;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What {@code %TGET} gives, during a run and after it. */
final class RowChecks {
  private static final String TOPIC = "%TGET";
  private static final int TICKS = 8;

  private RowChecks() {}

  static List<InterfaceCheck> of(Capabilities can) {
    List<InterfaceCheck> checks = new ArrayList<>();
    List<Specimen> specimens = Specimen.of(can).stream().filter(Specimen::hasRows).toList();
    for (Specimen specimen : specimens) {
      checks.add(InterfaceCheck.routine(TOPIC, device -> givesThePartAskedFor(device, specimen)));
      checks.add(InterfaceCheck.routine(TOPIC, device -> repeats(device, specimen)));
      checks.add(InterfaceCheck.unusual(TOPIC, device -> stopsAtTheLastTick(device, specimen)));
    }
    for (Specimen first : specimens.stream().limit(1).toList()) {
      checks.add(InterfaceCheck.routine(TOPIC, device -> duringARun(device, first)));
    }
    if (can.has(Capability.SS)) {
      checks.add(InterfaceCheck.routine(TOPIC, RowChecks::leavesOtherSlotsEmpty));
    }
    return checks;
  }

  private static void givesThePartAskedFor(Conversation device, Specimen specimen)
      throws Breach, IOException {
    device.load(specimen, 0, specimen.whole());
    device.begin(TICKS, Clause.TRUN, Weight.FIX_IF_IN_SUITE);
    device.finish(0, 3);
    int rows = device.rows(2, 3).size();
    // A run asks again for the rest, and passes over too many.
    Breach.unless(
        rows == 3,
        Clause.TGET,
        Weight.WARNING,
        "After " + TICKS + " ticks, AT%TGET=2,3 gave " + Prose.count(rows, "row") + ".");
  }

  private static void repeats(Conversation device, Specimen specimen) throws Breach, IOException {
    device.load(specimen, 0, specimen.whole());
    Row first = device.run(TICKS).get(0);
    List<Row> again = device.rows(0, 1);

    Breach.unless(
        !again.isEmpty() && again.get(0).equals(first),
        Clause.ROWS_STAY,
        device.weightOfReading(0),
        "Tick 0 was \""
            + Conversation.quote(first.text())
            + "\", and when read again "
            + (again.isEmpty()
                ? "it was gone."
                : "\"" + Conversation.quote(again.get(0).text()) + "\"."));
  }

  private static void stopsAtTheLastTick(Conversation device, Specimen specimen)
      throws Breach, IOException {
    device.load(specimen, 0, specimen.whole());
    device.run(TICKS);
    String query = "AT%TGET=" + TICKS + ",4";
    List<String> rows = device.ok(query, Clause.YET_TO_RUN, Weight.WARNING).startingWith("%TGET:");
    Breach.unless(
        rows.isEmpty(),
        Clause.YET_TO_RUN,
        Weight.WARNING,
        "After " + TICKS + " ticks, " + query + " gave " + Prose.count(rows.size(), "row") + ".");
  }

  /** A run takes each row as it first comes, so one that is given too early is a wrong reading. */
  private static void duringARun(Conversation device, Specimen specimen)
      throws Breach, IOException {
    int most = Math.min(Conversation.MOST_ROWS, device.console().capabilities().maxTicks());
    device.load(specimen, 0, specimen.whole());
    device.begin(most, Clause.TRUN, Weight.FIX);
    boolean over =
        device.console().done(device.console().now() + 80 * Conversation.MILLISECOND).isPresent();
    List<Row> early = device.rows(0, most);
    if (over && early.size() >= most) {
      return;
    }
    int last = Math.min(early.size(), most) - 1;
    device.finish(most - 1);
    for (Row late : last < 0 ? List.<Row>of() : device.rows(last, 1).stream().limit(1).toList()) {
      Breach.unless(
          alike(early.get(last), late),
          Clause.YET_TO_RUN,
          Weight.FIX,
          "During a run tick "
              + last
              + " was \""
              + Conversation.quote(early.get(last).text())
              + "\", and after it \""
              + Conversation.quote(late.text())
              + "\".");
    }
  }

  private static boolean alike(Row one, Row other) {
    return IntStream.range(0, one.numbers().size())
        .allMatch(i -> SymbolChecks.move(one.numbers().get(i), other.numbers().get(i)) == '.');
  }

  private static void leavesOtherSlotsEmpty(Conversation device) throws Breach, IOException {
    device.load(Specimen.SS, 0, Specimen.SS.call());
    Row row = device.run(1).get(0);
    // A reading in only some of them is the UE's own doing, which is for a run to judge.
    Breach.unless(
        row.numbers().subList(2, 7).contains(Trace.MISSING),
        Clause.SILENT_SLOT,
        Weight.FIX,
        "With only TS1 in the uplink, a row is \"" + Conversation.quote(row.text()) + "\".");
  }
}
