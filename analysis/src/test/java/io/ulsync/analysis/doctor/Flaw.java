package io.ulsync.analysis.doctor;

import static io.ulsync.analysis.doctor.Tampers.OK;
import static io.ulsync.analysis.doctor.Tampers.answers;
import static io.ulsync.analysis.doctor.Tampers.error;
import static io.ulsync.analysis.doctor.Tampers.hears;
import static io.ulsync.analysis.doctor.Tampers.says;
import static io.ulsync.analysis.doctor.Tampers.since;
import static io.ulsync.analysis.doctor.Tampers.stores;
import static io.ulsync.analysis.doctor.Tampers.when;

import io.ulsync.analysis.doctor.TamperedUe.Tamper;
import java.util.List;
import java.util.stream.Stream;

/**
 * One way to break the test interface.
 *
 * @param spoils whether it spoils a run of the shipped suite
 * @param words part of the rule that it breaks
 */
record Flaw(String name, boolean spoils, String words, String capabilities, Tamper tamper) {
  private static final String ALL = "SS 8PSK SF1 USTS FDD SUM HOLD";
  private static final String SUMMED = "SS SUM HOLD";
  // Without SUM, a tamper can change a line and break no checksum.
  private static final String PLAIN = "SS";

  @Override
  public String toString() {
    return name;
  }

  TamperedUe ue() {
    return new TamperedUe(capabilities, true, tamper);
  }

  private static Flaw fix(String name, String words, String capabilities, Tamper tamper) {
    return new Flaw(name, true, words, capabilities, tamper);
  }

  private static Flaw warn(String name, String words, String capabilities, Tamper tamper) {
    return new Flaw(name, false, words, capabilities, tamper);
  }

  static List<Flaw> all() {
    return Stream.of(
            ofLines(), ofTests(), ofRows(), ofSums(), ofSetUp(), ofErrors(), ofFrameModes())
        .flatMap(List::stream)
        .toList();
  }

  private static List<Flaw> ofLines() {
    return List.of(
        fix("no result codes", "each ended by CR LF", PLAIN, says("OK", "DONE")),
        warn("LF alone", "each ended by CR LF", PLAIN, says("\r\n", "\n")),
        warn("no ATE0", "ATE0 turns it off", SUMMED, answers("ATE0", OK)),
        warn("no AT+CGSN", "AT+CGSN", PLAIN, answers("AT\\+C?GSN", "\r\nERROR\r\n")),
        warn("an empty firmware name", "a line of text", PLAIN, answers("AT\\+C?GMR", OK)),
        fix(
            "an uptime in the identity",
            "must not change",
            PLAIN,
            when("AT\\+CGMR", (command, ue) -> "\r\nup " + ue.commands.size() + OK)),
        warn(
            "a state in the identity",
            "must not change",
            PLAIN,
            when(
                "AT\\+CGMR",
                (command, ue) ->
                    "\r\n" + (ue.test().size() < ue.commands.size() ? "used" : "new") + OK)),
        fix("capabilities without quotes", "%TCAP: 1,<line>", PLAIN, says("\"", "")),
        fix("version 2", "The 1 is the version", PLAIN, says("%TCAP: 1", "%TCAP: 2")),
        fix("a line of 40", "is 80 or more", PLAIN, says(",120,", ",40,")),
        warn("a line of 79", "is 80 or more", PLAIN, says(",120,", ",79,")),
        warn("500 ticks", "is 1024 or more", PLAIN, says(",1000000,", ",500,")),
        fix("a line shorter than declared", "most characters", PLAIN, says(",120,", ",200,")),
        fix(
            "fewer ticks than declared",
            "most ticks",
            PLAIN,
            answers("AT%TRUN=[2-9]\\d{3}", error(50))));
  }

