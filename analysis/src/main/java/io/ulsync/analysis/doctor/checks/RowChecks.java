package io.ulsync.analysis.doctor.checks;

import io.ulsync.analysis.doctor.checks.Breach.Severity;
import io.ulsync.analysis.doctor.checks.Conversation.Row;
import io.ulsync.oracle.text.Prose;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What {@code %TGET} gives, during a run and after it. */
public final class RowChecks {
  private static final String TOPIC = "%TGET";
  private static final int TICKS = 8;

  private RowChecks() {}

  public static List<InterfaceCheck> of(List<Fixture> declared) {
    List<InterfaceCheck> checks = new ArrayList<>();
    List<Fixture> fixtures = declared.stream().filter(Fixture::hasRows).toList();
    for (Fixture fixture : fixtures) {
      checks.add(InterfaceCheck.routine(TOPIC, device -> givesThePartAskedFor(device, fixture)));
      checks.add(InterfaceCheck.routine(TOPIC, device -> repeats(device, fixture)));
      checks.add(InterfaceCheck.unusual(TOPIC, device -> stopsAtTheLastTick(device, fixture)));
    }
    for (Fixture first : fixtures.stream().limit(1).toList()) {
      checks.add(InterfaceCheck.routine(TOPIC, device -> duringARun(device, first)));
    }
    return checks;
  }

  private static void givesThePartAskedFor(Conversation device, Fixture fixture)
      throws Breach, IOException {
    device.load(fixture, 0, fixture.whole());
    device.begin(TICKS, Clause.TRUN, Severity.FIX_IF_IN_SUITE);
    device.finish(0, 3);
    int rows = device.rows(2, 3).size();
    // Only a warning: a run asks again for missing rows, and ignores extra ones.
    Clause.TGET.warnUnless(
        rows == 3, "After " + TICKS + " ticks, AT%TGET=2,3 gave " + Prose.count(rows, "row") + ".");
  }

  private static void repeats(Conversation device, Fixture fixture) throws Breach, IOException {
    device.load(fixture, 0, fixture.whole());
    Row first = device.run(TICKS).get(0);
    List<Row> again = device.rows(0, 1);
    String second = again.isEmpty() ? "it was gone" : Prose.quote(again.get(0).text());
    Clause.ROWS_STAY.require(
        !again.isEmpty() && again.get(0).equals(first),
        device.severityOfReading(0),
        "Tick 0 was " + Prose.quote(first.text()) + ", and when read again " + second + ".");
  }

  private static void stopsAtTheLastTick(Conversation device, Fixture fixture)
      throws Breach, IOException {
    device.load(fixture, 0, fixture.whole());
    device.run(TICKS);
    String query = "AT%TGET=" + TICKS + ",4";
    List<String> rows =
        device.ok(query, Clause.YET_TO_RUN, Severity.WARNING).startingWith("%TGET:");
    Clause.YET_TO_RUN.warnUnless(
        rows.isEmpty(),
        "After " + TICKS + " ticks, " + query + " gave " + Prose.count(rows.size(), "row") + ".");
  }

  /** A run takes each row as it first comes, so one that is given too early is a wrong reading. */
  private static void duringARun(Conversation device, Fixture fixture) throws Breach, IOException {
    int most = Math.min(Conversation.MOST_ROWS, device.console().capabilities().maxTicks());
    device.load(fixture, 0, fixture.whole());
    device.begin(most, Clause.TRUN, Severity.FIX);
    boolean over = device.doneWithin(80).isPresent();
    List<Row> early = device.rows(0, most);
    if (over && early.size() >= most) {
      return;
    }
    int last = Math.min(early.size(), most) - 1;
    device.finish(most - 1);
    List<Row> again = last < 0 ? List.of() : device.rows(last, 1);
    if (!again.isEmpty()) {
      Row first = early.get(last);
      Row late = again.get(0);
      String texts = Prose.quote(first.text()) + ", and after it " + Prose.quote(late.text());
      Clause.YET_TO_RUN.require(
          alike(first, late), Severity.FIX, "During a run tick " + last + " was " + texts + ".");
    }
  }

  private static boolean alike(Row one, Row other) {
    return IntStream.range(0, one.numbers().size()).allMatch(i -> other.moveSince(one, i) == '.');
  }
}
