package io.ulsync.steps.gherkin;

import io.ulsync.drivers.text.Characters;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Undoes what editors, word processors and East Asian keyboards do to a feature. Names and prose
 * keep their punctuation, and lines keep their numbers.
 */
public final class FeatureText {
  private static final Pattern ENCODING = Pattern.compile("(?i)#\\s*encoding\\s*:.*");
  private static final Pattern SPACES = Pattern.compile("[\\t\\p{Zs}]+");
  private static final Pattern PLACEHOLDER = Pattern.compile("<[^<>]*+>");

  private final Dialect dialect;
  private boolean atTop = true;
  private boolean afterStep;

  /** What will end the text block that is open; null outside a block. */
  private @Nullable String fence;

  private FeatureText(Dialect dialect) {
    this.dialect = dialect;
  }

  public static String tidy(String text) {
    String plain = plain(text);
    FeatureText lines = new FeatureText(Dialect.of(plain));
    StringBuilder tidy = new StringBuilder(plain.length() + 1);
    plain.lines().forEachOrdered(line -> tidy.append(lines.next(line)).append('\n'));
    return tidy.toString();
  }

  /** With typographic characters as ASCII, and every kind of line break as one. */
  static String plain(String text) {
    String composed =
        Characters.isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
    StringBuilder plain = new StringBuilder(composed.length());
    for (int i = 0; i < composed.length(); i++) {
      char c = composed.charAt(i);
      switch (c) {
        case '\ufeff', '\u200b', '\u2060', '\u00ad', '\u200e', '\u200f' -> {}
        case '\u00a0', '\u202f', '\f' -> plain.append(' ');
        case '\u2018', '\u2019', '\u2032', '\u00b4' -> plain.append('\'');
        case '\u201c', '\u201d', '\u201e' -> plain.append('"');
        case '\u2010', '\u2011', '\u2013', '\u2212' -> plain.append('-');
        case '\u000b', '\u0085', '\u2028', '\u2029' -> plain.append('\n');
        default -> plain.append(c);
      }
    }
    return plain.toString();
  }

  private String next(String line) {
    String narrow = Characters.narrow(line).strip();
    if (fence != null) {
      fence = narrow.startsWith(fence) ? null : fence;
      return fence == null ? Characters.narrow(line) : line;
    }
    if (narrow.isEmpty() || narrow.startsWith("#")) {
      return comment(narrow);
    }
    boolean opens = afterStep && (narrow.startsWith("\"\"\"") || narrow.startsWith("```"));
    atTop = false;
    afterStep = false;
    if (opens) {
      fence = narrow.substring(0, 3);
      return Characters.narrow(line);
    }
    // Narrowing changes no character's place.
    int indent = Characters.narrow(line).indexOf(narrow);
    String body = line.substring(indent, indent + narrow.length());
    return switch (narrow.charAt(0)) {
      case '@' -> spaced(body).replace('＠', '@').replace(" ＃", " #");
      case '|' -> row(body);
      default -> heading(body, narrow).orElseGet(() -> stepOrProse(body));
    };
  }

  private String comment(String narrow) {
    Matcher language = Dialect.LANGUAGE.matcher(narrow);
    if (atTop && language.matches()) {
      return "# language: "
          + Dialect.named(language.group(1)).map(Dialect::language).orElse(language.group(1));
    }
    // The text is decoded already, and Cucumber must not decode it again.
    return ENCODING.matcher(narrow).matches() ? "" : narrow;
  }

  private Optional<String> heading(String body, String narrow) {
    return dialect
        .heading(narrow)
        .filter(keyword -> !Headings.isWideSentence(keyword, body))
        .map(
            keyword -> keyword.text() + ":" + body.substring(keyword.plain().length() + 1).strip());
  }

  private String stepOrProse(String body) {
    String spaced = spaced(body);
    Optional<Dialect.Keyword> keyword = dialect.step(Characters.narrow(spaced));
    afterStep = keyword.isPresent();
    return keyword
        .map(step -> step.text() + folded(spaced.substring(step.plain().length())))
        .orElse(body);
  }

  private static String spaced(String text) {
    boolean single = Characters.isAscii(text) && !text.contains("  ") && text.indexOf('\t') < 0;
    return single ? text : SPACES.matcher(text).replaceAll(" ");
  }

  private static String row(String body) {
    return Characters.isAscii(body)
        ? body
        : Arrays.stream(body.split("[|｜]", -1))
            .map(cell -> Characters.isAscii(cell) ? cell : " " + folded(cell.strip()) + " ")
            .collect(Collectors.joining("|"));
  }

  /**
   * Full-width characters as ASCII, unless the text is in another script, as a user's own phrase or
   * the name of an outline's column may be.
   */
  static String folded(String text) {
    if (Characters.isAscii(text)) {
      return text;
    }
    String narrow = Characters.narrow(text).replace('、', ',');
    if (!Characters.isAscii(PLACEHOLDER.matcher(narrow).replaceAll(""))) {
      return text;
    }
    return PLACEHOLDER
        .matcher(narrow)
        .replaceAll(
            name ->
                Matcher.quoteReplacement(
                    Characters.isAscii(name.group())
                        ? name.group()
                        : "<" + text.substring(name.start() + 1, name.end() - 1) + ">"));
  }
}
