package io.ulsync.analysis.doctor.checks;

import io.ulsync.analysis.doctor.checks.Breach.Severity;
import io.ulsync.drivers.at.Reply;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The error codes of the commands that every mode has. */
public final class ErrorChecks {
  public static final String TOPIC = "errors";
  private static final Map<Integer, Clause> CODES =
      Map.of(3, Clause.WRONG_STATE, 4, Clause.NOT_SUPPORTED, 50, Clause.BAD_PARAMETER);

  private ErrorChecks() {}

  /** {@code fixtures} are of the modes that the device declares, and {@code all} of every mode. */
  public static List<InterfaceCheck> of(List<Fixture> fixtures, List<Fixture> all) {
    if (fixtures.isEmpty()) {
      return List.of();
    }
    List<InterfaceCheck> checks = new ArrayList<>();
    for (Fixture fixture : fixtures) {
      checks.addAll(commonCommands(fixture, fixtures, all));
      for (Fixture other : fixtures) {
        if (!other.equals(fixture)) {
          checks.add(InterfaceCheck.wrong(TOPIC, device -> ofAnotherMode(device, fixture, other)));
        }
      }
    }
    Fixture first = fixtures.get(0);
    if (first.hasRows()) {
      checks.add(InterfaceCheck.wrong(TOPIC, device -> duringARun(device, first)));
    }
    checks.add(InterfaceCheck.wrong(TOPIC, device -> plainError(device, "AT%TNOSUCH")));
    // Last, as the likeliest to bring a device down.
    checks.add(InterfaceCheck.wrong(TOPIC, device -> tooLong(device, first)));
    return checks;
  }

  private static List<InterfaceCheck> commonCommands(
      Fixture fixture, List<Fixture> declared, List<Fixture> all) {
    RangeChecks lines = new RangeChecks(fixture);
    lines.refuses(Clause.counterOf(fixture.mode()), fixture.begin(fixture.mode().wrap()));
    if (fixture.equals(declared.get(0))) {
      lines.refuses(Clause.counterOf(fixture.mode()), fixture.begin(-1));
      String noStart = "AT%TNEW=\"" + fixture.mode() + "\"";
      lines.refuses(
          Clause.BAD_PARAMETER, noStart, fixture.begin(0) + ",0", "AT%TRUN=", "AT%TRUN=1,1");
      if (fixture.hasRows()) {
        lines.refuses(Clause.BAD_PARAMETER, fixture.call(), "AT%TGET=0", 50, 3);
        lines.refuses(Clause.BAD_PARAMETER, fixture.call(), "AT%TGET=-1,1", 50, 3);
      }
      lines.refuses(Clause.BAD_PARAMETER, fixture.call(), "AT%TNEW=\"NOSUCH\",0", 50, 4);
      all.stream()
          .filter(mode -> !declared.contains(mode))
          .forEach(
              mode -> lines.refuses(Clause.NOT_SUPPORTED, fixture.call(), mode.begin(0), 4, 50));
    }
    return lines.checks();
  }

  public static boolean hasCode(Reply reply, int code) {
    return reply.result().matches("\\+CME ERROR: *" + code);
  }

  /** The clause forbids this line. Any of the codes is right, and a message names the first. */
  static void refuses(Conversation device, String line, Clause clause, Integer... codes)
      throws Breach {
    hasAnyCode(device.provoke(line), clause, codes);
  }

  private static void hasAnyCode(Reply reply, Clause clause, Integer... codes) throws Breach {
    Clause broken = reply.ok() ? clause : Objects.requireNonNull(CODES.get(codes[0]));
    broken.warnUnless(
        Arrays.stream(codes).anyMatch(code -> hasCode(reply, code)),
        Conversation.got(reply) + " where +CME ERROR: " + codes[0] + " is due.");
  }

  private static void ofAnotherMode(Conversation device, Fixture loaded, Fixture other)
      throws Breach {
    device.ensureLoaded(loaded, List.of());
    refuses(device, other.call().get(0), Clause.WRONG_STATE, 3);
  }

  private static void duringARun(Conversation device, Fixture fixture) throws Breach, IOException {
    int ticks = RunChecks.BRIEF_RUN;
    device.load(fixture, 0, fixture.call());
    device.begin(ticks, Clause.TRUN, Severity.WARNING);
    Reply reply = device.provoke(fixture.rows().twoTicksFrom().apply(ticks - 2));
    // A fast device has ended its run by then, with or without saying so.
    boolean wasRunning = device.doneWithin(0).isEmpty() && device.rows(ticks - 1, 1).isEmpty();
    device.finish(ticks - 1);
    if (wasRunning) {
      hasAnyCode(reply, Clause.WRONG_STATE, 3);
    }
  }

  private static void plainError(Conversation device, String line) throws Breach {
    Reply reply = device.provoke(line);
    Clause.PLAIN_ERROR.warnUnless(reply.result().equals("ERROR"), Conversation.got(reply) + ".");
  }

  private static void tooLong(Conversation device, Fixture fixture) throws Breach {
    int longest = device.console().line();
    if (longest == device.console().longestSent()) {
      String begin = fixture.begin(0);
      plainError(device, begin + "0".repeat(Math.max(0, longest + 1 - begin.length())));
    }
  }
}
