package io.ulsync.drivers.at;

import java.util.Set;

/** What a line means for the command in hand. */
enum ResultCode {
  NONE,

  /** It ends the command: V.250 5.7.1, TS 27.007 9.2 and TS 27.005 3.2.5. */
  FINAL,

  /** It ends a command about a call, but also comes unsolicited, as when a call drops. */
  CALL,

  /** A code as a device gives it after {@code ATV0}, or else just a number. */
  NUMERIC;

  // Some modems give the last two in place of ERROR.
  private static final Set<String> FINALS =
      Set.of("OK", "ERROR", "COMMAND NOT SUPPORT", "TOO MANY PARAMETERS");
  private static final Set<String> CALLS =
      Set.of("NO CARRIER", "BUSY", "NO ANSWER", "NO DIALTONE", "NO DIAL TONE", "CONNECT");

  static ResultCode of(String line) {
    if (FINALS.contains(line) || line.startsWith("+CME ERROR") || line.startsWith("+CMS ERROR")) {
      return FINAL;
    }
    if (CALLS.contains(line) || line.startsWith("CONNECT ")) {
      return CALL;
    }
    return line.equals("0") || line.equals("4") ? NUMERIC : NONE;
  }
}