  private static List<Flaw> ofTests() {
    return List.of(
        fix(
            "start is ignored",
            "with the counter at <start>",
            PLAIN,
            hears("(AT%TNEW=\"SS\",)\\d+", "$10")),
        fix(
            "no wrap",
            "0 to 8191, then 0 again",
            PLAIN,
            since("AT%TNEW=\"SS\",81..", says("%TGET: 0,", "%TGET: 8192,"))),
        warn(
            "no %TNEW during a run",
            "accepted in any state",
            PLAIN,
            when("AT%TNEW.*", (command, ue) -> ue.running() ? error(3) : ue.pass(command))),
        fix("symbols outlive %TNEW", "configurations, symbols, rows", PLAIN, Tampers::keepsSymbols),
        fix(
            "OK only after the run",
            "without waiting",
            PLAIN,
            when(
                "AT%TRUN.*",
                (command, ue) -> {
                  String answer = ue.pass(command);
                  ue.block();
                  return answer;
                })),
        warn("no %TDONE", "%TDONE: <n>", PLAIN, says("%TDONE.*", "")),
        fix("no %TDONE, with HOLD", "%TDONE: <n>", SUMMED, says("%TDONE.*", "")),
        fix("%TDONE counts one run", "counts all ticks", SUMMED, says("%TDONE: 6\\b", "%TDONE: 2")),
        fix(
            "one run, with HOLD",
            "another %TRUN",
            SUMMED,
            since("AT%TRUN.*", answers("AT%TRUN.*", error(3)))),
        fix(
            "a pause loses the symbols",
            "no pause",
            "SS HOLD",
            since("AT%TRUN.*", answers("AT%SSTX.*", OK))));
  }

  private static List<Flaw> ofRows() {
    return List.of(
        fix("no trailing commas", "<ts1>,<ts2>", PLAIN, says("(%TGET.*?),+\r", "$1\r")),
        fix(
            "chips with a point",
            "<ts1>,<ts2>",
            PLAIN,
            says("(%TGET: \\d+,\\d+)(\\d{3})", "$1.$2")),
        fix("0 for silence", "empty if the UE did not", PLAIN, says(",(?=[,\r])", ",0")),
        fix("always from tick 0", "from <tick> on", PLAIN, hears("AT%TGET=\\d+", "AT%TGET=0")),
        warn(
            "two rows at a time",
            "from <tick> on",
            PLAIN,
            hears("(AT%TGET=\\d+),([3-9]|\\d\\d+)", "$1,2")),
        fix("at most 99 rows", "up to 256", PLAIN, answers("AT%TGET=\\d+,\\d{3}", error(50))),
        fix(
            "no rows during a run",
            "also asks during a run",
            PLAIN,
            when("AT%TGET.*", (command, ue) -> ue.running() ? error(3) : ue.pass(command))),
        fix(
            "blank rows ahead of time",
            "yet to run",
            PLAIN,
            when("AT%TGET=\\d+,\\d+", Tampers::padsRows)),
        warn(
            "an error past the last tick",
            "yet to run",
            PLAIN,
            when(
                "AT%TGET=\\d+,\\d+",
                (command, ue) -> {
                  String answer = ue.pass(command);
                  return answer.equals(OK) && !ue.running() ? error(50) : answer;
                })),
        warn("rows are a queue", "from <tick> on", SUMMED, Tampers::queuesRows),
        warn("a row differs each time", "the same text", PLAIN, Tampers::variesReadings),
        fix(
            "a row differs each time, with HOLD",
            "the same text",
            "SS HOLD",
            Tampers::variesReadings),
        warn(
            "a row can be read once",
            "Keep every row",
            SUMMED,
            since("AT%TGET=0,8", hears("AT%TGET=0,1$", "AT%TGET=9999,1"))));
  }

  private static List<Flaw> ofSums() {
    return List.of(
        fix("sums with 0x", "8 hex digits", SUMMED, says("%TSUM: ", "%TSUM: 0x")),
        fix("a wrong sum in", "<in> covers", SUMMED, hears("^AT%SSUL", "at%SSUL")),
        fix("a wrong sum out", "<out> covers", SUMMED, says("%TGET: ", "%TGET:")),
        fix(
            "asking clears the sum",
            "Asking changes neither",
            SUMMED,
            since("AT%TSUM.*", says("%TSUM: .{8}", "%TSUM: 00000000"))),
        warn(
            "out outlives %TNEW",
            "both sums",
            SUMMED,
            when(
                "AT%TSUM.",
                (command, ue) ->
                    ue.pass(command)
                        .replace(ue.test().size() == 2 ? ",00000000" : "none", ",12345678"))));
  }

