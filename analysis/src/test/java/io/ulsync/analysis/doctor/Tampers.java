package io.ulsync.analysis.doctor;

import io.ulsync.analysis.doctor.TamperedUe.Tamper;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Ways for a front end to be wrong. A pattern is a regular expression. */
final class Tampers {
  static final String OK = "\r\nOK\r\n";

  private Tampers() {}

  static String error(int code) {
    return "\r\n+CME ERROR: " + code + "\r\n";
  }

  static Tamper when(String pattern, Tamper then) {
    return (command, ue) -> command.matches(pattern) ? then.answer(command, ue) : ue.pass(command);
  }

  static Tamper answers(String pattern, String answer) {
    return when(pattern, (command, ue) -> answer);
  }

  static Tamper hears(String pattern, String instead) {
    return (command, ue) -> ue.pass(command.replaceFirst(pattern, instead));
  }

  static Tamper says(String pattern, String instead) {
    return (command, ue) -> ue.pass(command).replaceAll(pattern, instead);
  }

  static Tamper stores(String command, int lines) {
    return when(
        "AT%" + command + "=.*",
        (line, ue) ->
            ue.test().stream().filter(old -> old.startsWith("AT%" + command)).count() > lines
                ? error(20)
                : ue.pass(line));
  }

  /** Tampers once the test has had a line that matches. */
  static Tamper since(String pattern, Tamper then) {
    return (command, ue) ->
        ue.test().stream()
                .limit(Math.max(0, ue.test().size() - 1))
                .anyMatch(old -> old.matches(pattern))
            ? then.answer(command, ue)
            : ue.pass(command);
  }

  /** The last test's lines come back, under this test's own. */
  static String keepsSymbols(String command, TamperedUe ue) {
    if (command.matches("AT%(SSTX|TRUN).*")
        && ue.test().stream().filter(line -> line.matches("AT%(SSTX|TRUN).*")).count() == 1) {
      ue.memory.getOrDefault("symbols", "").lines().forEach(ue::pass);
      ue.memory.clear();
    }
    if (command.startsWith("AT%SSTX")) {
      ue.memory.merge("symbols", command + "\n", String::concat);
    }
    return ue.pass(command);
  }

  static String sharesNoSlot(String command, TamperedUe ue) {
    List<String> slots = new ArrayList<>();
    for (String line : ue.test()) {
      if (line.startsWith("AT%SSCFG")) {
        slots.clear();
      } else if (line.startsWith("AT%SSUL=")) {
        slots.addAll(List.of(line.substring("AT%SSUL=".length()).split(",")));
      }
    }
    return Set.copyOf(slots).size() < slots.size() ? error(50) : ue.pass(command);
  }

  static String padsRows(String command, TamperedUe ue) {
    String answer = ue.pass(command);
    if (!ue.running()) {
      return answer;
    }
    int start = Integer.parseInt(ue.test().get(0).split(",")[1]);
    int tick = Integer.parseInt(command.split("[=,]")[1]) + answer.split("%TGET", -1).length - 1;
    return answer.replace(OK, "\r\n%TGET: " + (start + tick) % 8192 + ",,,,,," + OK);
  }

  /** Gives the next rows, whichever are asked for. */
  static String queuesRows(String command, TamperedUe ue) {
    if (command.startsWith("AT%TNEW")) {
      ue.memory.put("next", "0");
    }
    String next = ue.memory.getOrDefault("next", "0");
    String answer = ue.pass(command.replaceFirst("(AT%TGET=)\\d+", "$1" + next));
    int rows = answer.split("%TGET", -1).length - 1;
    ue.memory.put("next", Integer.toString(Integer.parseInt(next) + rows));
    return answer;
  }

  /** Each reply has other spaces in its rows. */
  static String variesReadings(String command, TamperedUe ue) {
    return ue.pass(command).replace("%TGET: ", "%TGET:" + " ".repeat(1 + ue.commands.size() % 9));
  }

  static String keepsParameters(String command, TamperedUe ue) {
    String answer = ue.pass(command);
    if (command.startsWith("AT%TNEW")) {
      ue.memory.values().forEach(ue::pass);
    } else if (command.startsWith("AT%FDSET") && answer.equals(OK)) {
      ue.memory.put(command.split(",")[0], command);
    }
    return answer;
  }
}
