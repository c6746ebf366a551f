package io.ulsync.analysis.doctor;

import io.ulsync.analysis.doctor.Breach.Weight;
import io.ulsync.analysis.doctor.Conversation.Row;
import io.ulsync.drivers.Capabilities;
import io.ulsync.drivers.at.Reply;
import io.ulsync.oracle.Capability;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.text.Prose;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The error codes that belong to no one set-up line, and that a refusal changes nothing. */
final class ErrorChecks {
  private static final String TOPIC = "errors";
  private static final Map<Integer, Clause> CODES =
      Map.of(3, Clause.WRONG_STATE, 4, Clause.NOT_SUPPORTED, 50, Clause.BAD_PARAMETER);

  private ErrorChecks() {}

  static List<InterfaceCheck> of(Capabilities can) {
    List<Specimen> specimens = Specimen.of(can);
    if (specimens.isEmpty()) {
      return List.of();
    }
    List<InterfaceCheck> checks = new ArrayList<>();
    for (Specimen specimen : specimens) {
      checks.addAll(commonCommands(specimen, specimens));
      for (Specimen other : specimens) {
        if (!other.equals(specimen)) {
          checks.add(InterfaceCheck.wrong(TOPIC, device -> ofAnotherMode(device, specimen, other)));
        }
      }
    }
    Specimen first = specimens.get(0);
    if (first.hasRows()) {
      checks.add(InterfaceCheck.wrong(TOPIC, device -> duringARun(device, first)));
    }
    if (first.is(Procedure.SS)) {
      checks.add(InterfaceCheck.wrong(TOPIC, ErrorChecks::changesNothing));
    }
    checks.add(InterfaceCheck.wrong(TOPIC, device -> plainError(device, "AT%TNOSUCH")));
    // Last, as the likeliest to bring a device down.
    checks.add(InterfaceCheck.wrong(TOPIC, device -> tooLong(device, first)));
    return checks;
  }

  private static List<InterfaceCheck> commonCommands(Specimen specimen, List<Specimen> declared) {
    Ranges lines = new Ranges(specimen);
    lines.refuses(specimen.counterClause(), specimen.begin(specimen.mode().wrap()));
    if (specimen.equals(declared.get(0))) {
      lines.refuses(specimen.counterClause(), specimen.begin(-1));
      lines.refuses(
          Clause.BAD_PARAMETER,
          "AT%TNEW=\"" + specimen.mode() + "\"",
          specimen.begin(0) + ",0",
          "AT%TRUN=",
          "AT%TRUN=1,1");
      if (specimen.hasRows()) {
        lines.refuses(Clause.BAD_PARAMETER, specimen.call(), "AT%TGET=0", 50, 3);
        lines.refuses(Clause.BAD_PARAMETER, specimen.call(), "AT%TGET=-1,1", 50, 3);
      }
      lines.refuses(Clause.BAD_PARAMETER, specimen.call(), "AT%TNEW=\"NOSUCH\",0", 50, 4);
      Stream.of(Specimen.SS, Specimen.USTS, Specimen.FDD)
          .filter(mode -> !declared.contains(mode))
          .forEach(
              mode -> lines.refuses(Clause.NOT_SUPPORTED, specimen.call(), mode.begin(0), 4, 50));
    }
    return lines.checks();
  }

  static boolean hasCode(Reply reply, int code) {
    return reply.result().matches("\\+CME ERROR: *" + code);
  }

  /** The clause forbids this line. Any of the codes will do, and the first is the plainest. */
  static void refuses(Conversation device, String line, Clause clause, Integer... codes)
      throws Breach {
    hasAnyCode(device.provoke(line), clause, codes);
  }

  private static void hasAnyCode(Reply reply, Clause clause, Integer... codes) throws Breach {
    Breach.unless(
        Arrays.stream(codes).anyMatch(code -> hasCode(reply, code)),
        reply.ok() ? clause : Objects.requireNonNull(CODES.get(codes[0])),
        Weight.WARNING,
        Conversation.got(reply) + " where +CME ERROR: " + codes[0] + " is due.");
  }

  private static void ofAnotherMode(Conversation device, Specimen loaded, Specimen other)
      throws Breach {
    device.given(loaded, List.of());
    refuses(device, other.call().get(0), Clause.WRONG_STATE, 3);
  }

  private static void duringARun(Conversation device, Specimen specimen)
      throws Breach, IOException {
    int ticks = RunChecks.BRIEF_RUN;
    device.load(specimen, 0, specimen.call());
    device.begin(ticks, Clause.TRUN, Weight.WARNING);
    Reply reply = device.provoke(specimen.twoTicksFrom(ticks - 2));
    // A fast device has ended its run by then, with or without saying so.
    boolean wasRunning =
        device.console().done(device.console().now()).isEmpty()
            && device.rows(ticks - 1, 1).isEmpty();
    device.finish(ticks - 1);
    if (wasRunning) {
      hasAnyCode(reply, Clause.WRONG_STATE, 3);
    }
  }

  /** Each line goes wrong only at its end, when a hasty parser has acted on the rest. */
  private static void changesNothing(Conversation device) throws Breach, IOException {
    Specimen ss = Specimen.SS;
    String due = outcome(device, List.of());
    for (String line :
        List.of(
            ss.begin(8192),
            "AT%SSCFG=2,1,9",
            "AT%SSDL=0,16,2,1,0,1,17",
            "AT%SSUL=2,7",
            Specimen.symbols(0, "0018"))) {
      String seen = outcome(device, List.of(line));
      Breach.unless(
          seen.isEmpty() || seen.equals(due) || !outcome(device, List.of()).equals(due),
          Clause.REFUSED,
          Weight.WARNING,
          "After " + line + " was refused, a test gave " + seen + ". Without it, " + due + ".");
    }
  }

  /** How the specimen runs after these lines; empty if one of them is not refused. */
  private static String outcome(Conversation device, List<String> wrong)
      throws Breach, IOException {
    device.load(Specimen.SS, 0, Specimen.SS.whole());
    for (String line : wrong) {
      if (device.provoke(line).ok()) {
        return "";
      }
    }
    try {
      List<Row> rows = device.run(8);
      long slots = rows.get(7).numbers().stream().skip(1).filter(n -> n != Trace.MISSING).count();
      return "the moves ["
          + SymbolChecks.moves(rows)
          + "] and "
          + Prose.count(slots, "slot")
          + (device.has(Capability.SUM)
              ? String.format(Locale.ROOT, ", with \"in\" at %08X", SumChecks.ask(device).in())
              : "");
    } catch (Breach e) {
      if (wrong.isEmpty() || e.unanswered()) {
        throw e;
      }
      device.settle();
      return "this: " + e.evidence().replaceFirst("\\.$", "");
    }
  }

  private static void plainError(Conversation device, String line) throws Breach {
    Reply reply = device.provoke(line);
    Breach.unless(
        reply.result().equals("ERROR"),
        Clause.PLAIN_ERROR,
        Weight.WARNING,
        Conversation.got(reply) + ".");
  }

  private static void tooLong(Conversation device, Specimen specimen) throws Breach {
    int longest = device.console().line();
    if (longest == device.console().longestSent()) {
      String begin = specimen.begin(0);
      plainError(device, begin + "0".repeat(Math.max(0, longest + 1 - begin.length())));
    }
  }
}