  private static List<Flaw> ofSetUp() {
    return List.of(
        fix("no M of 8", "the period M (1 to 8)", PLAIN, answers("AT%SSCFG=.*,8", error(50))),
        fix("no TS0", "<ts> is 0, or 2 to 6", PLAIN, answers("AT%SSDL=0,.*", error(50))),
        fix(
            "no 8PSK, though declared",
            "takes each option",
            ALL,
            answers("AT%SSDL=\\d,\\d+,3,.*", error(4))),
        fix("no shared slot", "may share a slot", PLAIN, when("AT%SSUL.*", Tampers::sharesNoSlot)),
        warn(
            "no line for one far tick",
            "sets the symbols",
            PLAIN,
            answers("AT%SSTX=4,1,4202,1,.*", error(50))),
        warn("k of 9", "step size k (1 to 8)", PLAIN, hears("(AT%SSCFG=\\d+),9", "$1,8")),
        warn("an odd SFN'", "SFN' is even", PLAIN, answers("AT%SSCFG=3,1,1", OK)),
        warn("NRM of 0", "from 1 to the number", PLAIN, answers("AT%SSDL=(\\d+,){5}0,.*", OK)),
        warn("TS7", "each 1 to 6", PLAIN, answers("AT%SSUL=.*7", OK)),
        fix(
            "a string is played once",
            "start again at its beginning",
            PLAIN,
            hears("(AT%SSTX=\\d+,\\d+,\\d+),\\d+,(\"\\d{4}\")", "$1,4,$2")),
        fix(
            "zeros where there is no line",
            "Where there is no line",
            PLAIN,
            when(
                "AT%SSUL=1",
                (command, ue) -> {
                  ue.pass("AT%SSTX=4,1,0,12,\"0\"");
                  return ue.pass(command);
                })),
        warn(
            "the earlier line holds",
            "the later one holds",
            PLAIN,
            since("AT%SSTX=4,1,0,8,\"33333300\"", answers("AT%SSTX=4,1,2,2.*", OK))),
        fix("8 configurations", "19 %SSCFG lines", PLAIN, stores("SSCFG", 8)),
        fix("64 lines of symbols", "270 %SSTX lines", PLAIN, stores("SSTX", 64)));
  }

  private static List<Flaw> ofErrors() {
    return List.of(
        warn("no error codes", "Error 50 ", PLAIN, says("\\+CME ERROR: \\d+", "ERROR")),
        warn("50 for the wrong state", "Error 3 ", ALL, says("ERROR: 3", "ERROR: 50")),
        warn(
            "set-up during a run",
            "Error 3 ",
            PLAIN,
            when("AT%SSTX.*", (command, ue) -> ue.running() ? OK : ue.pass(command))),
        warn("50 for 8PSK", "Error 4 ", PLAIN, says("ERROR: 4", "ERROR: 50")),
        warn(
            "an extra value is dropped",
            "Error 50 ",
            PLAIN,
            hears("(AT%SSCFG=\\d+,\\d+,\\d+),\\d+", "$1")),
        warn(
            "a code for an unknown command",
            "plain ERROR",
            PLAIN,
            says("\nERROR", "\n+CME ERROR: 4")),
        warn("a long line is cut", "plain ERROR", PLAIN, hears("(.{120}).+", "$1")),
        warn(
            "half a line is kept",
            "changes nothing",
            PLAIN,
            when("AT%SSUL=2,7", (command, ue) -> ue.pass("AT%SSUL=2").replace(OK, error(50)))),
        warn("silence for a wrong line", "within 3 seconds", PLAIN, says("\\+CME ERROR.*", "")));
  }

  private static List<Flaw> ofFrameModes() {
    return List.of(
        fix(
            "no negative message",
            "FACH message",
            "USTS",
            answers("AT%USINIT=\\d+,-.*", error(50))),
        warn("any spreading factor", "a spreading factor of 4, 8", "USTS", hears(",48,", ",64,")),
        fix("three codes", "%USCFG: <scrambling>", "USTS", says("(%USCFG.*),\\d+", "$1")),
        fix("no power", "<advance>,<power>", "USTS", says("(%TGET.*),-?\\d+", "$1")),
        fix("no DPCH of 149", "DPCH is 0 to 149", "FDD", answers(".*\"DPCH\",149", error(50))),
        warn("a TTI of 11", "TTI is 2 or 10", "FDD", answers(".*\"TTI\",11", OK)),
        fix(
            "parameters outlive %TNEW",
            "configurations, symbols, rows", "FDD", Tampers::keepsParameters),
        fix(
            "no wrap of the SFN",
            "0 to 4095, then 0 again",
            "USTS",
            since("AT%TNEW=.*,40..", says("%TGET: 0,", "%TGET: 4096,"))),
        fix("no E_AGCH", "%FDGET: ", "FDD", answers(".*\"E_AGCH\"", error(50))),
        fix("no %TDONE in FDD", "%TDONE: <n>", "FDD", says("%TDONE.*", "")));
  }
}
