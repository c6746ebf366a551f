package io.ulsync.drivers.profile;

import io.ulsync.drivers.setup.Template;
import io.ulsync.drivers.toml.Section;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A device's own words for the values of some fields, by operation and field. */
record WordTable(Map<String, Map<String, String>> byField) {
  static WordTable read(Section words) {
    Map<String, Map<String, String>> byField = new HashMap<>();
    Role.eachField(
        words,
        (operation, field) -> {
          Section table = operation.table(field);
          Map<String, String> known = new HashMap<>();
          for (String value : table.keys()) {
            known.put(Section.plain(value), Template.one(table, value, List.of()).fill(Map.of()));
          }
          byField.put(operation.name(field).substring(words.name("").length()), known);
        });
    return new WordTable(byField);
  }

  /** Empty if the field has words, and none for this value. */
  Optional<String> word(String operation, String field, String value) {
    Map<String, String> known = byField.get(operation + "." + field);
    return Optional.ofNullable(known == null ? value : known.get(Section.plain(value)));
  }
}
