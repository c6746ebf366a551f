package io.ulsync.analysis.doctor;

import io.ulsync.analysis.doctor.Breach.Weight;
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
final class SumChecks {
  private static final String TOPIC = "%TSUM";
  private static final String QUERY = "AT%TSUM?";

  record Checksums(long in, long out) {}

  private SumChecks() {}

  static List<InterfaceCheck> of(Capabilities can) {
    List<InterfaceCheck> checks = new ArrayList<>();
    List<Specimen> specimens = can.has(Capability.SUM) ? Specimen.of(can) : List.of();
    for (Specimen specimen : specimens) {
      checks.add(InterfaceCheck.routine(TOPIC, device -> coverTheTest(device, specimen)));
      if (specimen.hasRows() && can.has(Capability.HOLD)) {
        checks.add(InterfaceCheck.routine(TOPIC, device -> coverEveryRound(device, specimen)));
      }
    }
    for (Specimen first : specimens.stream().limit(1).toList()) {
      checks.add(InterfaceCheck.unusual(TOPIC, device -> stayWhenAsked(device, first)));
      checks.add(InterfaceCheck.unusual("%TNEW", device -> areCleared(device, first)));
      if (first.hasRows()) {
        checks.add(InterfaceCheck.unusual(TOPIC, device -> coverNoRows(device, first)));
      }
    }
    return checks;
  }

  static Checksums ask(Conversation device) throws Breach {
    Reply reply = device.ok(QUERY, Clause.TSUM, Weight.FIX);
    return reply.startingWith("%TSUM:").stream()
        .findFirst()
        .flatMap(AtConsole::sums)
        .map(sums -> new Checksums(sums.get(0), sums.get(1)))
        .orElseThrow(
            () ->
                new Breach(Clause.TSUM, Weight.FIX, QUERY + " gave \"" + reply.quotable() + "\"."));
  }

  private static long crc(List<String> lines) {
    CRC32 sum = new CRC32();
    lines.forEach(line -> sum.update(line.getBytes(StandardCharsets.ISO_8859_1)));
    return sum.getValue();
  }

  private static void agrees(
      String name, long sum, List<String> lines, Clause clause, Weight weight, String when)
      throws Breach {
    Breach.unless(
        sum == crc(lines),
        clause,
        weight,
        String.format(
            Locale.ROOT, "%s, \"%s\" is %08X where %08X is due.", when, name, sum, crc(lines)));
  }

  /** Reads, and then asks for the sums, as a run does. */
  private static void read(Conversation device, Specimen specimen, int tick, Clause forIn)
      throws Breach {
    String query =
        specimen.hasRows()
            ? "AT%TGET=" + tick + ",2"
            : "AT%FDGET=\"" + (tick == 0 ? "DL_DPCH" : "UL_DPCCH") + "\"";
    List<String> lines =
        device
            .ok(
                query,
                specimen.hasRows() ? Clause.ROWS_STAY : Clause.FDGET,
                specimen.hasRows() ? device.weightOfReading(tick) : Weight.FIX_IF_IN_SUITE)
            .startingWith(Specimen.name(query) + ":");
    Checksums sums = ask(device);
    String loaded = "After " + String.join(" ", device.accepted());
    agrees("in", sums.in(), device.accepted(), forIn, Weight.FIX, loaded);
    agrees(
        "out",
        sums.out(),
        lines,
        Clause.SUM_OUT,
        lines.isEmpty() ? Weight.WARNING : Weight.FIX,
        "After " + query);
  }

  private static void runAndRead(Conversation device, Specimen specimen)
      throws Breach, IOException {
    device.load(specimen, 0, specimen.whole());
    device.run(specimen.hasRows() ? 4 : 1);
    read(device, specimen, 0, Clause.SUM_IN);
  }

  private static void coverTheTest(Conversation device, Specimen specimen)
      throws Breach, IOException {
    runAndRead(device, specimen);
    read(device, specimen, 2, Clause.ASKING);
  }

  private static void coverEveryRound(Conversation device, Specimen specimen)
      throws Breach, IOException {
    runAndRead(device, specimen);
    device.awaitDone(Weight.FIX);
    device.setUp(specimen.twoTicksFrom(4), Clause.HOLD, Weight.FIX);
    device.begin(2, Clause.HOLD, Weight.FIX);
    device.finish(4);
    read(device, specimen, 4, Clause.SUM_IN);
  }

  private static void stayWhenAsked(Conversation device, Specimen specimen)
      throws Breach, IOException {
    device.load(specimen, 0, specimen.whole());
    device.run(1);
    Breach.unless(
        ask(device).equals(ask(device)),
        Clause.ASKING,
        Weight.WARNING,
        "Two " + QUERY + " in a row got different sums.");
  }

  private static void areCleared(Conversation device, Specimen specimen)
      throws Breach, IOException {
    runAndRead(device, specimen);
    device.load(specimen, 0, List.of());
    agrees("out", ask(device).out(), List.of(), Clause.CLEARS, Weight.WARNING, "After %TNEW");
  }

  private static void coverNoRows(Conversation device, Specimen specimen)
      throws Breach, IOException {
    runAndRead(device, specimen);
    Reply reply = device.send("AT%TGET=100,1", Weight.WARNING);
    if (reply.ok() && reply.startingWith("%TGET:").isEmpty()) {
      String when = "After a %TGET with no rows";
      agrees("out", ask(device).out(), List.of(), Clause.EMPTY_SUM, Weight.WARNING, when);
    }
  }
}
