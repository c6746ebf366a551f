package io.ulsync.analysis.doctor;

import java.util.Map;
import java.util.Objects;

/**
 * A sentence of the test interface, and the line on which it begins. Each is looked up in the page
 * by a few of its words, so the page can be edited around them.
 */
record Clause(int line, String text) {
  static final Clause ALWAYS = saying("`AT`, `ATE0`, `ATE1`, `AT+CMEE=1`");
  static final Clause IDENTITY = saying("identity replies is a line of text");
  static final Clause IDENTITY_STAYS = saying("must not change during a session");
  static final Clause RESULT_CODE = saying("answers with any information lines");
  static final Clause ECHO_SWITCH = saying("`ATE0` turns that off");
  static final Clause ECHO_EXACT = saying("Echo a command exactly");
  static final Clause IN_TIME = saying("Answer within 3 seconds");

  static final Clause WRONG_STATE = saying("| Wrong state |");
  static final Clause NOT_SUPPORTED = saying("| Not supported |");
  static final Clause MEMORY_FULL = saying("| Memory full |");
  static final Clause BAD_PARAMETER = saying("| Bad parameter |");
  static final Clause PLAIN_ERROR = saying("gets a plain `ERROR`");
  static final Clause REFUSED = saying("A refused command changes nothing");

  static final Clause TCAP = saying("%TCAP: 1,<line>");
  static final Clause LINE = saying("most characters in a command");
  static final Clause TICKS = saying("`ticks` is the most ticks");
  static final Clause OPTIONS = saying("Also takes that modulation");
  static final Clause HOLD = saying("Stops its clock");

  static final Clause TNEW = saying("Begins a test, with the counter");
  static final Clause ANY_STATE = saying("It is accepted in any state");
  static final Clause CLEARS = saying("Configurations, symbols, rows");
  static final Clause CLEARS_COMMANDS = saying("Commands that wait for an update");
  static final Clause TRUN = saying("Answer `OK` without waiting");
  static final Clause TDONE = saying("send the unsolicited line");
  static final Clause TGET = saying("line for each tick from `tick` on");
  static final Clause TGET_ASKED = saying("The harness asks for up to 256");
  static final Clause YET_TO_RUN = saying("Leave out ticks that have yet to run");
  static final Clause ROWS_STAY = saying("Keep every row until");

  static final Clause TSUM = saying("Each is a CRC-32");
  static final Clause SUM_IN = saying("| `in` |");
  static final Clause SUM_OUT = saying("| `out` |");
  static final Clause ASKING = saying("Asking changes neither sum");
  static final Clause EMPTY_SUM = saying("The sum of no lines");

  static final Clause SS_COUNTER = saying("A 5 ms sub-frame");
  static final Clause SSCFG = saying("Opens a configuration that holds");
  static final Clause FIRST_CONFIG = saying("first has tick 0");
  static final Clause LATER_CONFIG = saying("Each further one has a higher tick");
  static final Clause REPLACES = saying("replace the whole downlink");
  static final Clause SSDL = saying("Adds the channels that one CCTrCH");
  static final Clause SSUL = saying("Adds an uplink CCTrCH");
  static final Clause SHARED_SLOT = saying("CCTrCHs may share a slot");
  static final Clause SSTX = saying("Sets the symbols that follow the midamble");
  static final Clause DIGIT = saying("A digit is a symbol's bits");
  static final Clause REPEATS = saying("At the end of the string, start again");
  static final Clause OVERLAP = saying("Where lines overlap");
  static final Clause NO_LINE = saying("Where there is none, the channel");
  static final Clause SS_ROW = saying("%TGET: <SFN'>,<ts1>");
  static final Clause SILENT_SLOT = saying("or empty if it did not transmit");

  static final Clause FRAME_COUNTER = saying("A 10 ms frame");
  static final Clause USCFG = saying("Gives the UE its codes");
  static final Clause USCFG_QUERY = saying("Answers `%USCFG:");
  static final Clause USINIT = saying("Delivers the FACH message");
  static final Clause USTPC = saying("Sets the TPC bits");
  static final Clause USTS_ROW = saying("%TGET: <SFN>,<advance>");
  static final Clause POWER = saying("is a plain count since");
  static final Clause FDSET = saying("The harness sets parameters with");
  static final Clause FDGET = saying("%FDGET: \"UL_DPCCH\"");

  private static final Map<String, Clause> SET_UP =
      Map.of(
          "%TNEW",
          TNEW, "%SSCFG", SSCFG, "%SSDL", SSDL, "%SSUL", SSUL, "%SSTX", SSTX, "%USCFG", USCFG,
          "%USINIT", USINIT, "%USTPC", USTPC, "%FDSET", FDSET);

  static Clause saying(String words) {
    return InterfacePage.find(words);
  }

  /** The row of a table that begins with this name of a field or parameter. */
  static Clause row(String name) {
    return saying("| `" + name + "` |");
  }

  /** The clause that defines this line's command. */
  static Clause defining(String setUpLine) {
    return Objects.requireNonNull(SET_UP.get(Specimen.name(setUpLine)));
  }

  /** A cell of a table's row, from 0. */
  String cell(int column) {
    return text.split("\\|", -1)[column + 1].strip();
  }

  String citation() {
    return InterfacePage.NAME + ":" + line + ": " + text;
  }
}
