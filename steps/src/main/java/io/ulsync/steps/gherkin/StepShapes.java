package io.ulsync.steps.gherkin;

import io.ulsync.drivers.text.Characters;
import io.ulsync.steps.glue.Phrases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds step phrases at the end of any text. Cucumber matches only whole steps, in their own letter
 * case and once an outline's values are filled in.
 */
public final class StepShapes {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\{(?<parameter>[^{}]*)}|\\((?<optional>[^()]*)\\)"
              + "|(?<choice>\\p{L}+(?:/\\p{L}+)+)|\\\\?(?<literal>.)");
  private static final String OUTLINED = "[^<>]{0,30}(?:<[^<>]{1,40}>[^<>]{0,30}?){1,8}";
  private static final String ANY = "\\S+(?: \\S+){0,5}";

  /** A remark may follow a step, and so may a full stop or a stray mark. */
  private static final String END = "(?:[ .;,:!。*_`\"']*+| ?(?:#|//).*| \\([^()]*\\)\\.?)$";

  /** The longest start of a line that is searched. */
  private static final int MAX_LENGTH = 2000;

  /**
   * A phrase in a text.
   *
   * @param before what stands before it
   * @param claim whether it is a Then step
   */
  record Found(String before, boolean claim) {}

  /** {@code clue} is a part of every match, in lower case, and is quicker to look for. */
  private record Shape(String clue, String regex, boolean claim) {}

  private static final class Shipped {
    static final StepShapes SHAPES =
        new StepShapes(
            Phrases.all().stream()
                .map(entry -> shape(entry.pattern(), entry.keyword().equals("Then")))
                .toList());
  }

  private final List<Shape> shapes;
  private final Map<Shape, Pattern> compiled = new ConcurrentHashMap<>();

  private StepShapes(List<Shape> shapes) {
    this.shapes = shapes;
  }

  public static StepShapes shipped() {
    return Shipped.SHAPES;
  }

  /** Of a user's own Cucumber expressions and regular expressions. */
  public static StepShapes of(Collection<String> patterns) {
    // A pattern with hardly a word of its own would be found in any prose.
    return new StepShapes(
        patterns.stream()
            .map(pattern -> shape(pattern, false))
            .filter(shape -> !Pattern.compile(shape.regex()).matcher("some plain words").matches())
            .toList());
  }

  private static Shape shape(String pattern, boolean claim) {
    if (pattern.startsWith("^") || pattern.endsWith("$")) {
      return new Shape("", "(?:" + pattern.replaceAll("^\\^|\\$$", "") + ")", claim);
    }
    Map<String, String> parameters = Phrases.parameters();
    StringBuilder regex = new StringBuilder();
    StringBuilder words = new StringBuilder();
    for (Matcher token = TOKEN.matcher(pattern); token.find(); ) {
      // Texts are searched with their full-width characters as ASCII.
      String literal =
          token.group("literal") == null ? null : Characters.narrow(token.group("literal"));
      words.append(literal == null ? "\n" : literal);
      if (literal != null) {
        regex.append(literal.equals(" ") ? " " : Pattern.quote(literal));
      } else if (token.group("parameter") != null) {
        String values = parameters.getOrDefault(token.group("parameter"), ANY);
        regex.append("(?:").append(values).append('|').append(OUTLINED).append(')');
      } else if (token.group("optional") != null) {
        regex.append("(?:").append(Pattern.quote(token.group("optional"))).append(")?");
      } else {
        regex.append("(?:").append(token.group("choice").replace('/', '|')).append(')');
      }
    }
    String clue =
        Arrays.stream(words.toString().split("\n", -1))
            .max(Comparator.comparingInt(String::length))
            .orElse("");
    return new Shape(clue.toLowerCase(Locale.ROOT), regex.toString(), claim);
  }

  /** Each phrase that ends the text, which has single spaces. */
  List<Found> in(String whole) {
    String text = whole.substring(0, Math.min(whole.length(), MAX_LENGTH));
    String lower = text.toLowerCase(Locale.ROOT);
    List<Found> found = new ArrayList<>();
    for (Shape shape : shapes) {
      if (lower.contains(shape.clue())) {
        Matcher phrase =
            compiled
                .computeIfAbsent(shape, key -> Pattern.compile("(?iu)" + key.regex() + END))
                .matcher(text);
        if (phrase.find()) {
          found.add(new Found(text.substring(0, phrase.start()), shape.claim()));
        }
      }
    }
    return found;
  }
}
