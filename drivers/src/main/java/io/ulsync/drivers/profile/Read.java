package io.ulsync.drivers.profile;

import io.ulsync.drivers.toml.Section;
import io.ulsync.oracle.Procedure;
import java.util.List;

/** What a profile can read, with the fields of its question and answer, and its standard form. */
@SuppressWarnings("ImmutableEnumChecker") // The lists are unmodifiable.
enum Read {
  IDENTIFY("", "maker model firmware serial", "*IDN?", "{maker},{model},{serial},{firmware}"),
  SS_ROWS(
      "tick counter count end",
      "tick counter slot time ts1 ts2 ts3 ts4 ts5 ts6",
      "AT%TGET={tick},{count}",
      "%TGET: {counter},{ts1},{ts2},{ts3},{ts4},{ts5},{ts6}"),
  USTS_ROWS(
      "tick counter count end",
      "tick counter advance power",
      "AT%TGET={tick},{count}",
      "%TGET: {counter},{advance},{power}"),
  USTS_VALUES(
      "", "scrambling dpcch sf dpdch", "AT%USCFG?", "%USCFG: {scrambling},{dpcch},{sf},{dpdch}"),
  FDD_VALUE("name", "name time", "AT%FDGET=\"{name}\"", "%FDGET: \"{name}\",{time}");

  final List<String> asked;
  private final List<String> answered;
  private final String question;
  private final String reply;

  Read(String asked, String answered, String question, String reply) {
    this.asked = asked.isEmpty() ? List.of() : List.of(asked.split(" "));
    this.answered = List.of(answered.split(" "));
    this.question = question;
    this.reply = reply;
  }

  static List<Read> of(Procedure procedure) {
    return switch (procedure) {
      case SS -> List.of(SS_ROWS);
      case USTS -> List.of(USTS_ROWS, USTS_VALUES);
      case FDD -> List.of(FDD_VALUE);
    };
  }

  Query standard() {
    return Query.of(question, reply);
  }

  Query read(Section role) {
    String key = Role.key(this);
    Query query = Query.read(role.table(key), asked, answered);
    String flaw = flaw(query.question(), query.reply());
    if (!flaw.isEmpty()) {
      throw role.error(key, role.name(key) + " " + flaw);
    }
    return query;
  }

  private String flaw(Template ask, ReplyPattern answer) {
    if (this == SS_ROWS || this == USTS_ROWS) {
      if (!ask.uses("tick") && !ask.uses("counter")) {
        return "does not say which rows it asks for. Put {tick} or {counter} in its query.";
      }
      if (ranged(ask) && !answer.uses("tick") && !answer.uses("counter")) {
        return "could not notice a lost row. Put {tick} or {counter} in its reply, or ask for one"
            + " row at a time.";
      }
    }
    boolean columns =
        answered.stream().anyMatch(field -> field.startsWith("ts") && answer.uses(field));
    return switch (this) {
      case IDENTIFY -> "";
      case SS_ROWS ->
          answer.uses("slot") != columns && answer.uses("time") != columns
              ? ""
              : "mixes or lacks the readings. Put either {slot} and {time}, or some of {ts1} to"
                  + " {ts6}, in its reply.";
      case USTS_ROWS -> lacking(answer, List.of("advance", "power"));
      case USTS_VALUES -> lacking(answer, answered);
      case FDD_VALUE ->
          ask.uses("name")
              ? lacking(answer, List.of("time"))
              : "does not name the event. Put {name} in its query.";
    };
  }

  /** Whether a question asks for several ticks. */
  static boolean ranged(Template question) {
    return question.uses("count") || question.uses("end");
  }

  private static String lacking(ReplyPattern answer, List<String> needed) {
    return needed.stream()
        .filter(field -> !answer.uses(field))
        .findFirst()
        .map(field -> "lacks a reading. Put {" + field + "} in its reply.")
        .orElse("");
  }
}
