package io.ulsync.analysis.doctor;

import io.ulsync.analysis.doctor.Breach.Weight;
import io.ulsync.analysis.doctor.Conversation.Row;
import io.ulsync.drivers.Capabilities;
import io.ulsync.drivers.at.Reply;
import io.ulsync.drivers.standard.AtConsole;
import io.ulsync.oracle.Capability;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.fdd.FddEvent;
import io.ulsync.oracle.fdd.FddParameter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The commands of the USTS and FDD modes. What the UE makes of them is for a run to judge. */
final class FrameModeChecks {
  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final String FDGET = "%FDGET";
  private static final long ONE_DPCH_STEP = 256_000;

  private FrameModeChecks() {}

  static List<InterfaceCheck> of(Capabilities can) {
    List<InterfaceCheck> checks = new ArrayList<>();
    if (can.has(Capability.USTS)) {
      checks.addAll(ustsRanges());
      checks.add(InterfaceCheck.routine("%USCFG", FrameModeChecks::reportsCodes));
      checks.add(InterfaceCheck.unusual("%TNEW", FrameModeChecks::countsPowerAnew));
    }
    if (can.has(Capability.FDD)) {
      checks.addAll(fddRanges());
      checks.add(InterfaceCheck.routine(FDGET, FrameModeChecks::givesEveryEvent));
      checks.add(InterfaceCheck.routine("%TNEW", FrameModeChecks::restoresDefaults));
    }
    return checks;
  }

  private static List<InterfaceCheck> ustsRanges() {
    Ranges lines = new Ranges(Specimen.USTS);
    List<String> call = Specimen.USTS.call();
    lines.takes(Clause.USCFG, List.of(), "AT%USCFG=0,0,4,1");
    lines.takes(Clause.USCFG, List.of(), "AT%USCFG=16777215,254,256,255");
    lines.takes(Clause.USCFG, List.of(), "AT%USCFG=1,255,4,2");
    lines.takes(Clause.USINIT, call, "AT%USINIT=0,307200");
    lines.takes(Clause.USINIT, call, "AT%USINIT=0,-307200");
    lines.takes(Clause.USTPC, call, "AT%USTPC=0,3,\"" + "10".repeat(15) + "\"");
    lines.refuses(
        Clause.USCFG,
        "AT%USCFG=16777216,0,64,16",
        "AT%USCFG=1,256,64,16",
        "AT%USCFG=1,0,2,1",
        "AT%USCFG=1,0,48,16",
        "AT%USCFG=1,0,512,16",
        "AT%USCFG=1,0,64,64");
    lines.refuses(Clause.USINIT, "AT%USINIT=0,307201", "AT%USINIT=0,-307201");
    lines.refuses(Clause.USTPC, "AT%USTPC=0,1,\"" + "2".repeat(15) + "\"");
    lines.refuses(Clause.BAD_PARAMETER, "AT%USCFG=1,0,64", "AT%USINIT=0,8,1", "AT%USTPC=0,1");
    return lines.checks();
  }

  private static void reportsCodes(Conversation device) throws Breach, IOException {
    device.load(Specimen.USTS, 0, Specimen.USTS.call());
    device.run(2);
    gives(device, "AT%USCFG?", "%USCFG:", 4, Clause.USCFG_QUERY);
  }

  private static void countsPowerAnew(Conversation device) throws Breach, IOException {
    for (int test = 0; test < 2; test++) {
      device.load(Specimen.USTS, 0, Specimen.USTS.whole());
      Row first = device.run(2).get(0);
      Breach.unless(
          first.numbers().get(2) == 0,
          Clause.POWER,
          Weight.WARNING,
          "A test's first row is \"" + Conversation.quote(first.text()) + "\".");
    }
  }

  /** The ranges are read from the page's table, as "0–149" or "2, 10". */
  private static List<InterfaceCheck> fddRanges() {
    Ranges lines = new Ranges(Specimen.FDD);
    for (FddParameter parameter : FddParameter.values()) {
      Clause row = Clause.row(parameter.name());
      List<Integer> ends =
          NUMBER.matcher(row.cell(1)).results().map(end -> Integer.valueOf(end.group())).toList();
      String set = "AT%FDSET=\"" + parameter + "\",";
      ends.forEach(end -> lines.takes(row, List.of(), set + end));
      lines.refuses(row, set + (ends.get(0) - 1), set + (ends.get(1) + 1));
    }
    lines.refuses(Clause.BAD_PARAMETER, "AT%FDSET=\"DPCH\"", "AT%FDSET=\"DPCH\",1,1");
    lines.refuses(Clause.FDSET, Specimen.FDD.call(), "AT%FDSET=\"NOSUCH\",0", 50, 4);
    return lines.checks();
  }

  private static void givesEveryEvent(Conversation device) throws Breach, IOException {
    device.load(Specimen.FDD, 0, Specimen.FDD.call());
    device.run(1);
    for (FddEvent event : FddEvent.values()) {
      time(device, event.name());
    }
  }

  private static void restoresDefaults(Conversation device) throws Breach, IOException {
    List<Long> times = new ArrayList<>();
    for (List<String> lines :
        List.of(List.of("AT%FDSET=\"DPCH\",0"), Specimen.FDD.call(), List.<String>of())) {
      device.load(Specimen.FDD, 0, lines);
      device.run(1);
      times.add(time(device, FddEvent.DL_DPCH.name()));
    }
    Breach.unless(
        times.contains(Trace.MISSING)
            || Math.abs(times.get(2) - times.get(0)) < ONE_DPCH_STEP
            || Math.abs(times.get(2) - times.get(1)) >= ONE_DPCH_STEP,
        Clause.CLEARS,
        Weight.FIX,
        "A test that sets nothing has DL_DPCH at "
            + times.get(2)
            + ", as the one before had with DPCH 10.");
  }

  static long time(Conversation device, String event) throws Breach {
    String name = "\"" + event + "\"";
    return gives(device, "AT%FDGET=" + name, name + ",", 1, Clause.FDGET).get(0);
  }

  private static List<Long> gives(
      Conversation device, String query, String lead, int count, Clause clause) throws Breach {
    // The suite asks for an event only in a call that is set up for it.
    Weight weight = query.contains(FDGET) ? Weight.FIX_IF_IN_SUITE : Weight.FIX;
    Reply reply = device.ok(query, clause, weight);
    return reply.startingWith(Specimen.name(query) + ":").stream()
        .filter(line -> line.contains(lead))
        .findFirst()
        .flatMap(
            line -> AtConsole.numbers(line.substring(line.indexOf(lead) + lead.length()), count))
        .orElseThrow(
            () ->
                new Breach(
                    clause, weight, query + " gave \"" + reply.quotable() + "\".", query, false));
  }
}
