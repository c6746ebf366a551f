package io.ulsync.analysis.doctor.checks;

import io.ulsync.analysis.doctor.checks.Breach.Severity;
import io.ulsync.drivers.Capabilities;
import io.ulsync.drivers.Identity;
import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.at.Reply;
import io.ulsync.oracle.text.Prose;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The framing, the echo, the identity and {@code %TCAP}. */
public final class LineChecks {
  public static final int SHORTEST_LINE = 80;
  private static final String IDENTITY_TOPIC = "+CGMI..+CGSN";
  private static final int FEWEST_TICKS = 1024;
  private static final Pattern BAD_END = Pattern.compile("(%TCAP:|OK)[^\\r\\n]*+(?!\\r\\n)");

  private LineChecks() {}

  public static List<InterfaceCheck> of(Capabilities can, Identity identity) {
    List<InterfaceCheck> checks = new ArrayList<>();
    checks.add(InterfaceCheck.routine("framing", LineChecks::lineEnds));
    for (String command : List.of("AT", "AT+CMEE=1")) {
      checks.add(
          InterfaceCheck.routine(
              "framing", device -> device.ok(command, Clause.ALWAYS, Severity.WARNING)));
    }
    checks.add(InterfaceCheck.routine("echo", device -> echo(device, true)));
    checks.add(InterfaceCheck.routine("echo", device -> echo(device, false)));
    checks.add(identifies("AT+CGMI", identity.maker()));
    checks.add(identifies("AT+CGMM", identity.model()));
    checks.add(identifies("AT+CGMR", identity.firmware()));
    checks.add(identifies("AT+CGSN", identity.serial()));
    checks.add(InterfaceCheck.unusual(IDENTITY_TOPIC, device -> sameIdentity(device, identity)));
    checks.add(InterfaceCheck.routine("%TCAP", LineChecks::longEnough));
    checks.add(InterfaceCheck.routine("%TCAP", device -> enoughTicks(can.maxTicks())));
    return checks;
  }

  private static void lineEnds(Conversation device) throws Breach, IOException {
    String bytes = device.console().bytes("AT%TCAP?");
    Clause.RESULT_CODE.warnUnless(
        !BAD_END.matcher(bytes).find(),
        "A line is not ended by CR LF in " + Prose.quote(Transcript.printable(bytes)) + ".");
  }

  /** This only warns. Where a run relies on the echo, each set-up line of every check tests it. */
  private static void echo(Conversation device, boolean on) throws Breach {
    String command = on ? "ATE1" : "ATE0";
    Reply switched = device.send(command, Severity.WARNING);
    Reply next = device.send("AT+CMEE=1", Severity.WARNING);
    device.send(device.console().reliesOnEcho() ? "ATE1" : "ATE0", Severity.WARNING);
    Clause.ALWAYS.warnUnless(switched.ok(), Conversation.got(switched) + ".");
    if (on && !next.echoed()) {
      for (String line : next.lines()) {
        Clause.ECHO_EXACT.warnUnless(
            !line.toUpperCase(Locale.ROOT).contains("CMEE"),
            "After ATE1, AT+CMEE=1 was echoed as " + Conversation.abridged(line) + ".");
      }
      throw new Breach(
          Clause.ECHO_SWITCH, Severity.WARNING, "After ATE1, AT+CMEE=1 was not echoed.");
    }
    Clause.ECHO_SWITCH.warnUnless(on || !next.echoed(), "After ATE0 it still echoes.");
  }

  private static InterfaceCheck identifies(String command, String known) {
    return InterfaceCheck.routine(
        IDENTITY_TOPIC,
        device -> {
          device.ok(command, Clause.ALWAYS, Severity.WARNING);
          Clause.IDENTITY.warnUnless(!known.equals(Identity.UNKNOWN), command + " gave no text.");
        });
  }

  private static void sameIdentity(Conversation device, Identity first) throws Breach, IOException {
    Identity now = device.console().identify();
    Clause.IDENTITY_STAYS.warnUnless(
        now.equals(first),
        "It began as " + first + ", and is now " + now + ". After a link fault it would be lost.");
  }

  private static void enoughTicks(int ticks) throws Breach {
    Clause.TICKS.warnUnless(
        ticks >= FEWEST_TICKS,
        "It declares " + ticks + " ticks, so more scenarios are NOT APPLICABLE.");
  }

  private static void longEnough(Conversation device) throws Breach {
    int line = device.console().line();
    Clause.LINE.warnUnless(line >= SHORTEST_LINE, "It declares a line of " + line + " characters.");
  }
}
