package io.ulsync.analysis.diagnose;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The labels of true-conditions.txt, and how a diagnosis stands to them. */
final class TrueConditions {
  enum Grade {
    /** It states a key, and nothing false. */
    NAMED,
    /** It states nothing false, but no key. */
    MISSED,
    FALSE
  }

  private record Fact(String attribute, String relation, List<Integer> values) {
    private static final Pattern FORM = Pattern.compile("([^<>=%]+)([<>=%]?)(.*)");

    static Fact parse(String text) {
      Matcher parts = FORM.matcher(text);
      parts.find();
      return new Fact(
          parts.group(1),
          parts.group(2),
          Stream.of(parts.group(3).split(",", -1))
              .filter(value -> !value.isEmpty())
              .map(Integer::valueOf)
              .toList());
    }

    /** A bound may be a tenth too high, since it is read off the values that the suite has. */
    boolean implies(Fact other) {
      if (!attribute.equals(other.attribute)) {
        return false;
      }
      return switch (relation + other.relation) {
        case "", "%%" -> true;
        case ">>" -> values.get(0) + values.get(0) / 10 >= other.values.get(0);
        case "<<" -> values.get(0) <= other.values.get(0);
        case "==" -> other.values.containsAll(values);
        case "=>" -> values.stream().allMatch(value -> value > other.values.get(0));
        case "=<" -> values.stream().allMatch(value -> value < other.values.get(0));
        default -> false;
      };
    }
  }

  private record Label(List<Fact> keys, List<Fact> facts) {}

  private final Map<String, Label> labels = new LinkedHashMap<>();
  private final Map<Fact, List<Fact>> implications = new LinkedHashMap<>();
  private final Map<String, String> shorthands = new HashMap<>();

  TrueConditions() {
    try (InputStream file = TrueConditions.class.getResourceAsStream("true-conditions.txt")) {
      new String(file.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .forEach(this::read);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void read(String line) {
    String[] sides = line.split(" => | = |: ", 2);
    if (line.startsWith("$")) {
      shorthands.put(sides[0], sides[1]);
    } else if (line.contains(" => ")) {
      implications.put(Fact.parse(sides[0]), facts(sides[1]));
    } else {
      Label label = new Label(facts(sides[1].split("\\|", -1)[0]), facts(sides[1]));
      Stream.of(sides[0].split(" ", -1)).forEach(fault -> labels.put(fault, label));
    }
  }

  private List<Fact> facts(String text) {
    return Stream.of(text.split("[ |]+", -1))
        .flatMap(word -> Stream.of(shorthands.getOrDefault(word, word).split(" ", -1)))
        .filter(word -> !word.isEmpty() && !word.equals("-"))
        .map(Fact::parse)
        .toList();
  }

  List<String> faults() {
    return List.copyOf(labels.keySet());
  }

  boolean hasCondition(String fault) {
    return !labels.get(fault).keys().isEmpty();
  }

  /** {@code stated} has the terms of each condition; with two, every term must hold by itself. */
  Grade grade(String fault, List<String> stated) {
    Label label = labels.get(fault);
    List<Fact> known = new ArrayList<>(label.facts());
    for (int i = 0; i < known.size(); i++) {
      Fact fact = known.get(i);
      implications.entrySet().stream()
          .filter(rule -> fact.implies(rule.getKey()))
          .flatMap(rule -> rule.getValue().stream())
          .filter(implied -> !known.contains(implied))
          .toList()
          .forEach(known::add);
    }
    List<Fact> terms = stated.stream().map(Fact::parse).toList();
    if (!terms.stream().allMatch(term -> known.stream().anyMatch(fact -> fact.implies(term)))) {
      return Grade.FALSE;
    }
    return terms.stream().anyMatch(term -> label.keys().stream().anyMatch(key -> key.implies(term)))
        ? Grade.NAMED
        : Grade.MISSED;
  }
}
