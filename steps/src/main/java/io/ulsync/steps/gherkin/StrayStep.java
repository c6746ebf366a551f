package io.ulsync.steps.gherkin;

import io.ulsync.drivers.text.Characters;
import io.ulsync.steps.gherkin.Dialect.Keyword;
import io.ulsync.steps.glue.Phrases;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Tells a step that Gherkin did not recognise from prose that speaks of the same things. */
final class StrayStep {
  /**
   * Comparing a line with every phrase is slow, and no real prose has this many that begin like
   * steps.
   */
  private static final int MAX_STEP_LIKE = 500;

  private static final int MAX_KEYWORD = 24;
  private static final Pattern ORNAMENTS =
      Pattern.compile("(?i)^(?:\\P{L}|step ?\\d|\\p{L}[.)] )*+|[^\\p{L}\\p{M}]++$");
  private static final LevenshteinDistance ONE_SLIP = new LevenshteinDistance(1);

  /** Loaded only for a line that holds a phrase. */
  private static final class Everywhere {
    static final Set<String> KEYWORDS = words(Dialect.all().stream());
  }

  private final StepShapes shapes;
  private final Dialect dialect;
  private final Set<String> keywords;
  private int stepLike;

  StrayStep(Dialect dialect, StepShapes shapes) {
    this.shapes = shapes;
    this.dialect = dialect;
    keywords = words(Stream.of(dialect, Dialect.english()));
  }

  private static Set<String> words(Stream<Dialect> dialects) {
    return dialects
        .flatMap(dialect -> dialect.steps().stream())
        .map(keyword -> bare(keyword.plain()))
        .collect(Collectors.toSet());
  }

  /** Without numbers, bullets and punctuation around it, in lower case. */
  private static String bare(String text) {
    return ORNAMENTS.matcher(text).replaceAll("").toLowerCase(Locale.ROOT);
  }

  private static String narrow(String line) {
    return Characters.narrow(line).replace('、', ',').replaceAll("\\s+", " ");
  }

  /**
   * Whether a line of a description was meant as a step. A lost step is mostly its {@code last}.
   */
  boolean inProse(String line, boolean last) {
    String text = narrow(line);
    boolean sentence = Headings.isSentence(text);
    for (StepShapes.Found phrase : shapes.in(text)) {
      String before = bare(phrase.before());
      // Prose says "Here k is 2 and M is 1." and "checks that the uplink timing follows ...".
      boolean mayBeProse = sentence || (phrase.claim() && before.contains(" "));
      if (!mayBeProse || isKeyword(before)) {
        return true;
      }
    }
    return isMistyped(text) || (last && !sentence && isNearlySetUp(text));
  }

  /** A slip across the keyword's end damages both it and the phrase. */
  private static boolean isNearlySetUp(String text) {
    return Stream.of(text, text.substring(text.indexOf(' ') + 1))
        .flatMap(rest -> Phrases.resembled(rest).stream())
        .anyMatch(entry -> !entry.keyword().equals("Then"));
  }

  private boolean isKeyword(String word) {
    return word.isEmpty()
        || Everywhere.KEYWORDS.contains(word)
        || keywords.stream().anyMatch(keyword -> keyword.length() > 2 && isSlip(word, keyword));
  }

  /** One letter is wrong, or the letters are shuffled. */
  private static boolean isSlip(String word, String keyword) {
    return ONE_SLIP.apply(word, keyword) >= 0
        || (word.length() == keyword.length()
            && keyword.chars().allMatch(c -> word.indexOf(c) >= 0));
  }

  /** A keyword, then nearly a phrase. */
  private boolean isMistyped(String text) {
    for (int end = Math.min(text.length() - 1, MAX_KEYWORD); end > 0; end--) {
      char last = text.charAt(end - 1);
      if (last == ' ' || last == ':' || last > 0x7f) {
        String word = bare(text.substring(0, end));
        if (!word.isEmpty() && keywords.contains(word)) {
          return ++stepLike > MAX_STEP_LIKE
              || Phrases.resembled(text.substring(end).strip()).isPresent();
        }
      }
    }
    return false;
  }

  /** Whether a heading's name ends in a whole step, as when a line break was lost. */
  boolean inName(String name) {
    List<Keyword> steps = dialect.steps();
    return shapes.in(narrow(name)).stream()
        .map(StepShapes.Found::before)
        .anyMatch(
            before ->
                steps.stream()
                    .map(Keyword::plain)
                    // "When k becomes 4 at once" is a fair name, and so is "... when k becomes".
                    .filter(keyword -> !before.equals(keyword) || dialect.isGiven(keyword))
                    .anyMatch(keyword -> (" " + before).endsWith(" " + keyword)));
  }
}
