package io.ulsync.steps.gherkin;

import io.ulsync.drivers.text.Characters;
import io.ulsync.steps.gherkin.Dialect.Keyword;
import io.ulsync.steps.gherkin.Dialect.Kind;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Tells a mistyped heading from prose. */
final class Headings {
  private static final Pattern SENTENCE_END = Pattern.compile("[.!?。！？।։؟][\"')）]*$");
  private static final Pattern ORNAMENT = Pattern.compile("^[\\d\\s.)*_=>+•-]*+");
  private static final Pattern LABELLED =
      Pattern.compile("([^:;∶꞉﹕]{1,40}?)[*_]*+( ?\\d[\\d.]*+)? ?[:;∶꞉﹕](.*)");
  private static final int SHORT_NAME_WORDS = 3;

  private final Dialect dialect;
  private final List<Keyword> keywords;

  /** People mix English keywords into every language. */
  Headings(Dialect dialect) {
    this.dialect = dialect;
    keywords =
        Stream.concat(dialect.headings().stream(), Dialect.english().headings().stream())
            .distinct()
            .toList();
  }

  static boolean isSentence(String line) {
    return SENTENCE_END.matcher(line).find();
  }

  /** Chinese and Japanese prose begins sentences with "Background:" or "Rule:". */
  static boolean isWideSentence(Keyword keyword, String line) {
    return keyword.kind() != Kind.SCENARIO
        && keyword.kind() != Kind.FEATURE
        && line.startsWith("：", keyword.plain().length())
        && isSentence(line);
  }

  /** The keyword that a line of a description was surely meant to be headed by. */
  Optional<String> meant(String line) {
    String bare = ORNAMENT.matcher(Characters.narrow(line)).replaceFirst("");
    boolean sentence = isSentence(line);
    Matcher label = LABELLED.matcher(bare);
    boolean labelled = label.matches();
    return keywords.stream()
        .filter(keyword -> !isWideSentence(keyword, line))
        .filter(
            keyword ->
                (labelled && resembles(label, keyword, sentence))
                    || (!sentence && lacksColon(bare, keyword)))
        .findFirst()
        .map(this::inDialect);
  }

  private String inDialect(Keyword keyword) {
    return dialect.headings().contains(keyword)
        ? keyword.text()
        : dialect.headings().stream()
            .filter(own -> own.kind() == keyword.kind())
            .findFirst()
            .orElse(keyword)
            .text();
  }

  private static boolean resembles(Matcher label, Keyword keyword, boolean sentence) {
    String typed = label.group(1).toLowerCase(Locale.ROOT).replaceAll(" +", " ");
    String word = keyword.plain().toLowerCase(Locale.ROOT);
    // These two cannot be lost alone: what follows them would be refused.
    boolean harmless = keyword.kind() == Kind.FEATURE || keyword.kind() == Kind.EXAMPLES;
    if (typed.equals(word)) {
      return !sentence || (!harmless && label.group(2) == null);
    }
    if (sentence || harmless || typed.startsWith(word)) {
      return false;
    }
    // One other letter makes another word of a short one, as Role is of Rule.
    if (word.length() < 6) {
      return word.length() > 3
          && typed.length() >= word.length() - 1
          && typed.chars().allMatch(c -> word.indexOf(c) >= 0)
          && new LevenshteinDistance(2).apply(typed, word) >= 0;
    }
    return new LevenshteinDistance(word.length() < 8 ? 1 : 2).apply(typed, word) >= 0;
  }

  private static boolean lacksColon(String line, Keyword keyword) {
    String word = keyword.plain();
    if (keyword.kind() == Kind.FEATURE || !line.regionMatches(true, 0, word, 0, word.length())) {
      return false;
    }
    String name = line.substring(word.length());
    if (name.isEmpty()) {
      return true;
    }
    // A wrapped sentence may begin a line with the word, but seldom with its capital.
    return (keyword.kind() == Kind.SCENARIO || keyword.kind() == Kind.RULE)
        && line.startsWith(word + " ")
        && name.chars().noneMatch(c -> ":,;。".indexOf(c) >= 0)
        && name.strip().split(" +", -1).length <= SHORT_NAME_WORDS;
  }
}
