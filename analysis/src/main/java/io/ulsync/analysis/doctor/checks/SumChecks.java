package io.ulsync.analysis.doctor.checks;

import io.ulsync.analysis.doctor.checks.Breach.Severity;
import io.ulsync.drivers.Capabilities;
import io.ulsync.drivers.at.Reply;
import io.ulsync.drivers.standard.AtConsole;
import io.ulsync.oracle.Capability;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;

/** Both sums of {@code %TSUM}. */
public final class SumChecks {
  private static final String TOPIC = "%TSUM";
  private static final String QUERY = "AT%TSUM?";

  /** The sum of what the device received, and that of its latest readings. */
  public record Checksums(long in, long out) {}

  private SumChecks() {}

  public static List<InterfaceCheck> of(Capabilities can, List<Fixture> declared) {
    List<InterfaceCheck> checks = new ArrayList<>();
    List<Fixture> fixtures = can.has(Capability.SUM) ? declared : List.of();
    for (Fixture fixture : fixtures) {
      checks.add(InterfaceCheck.routine(TOPIC, device -> coverTheTest(device, fixture)));
      if (fixture.hasRows() && can.has(Capability.HOLD)) {
        checks.add(InterfaceCheck.routine(TOPIC, device -> coverEveryRound(device, fixture)));
      }
    }
    for (Fixture first : fixtures.stream().limit(1).toList()) {
      checks.add(InterfaceCheck.unusual(TOPIC, device -> stayWhenAsked(device, first)));
      checks.add(InterfaceCheck.unusual("%TNEW", device -> areCleared(device, first)));
      if (first.hasRows()) {
        checks.add(InterfaceCheck.unusual(TOPIC, device -> coverNoRows(device, first)));
      }
    }
    return checks;
  }

  public static Checksums ask(Conversation device) throws Breach {
    Reply reply = device.ok(QUERY, Clause.TSUM, Severity.FIX);
    String evidence = QUERY + " gave \"" + reply.quotable() + "\".";
    return reply.startingWith("%TSUM:").stream()
        .findFirst()
        .flatMap(AtConsole::sums)
        .map(sums -> new Checksums(sums.get(0), sums.get(1)))
        .orElseThrow(() -> new Breach(Clause.TSUM, Severity.FIX, evidence));
  }

  private static long crc(List<String> lines) {
    CRC32 sum = new CRC32();
    lines.forEach(line -> sum.update(line.getBytes(StandardCharsets.ISO_8859_1)));
    return sum.getValue();
  }

  private static void agrees(
      String name, long sum, List<String> lines, Clause clause, Severity severity, String when)
      throws Breach {
    long due = crc(lines);
    String sums = String.format(Locale.ROOT, "\"%s\" is %08X where %08X is due.", name, sum, due);
    clause.require(sum == due, severity, when + ", " + sums);
  }

  /** Reads, and then asks for the sums, as a run does. */
  private static void read(Conversation device, Fixture fixture, int tick, Clause forIn)
      throws Breach {
    String query;
    Reply reply;
    if (fixture.readout() instanceof Fixture.Queries queries) {
      query = tick == 0 ? queries.first() : queries.second();
      reply = device.ok(query, queries.form(), Severity.FIX_IF_IN_SUITE);
    } else {
      query = "AT%TGET=" + tick + ",2";
      reply = device.ok(query, Clause.ROWS_STAY, device.severityOfReading(tick));
    }
    List<String> lines = reply.startingWith(Fixture.name(query) + ":");
    Checksums sums = ask(device);
    String loaded = "After " + String.join(" ", device.accepted());
    agrees("in", sums.in(), device.accepted(), forIn, Severity.FIX, loaded);
    Severity severity = lines.isEmpty() ? Severity.WARNING : Severity.FIX;
    agrees("out", sums.out(), lines, Clause.SUM_OUT, severity, "After " + query);
  }

  private static void runAndRead(Conversation device, Fixture fixture) throws Breach, IOException {
    device.load(fixture, 0, fixture.whole());
    device.run(fixture.hasRows() ? 4 : 1);
    read(device, fixture, 0, Clause.SUM_IN);
  }

  private static void coverTheTest(Conversation device, Fixture fixture)
      throws Breach, IOException {
    runAndRead(device, fixture);
    read(device, fixture, 2, Clause.ASKING);
  }

  private static void coverEveryRound(Conversation device, Fixture fixture)
      throws Breach, IOException {
    runAndRead(device, fixture);
    device.awaitDone(Severity.FIX);
    device.setUp(fixture.rows().twoTicksFrom().apply(4), Clause.HOLD, Severity.FIX);
    device.begin(2, Clause.HOLD, Severity.FIX);
    device.finish(4);
    read(device, fixture, 4, Clause.SUM_IN);
  }

  private static void stayWhenAsked(Conversation device, Fixture fixture)
      throws Breach, IOException {
    device.load(fixture, 0, fixture.whole());
    device.run(1);
    Clause.ASKING.warnUnless(
        ask(device).equals(ask(device)), "Two " + QUERY + " in a row got different sums.");
  }

  private static void areCleared(Conversation device, Fixture fixture) throws Breach, IOException {
    runAndRead(device, fixture);
    device.load(fixture, 0, List.of());
    agrees("out", ask(device).out(), List.of(), Clause.CLEARS, Severity.WARNING, "After %TNEW");
  }

  private static void coverNoRows(Conversation device, Fixture fixture) throws Breach, IOException {
    runAndRead(device, fixture);
    Reply reply = device.send("AT%TGET=100,1", Severity.WARNING);
    if (reply.ok() && reply.startingWith("%TGET:").isEmpty()) {
      String when = "After a %TGET with no rows";
      agrees("out", ask(device).out(), List.of(), Clause.EMPTY_SUM, Severity.WARNING, when);
    }
  }
}
