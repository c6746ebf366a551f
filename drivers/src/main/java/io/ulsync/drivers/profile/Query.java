package io.ulsync.drivers.profile;

import io.ulsync.drivers.numbers.Numeral;
import io.ulsync.drivers.setup.Read;
import io.ulsync.drivers.setup.Template;
import io.ulsync.drivers.toml.Section;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A question, and the form of its answer.
 *
 * @param front what comes once, before the first record of a line
 * @param separator what stands between the records of a line; empty if each has its own line
 */
record Query(
    Template question, @Nullable ReplyPattern front, ReplyPattern reply, String separator) {
  static final String RELIABILITY = "reliability";

  static Query of(String question, String reply) {
    return new Query(Template.of(question), null, new ReplyPattern(Template.of(reply)), "");
  }

  /** The form that a read has in the test interface. */
  static Query standard(Read read) {
    return of(read.question(), read.reply());
  }

  /** The form that a role of a bench file gives to a read. */
  static Query read(Section role, Read read) {
    Query query = read(role.table(read.key()), read.asked(), read.answered());
    Optional<String> flaw = query.flaw(read);
    if (flaw.isPresent()) {
      throw role.error(read.key(), role.name(read.key()) + " " + flaw.get());
    }
    return query;
  }

  private static Query read(Section table, List<String> asked, List<String> answered) {
    table.allow(List.of("query", "reply", "front", "separator"));
    String separator = table.text("separator", "");
    if (!List.of("", ",", ";").contains(separator)) {
      throw table.wrong("separator", "a comma or a semicolon");
    }
    return new Query(
        Template.one(table, "query", asked),
        table.has("front") ? ReplyPattern.read(table, "front", List.of(RELIABILITY)) : null,
        ReplyPattern.read(
            table, "reply", Stream.concat(answered.stream(), Stream.of(RELIABILITY)).toList()),
        separator);
  }

  private Optional<String> flaw(Read read) {
    if (read.kind() == Read.Kind.EVENT && !question.uses("name")) {
      return Optional.of("does not name the event. Put {name} in its query.");
    }
    if (read.kind() == Read.Kind.ROWS && !question.uses("tick") && !question.uses("counter")) {
      return Optional.of(
          "does not say which rows it asks for. Put {tick} or {counter} in its query.");
    }
    if (ranged() && !reply.uses("tick") && !reply.uses("counter")) {
      return Optional.of(
          "could not notice a lost row. Put {tick} or {counter} in its reply, or ask for one"
              + " row at a time.");
    }
    return read.check().flaw(reply::uses);
  }

  /** Whether the question asks for several ticks. */
  boolean ranged() {
    return question.uses("count") || question.uses("end");
  }

  /** Whether a line is part of the answer, not an unsolicited one. */
  boolean claims(String line) {
    return (front == null ? reply : front).claims(line);
  }

  /**
   * The records of an answer, without those that the instrument calls unreliable. Empty if the
   * answer does not have this form.
   */
  Optional<List<Map<String, String>>> records(List<String> lines) {
    List<Map<String, String>> records = new ArrayList<>();
    for (String line : lines) {
      if (claims(line) && !collect(line, records)) {
        return Optional.empty();
      }
    }
    return lines.isEmpty() || lines.stream().anyMatch(this::claims)
        ? Optional.of(records)
        : Optional.empty();
  }

  private boolean collect(String line, List<Map<String, String>> records) {
    int at = 0;
    if (front != null) {
      ReplyPattern.Match lead = front.at(line, 0).orElse(null);
      if (lead == null || !reliable(lead.fields()) || lead.end() == line.length()) {
        return lead != null && coded(lead.fields());
      }
      at = lead.end() + (line.startsWith(separator, lead.end()) ? separator.length() : 0);
    }
    while (true) {
      ReplyPattern.Match match = reply.at(line, at).orElse(null);
      if (match == null || !coded(match.fields())) {
        return false;
      }
      if (reliable(match.fields())) {
        records.add(match.fields());
      }
      at = match.end() + separator.length();
      boolean separated = !separator.isEmpty() && line.startsWith(separator, match.end());
      if (!separated || at == line.length()) {
        return separated || match.end() == line.length();
      }
    }
  }

  private static boolean reliable(Map<String, String> fields) {
    return fields.getOrDefault(RELIABILITY, "0").matches("[+-]?0++(\\.0*+)?([eE][+-]?0++)?");
  }

  /** Text where the code should be is a reply of another form, not a code. */
  private static boolean coded(Map<String, String> fields) {
    try {
      String code = fields.getOrDefault(RELIABILITY, "0");
      BigDecimal number = Numeral.parse(code);
      return !code.isEmpty() && (number == null || number.stripTrailingZeros().scale() <= 0);
    } catch (NumberFormatException e) {
      return false;
    }
  }
}
