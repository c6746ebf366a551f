package io.ulsync.analysis.doctor.checks;

import io.ulsync.analysis.doctor.checks.Breach.Severity;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.text.Prose;

/**
 * A rule of the test interface.
 *
 * @param section how the heading begins under which docs/test-interface.md explains the rule
 */
public record Clause(String section, String rule) {
  static final Clause ALWAYS =
      new Clause(
          "What to implement",
          "Every device has AT, ATE0, ATE1, AT+CMEE=1, AT+CGMI, AT+CGMM, AT+CGMR and AT+CGSN.");
  static final Clause IDENTITY =
      new Clause("What to implement", "Each of the four identity replies is a line of text.");
  public static final Clause IDENTITY_STAYS =
      new Clause("What to implement", "The identity must not change during a session.");

  public static final Clause RESULT_CODE =
      lines("An answer is any information lines and a result code, each ended by CR LF.");
  static final Clause ECHO_SWITCH = lines("ATE1 turns the echo on, and ATE0 turns it off.");
  static final Clause ECHO_EXACT = lines("Echo a command exactly as it arrived.");
  public static final Clause IN_TIME = lines("Answer within 3 seconds.");
  static final Clause WRONG_STATE =
      lines("Error 3 is for a command of another mode, or set-up during a run.");
  public static final Clause NOT_SUPPORTED =
      lines("Error 4 is for what the device does not declare.");
  public static final Clause MEMORY_FULL = lines("Error 20 is for a line that has no room.");
  public static final Clause BAD_PARAMETER =
      lines("Error 50 is for a value that is missing, extra or out of range.");
  static final Clause PLAIN_ERROR =
      lines("An unknown command, or a line that is too long, gets a plain ERROR.");
  public static final Clause REFUSED = lines("A refused command changes nothing.");

  public static final Clause TCAP =
      tcap("The reply is %TCAP: 1,<line>,<ticks>,\"<capabilities>\".");
  public static final Clause VERSION = tcap("The 1 is the version of this interface.");
  public static final Clause LINE =
      tcap("<line> is the most characters in a command, and is 80 or more.");
  public static final Clause TICKS =
      tcap("<ticks> is the most ticks in one test, and is 1024 or more.");
  public static final Clause OPTIONS = tcap("A device takes each option that it declares.");
  public static final Clause HOLD =
      tcap(
          "With HOLD, a device takes more set-up lines and another %TRUN after a run, and goes on"
              + " as if there had been no pause.");

  static final Clause TNEW = tnew("It begins a test, with the counter at <start> in tick 0.");
  static final Clause ANY_STATE =
      tnew("It is accepted in any state, and stops a run with no %TDONE.");
  public static final Clause CLEARS =
      tnew("It clears configurations, symbols, rows, the count of ticks and both sums.");
  public static final Clause CLEARS_COMMANDS =
      tnew("It clears the commands that wait for an update.");

  static final Clause TRUN =
      new Clause("AT%TRUN", "Answer OK without waiting, and run that many ticks.");
  static final Clause TDONE =
      new Clause("AT%TRUN", "A run ends with %TDONE: <n>, which counts all ticks since %TNEW.");

  static final Clause TGET =
      tget("It gives one row for each tick from <tick> on, in order, up to <count> rows.");
  static final Clause TGET_ASKED =
      tget("The harness asks for up to 256 rows, and also asks during a run.");
  static final Clause YET_TO_RUN =
      tget("Leave out ticks that have yet to run. The reply may be a bare OK.");
  public static final Clause ROWS_STAY =
      tget("Keep every row until the next %TNEW, and give the same text each time.");

  static final Clause TSUM = tsum("Each sum is a CRC-32, written as 8 hex digits.");
  static final Clause SUM_IN =
      tsum("<in> covers %TNEW and each set-up line accepted since, as received.");
  static final Clause SUM_OUT =
      tsum("<out> covers the information lines of the latest reply with readings.");
  static final Clause ASKING = tsum("Asking changes neither sum.");
  static final Clause EMPTY_SUM = tsum("The sum of no lines is 00000000.");

  static Clause counterOf(Procedure mode) {
    return lines(mode.counter() + " has the range 0 to " + (mode.wrap() - 1) + ", then 0 again.");
  }

  private static Clause lines(String rule) {
    return new Clause("Lines", rule);
  }

  private static Clause tcap(String rule) {
    return new Clause("AT%TCAP", rule);
  }

  private static Clause tnew(String rule) {
    return new Clause("AT%TNEW", rule);
  }

  private static Clause tget(String rule) {
    return new Clause("AT%TGET", rule);
  }

  private static Clause tsum(String rule) {
    return new Clause("AT%TSUM", rule);
  }

  public void require(boolean holds, Severity severity, String evidence) throws Breach {
    if (!holds) {
      throw new Breach(this, severity, evidence);
    }
  }

  public void warnUnless(boolean holds, String evidence) throws Breach {
    require(holds, Severity.WARNING, evidence);
  }

  public String citation() {
    return "docs/test-interface.md, " + Prose.quote(section) + ": " + rule;
  }
}
