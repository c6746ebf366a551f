package io.ulsync.drivers.setup;

import io.ulsync.drivers.toml.Section;
import io.ulsync.oracle.text.Prose;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Text with {@code {fields}} in it: one more literal than fields, in turn. */
public record Template(List<String> literals, List<String> fields) {
  private static final Pattern FIELD = Pattern.compile("\\{ *+([\\w'-]++) *+}");

  public static Template of(String text) {
    Stream<String> fields =
        FIELD.matcher(text).results().map(field -> field.group(1).toLowerCase(Locale.ROOT));
    return new Template(List.of(FIELD.split(text, -1)), fields.toList());
  }

  /** The templates under a key, which may use only the {@code known} fields. */
  public static List<Template> read(Section section, String key, List<String> known) {
    List<Template> templates = section.commands(key).stream().map(Template::of).toList();
    for (Template template : templates) {
      for (String field : template.fields()) {
        if (!known.contains(field)) {
          String advice =
              known.isEmpty()
                  ? "It takes none."
                  : "The nearest is {%s}, of %s."
                      .formatted(Section.nearest(field, known), String.join(", ", known));
          throw section.error(
              key, section.name(key) + " has no field " + Prose.quote(field) + ". " + advice);
        }
      }
    }
    return templates;
  }

  public static Template one(Section section, String key, List<String> known) {
    List<Template> templates = read(section, key, known);
    if (templates.size() != 1) {
      throw section.error(
          key, section.name(key) + " is missing or given several times. Give it once.");
    }
    return templates.get(0);
  }

  public boolean uses(String field) {
    return fields.contains(field);
  }

  public String fill(Map<String, String> values) {
    return fill(fields.stream().map(field -> Objects.requireNonNull(values.get(field))).toList());
  }

  /** Takes a value for each field in turn. */
  String fill(List<String> values) {
    StringBuilder text = new StringBuilder(literals.get(0));
    for (int i = 0; i < fields.size(); i++) {
      text.append(values.get(i)).append(literals.get(i + 1));
    }
    return text.toString();
  }
}
