package io.ulsync.drivers.profile;

import io.ulsync.drivers.setup.Template;
import io.ulsync.drivers.toml.Section;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Matches a reply against a template, in linear time. Letter case and spacing are free. A field
 * ends at a comma, a semicolon, or the text that follows it in the template.
 */
final class ReplyPattern {
  /** A field whose text is not needed. */
  static final String IGNORED = "_";

  private static final int MAX_FIELDS = 32;
  private static final String SPACE = "\\s*+";

  /** The fields' texts, and where the match ends. */
  record Match(Map<String, String> fields, int end) {}

  private final Template template;
  private final Pattern pattern;
  private final Pattern opening;

  ReplyPattern(Template template) {
    this.template = template;
    String first = literal(template.literals().get(0));
    StringBuilder regex = new StringBuilder(first);
    for (int i = 1; i < template.literals().size(); i++) {
      String next = template.literals().get(i);
      boolean last = i == template.fields().size();
      String word = next.strip().split("[ ,;]", 2)[0];
      String stop =
          "[,;]"
              + (next.isBlank() && !last ? "|\\s" : "")
              + (word.isEmpty() ? "" : "|" + Pattern.quote(word));
      regex.append("((?:(?!").append(stop).append(").){0,200}+)").append(literal(next));
    }
    pattern = Pattern.compile(regex.toString(), Pattern.CASE_INSENSITIVE);
    opening = Pattern.compile(first, Pattern.CASE_INSENSITIVE);
  }

  static ReplyPattern read(Section section, String key, List<String> known) {
    Template template =
        Template.one(section, key, Stream.concat(known.stream(), Stream.of(IGNORED)).toList());
    List<String> named =
        template.fields().stream().filter(field -> !field.equals(IGNORED)).toList();
    int count = template.fields().size();
    if (count > MAX_FIELDS
        || String.join("", template.literals()).length() > 200
        || Set.copyOf(named).size() < named.size()
        || (count > 1 && template.literals().subList(1, count).contains(""))) {
      throw section.error(
          key,
          String.format(
              "%s cannot be matched. Use each field once, with a separator between two, and at most"
                  + " %s fields and 200 other characters.",
              section.name(key), MAX_FIELDS));
    }
    return new ReplyPattern(template);
  }

  private static String literal(String text) {
    return Arrays.stream(text.strip().split(" +|(?=[,;])|(?<=[,;])"))
        .map(word -> Pattern.quote(word) + SPACE)
        .collect(Collectors.joining("", SPACE, ""));
  }

  boolean uses(String field) {
    return template.uses(field);
  }

  /** Whether a line begins as this pattern does, whatever follows. */
  boolean claims(String line) {
    return opening.matcher(line).lookingAt();
  }

  Optional<Match> at(String line, int from) {
    Matcher matcher = pattern.matcher(line).region(from, line.length());
    if (!matcher.lookingAt()) {
      return Optional.empty();
    }
    Map<String, String> fields = new HashMap<>();
    for (int i = 0; i < template.fields().size(); i++) {
      String text = matcher.group(i + 1).strip();
      boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
      fields.put(template.fields().get(i), quoted ? text.substring(1, text.length() - 1) : text);
    }
    fields.remove(IGNORED);
    return Optional.of(new Match(fields, matcher.end()));
  }

  Optional<Map<String, String>> whole(String line) {
    return at(line, 0).filter(match -> match.end() == line.length()).map(Match::fields);
  }
}
