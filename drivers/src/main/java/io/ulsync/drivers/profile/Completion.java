package io.ulsync.drivers.profile;

import io.ulsync.drivers.setup.Read;
import io.ulsync.drivers.setup.Template;
import io.ulsync.drivers.toml.Section;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a device shows that a run is over.
 *
 * @param query asked until the reply comes; null if the reply comes unsolicited
 */
record Completion(@Nullable Template query, ReplyPattern reply) {
  static final Completion STANDARD =
      new Completion(null, new ReplyPattern(Template.of("%TDONE: {end}")));

  static Completion read(Section table) {
    table.allow(List.of("query", "reply"));
    return new Completion(
        table.has("query") ? Template.one(table, "query", Read.SPAN) : null,
        ReplyPattern.read(table, "reply", Read.SPAN));
  }

  /** Whether a line says so, with this run's numbers in any field. */
  boolean shownBy(String line, Map<String, String> span) {
    // SCPI instruments differ in whether they sign a positive number.
    return Stream.of(line, line.replaceFirst("^\\+(?=\\d)", ""))
        .flatMap(text -> reply.whole(text).stream())
        .anyMatch(fields -> span.entrySet().containsAll(fields.entrySet()));
  }
}
