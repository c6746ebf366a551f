package io.ulsync.steps.gherkin;

import io.cucumber.gherkin.GherkinDialect;
import io.cucumber.gherkin.GherkinDialects;
import io.ulsync.drivers.text.Characters;
import io.ulsync.oracle.text.Prose;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The keywords of one Gherkin language. */
public final class Dialect {
  static final Pattern LANGUAGE =
      Pattern.compile("(?i)[#\\s]*#\\s*language\\s*[:=]\\s*([a-z_-]+)\\s*");

  private static final Map<String, String> ALIASES =
      Map.of("zh", "zh-cn", "zh-hans", "zh-cn", "zh-hant", "zh-tw", "zh-hk", "zh-tw");
  private static final Map<String, Dialect> LOADED = new ConcurrentHashMap<>();

  enum Kind {
    FEATURE,
    RULE,
    BACKGROUND,
    SCENARIO,
    EXAMPLES,
    STEP
  }

  /**
   * A keyword.
   *
   * @param text as Gherkin wants it; a step's ends in a space if the language has spaces
   * @param plain as it stands in a text that {@link FeatureText#plain} has been through
   */
  record Keyword(Kind kind, String text, String plain) {}

  private final GherkinDialect gherkin;
  private final List<Keyword> headings = new ArrayList<>();
  private final List<Keyword> steps = new ArrayList<>();

  private Dialect(GherkinDialect gherkin) {
    this.gherkin = gherkin;
    add(headings, Kind.FEATURE, gherkin.getFeatureKeywords());
    add(headings, Kind.SCENARIO, gherkin.getScenarioKeywords());
    add(headings, Kind.SCENARIO, gherkin.getScenarioOutlineKeywords());
    add(headings, Kind.RULE, gherkin.getRuleKeywords());
    add(headings, Kind.BACKGROUND, gherkin.getBackgroundKeywords());
    add(headings, Kind.EXAMPLES, gherkin.getExamplesKeywords());
    add(steps, Kind.STEP, gherkin.getStepKeywords());
    steps.sort(Comparator.comparingInt(keyword -> -keyword.plain().length()));
  }

  private static void add(List<Keyword> keywords, Kind kind, List<String> texts) {
    for (String text : texts) {
      keywords.add(new Keyword(kind, text, Characters.narrow(FeatureText.plain(text))));
    }
  }

  private static Dialect load(String language) {
    return LOADED.computeIfAbsent(
        language, key -> new Dialect(GherkinDialects.getDialect(key).orElseThrow()));
  }

  static Dialect english() {
    return load("en");
  }

  static List<Dialect> all() {
    return GherkinDialects.getLanguages().stream().sorted().map(Dialect::load).toList();
  }

  /** By a code in any letter case, such as zh_cn. A region that Gherkin lacks is passed over. */
  static Optional<Dialect> named(String code) {
    String lower = code.toLowerCase(Locale.ROOT).replace('_', '-');
    String wanted = ALIASES.getOrDefault(lower, lower);
    int region = wanted.lastIndexOf('-');
    return GherkinDialects.getLanguages().stream()
        .filter(wanted::equalsIgnoreCase)
        .findFirst()
        .map(Dialect::load)
        .or(() -> region < 0 ? Optional.empty() : named(wanted.substring(0, region)));
  }

  /** The dialect that the comments at the top of a text name; otherwise English. */
  public static Dialect of(String text) {
    return text.lines()
        .map(line -> Characters.narrow(line).strip())
        .takeWhile(line -> line.isEmpty() || line.startsWith("#"))
        .map(LANGUAGE::matcher)
        .filter(Matcher::matches)
        .findFirst()
        .flatMap(line -> named(line.group(1)))
        .orElseGet(Dialect::english);
  }

  /** How many lines begin with a keyword beyond ASCII, which confirms a text's encoding. */
  public static int knownWords(String text) {
    Dialect named = of(text);
    List<Dialect> dialects = named == english() ? all() : List.of(named);
    // Without a language, a step's keyword of one letter would be found by chance.
    Predicate<String> known =
        line ->
            dialects.stream()
                .flatMap(dialect -> dialect.heading(line).or(() -> named.step(line)).stream())
                .anyMatch(keyword -> !Characters.isAscii(keyword.plain()));
    Stream<String> lines = text.lines().filter(line -> !Characters.isAscii(line)).limit(50);
    return (int) lines.map(line -> Characters.narrow(line).strip()).filter(known).count();
  }

  String language() {
    return gherkin.getLanguage();
  }

  List<Keyword> headings() {
    return headings;
  }

  List<Keyword> steps() {
    return steps;
  }

  boolean isGiven(String keyword) {
    return gherkin.getGivenKeywords().contains(keyword);
  }

  /** The keyword that stands before the line's first colon. */
  Optional<Keyword> heading(String line) {
    int colon = line.indexOf(':');
    for (Keyword keyword : headings) {
      if (keyword.plain().length() == colon && line.startsWith(keyword.plain())) {
        return Optional.of(keyword);
      }
    }
    return Optional.empty();
  }

  /** The longest step keyword that the line begins with. */
  Optional<Keyword> step(String line) {
    for (Keyword keyword : steps) {
      if (line.startsWith(keyword.plain())) {
        return Optional.of(keyword);
      }
    }
    return Optional.empty();
  }

  /** What to write in place of a line that Gherkin refuses, without the last full stop. */
  public String advice(String line) {
    String narrow = Characters.narrow(line);
    List<String> others =
        all().stream()
            .filter(
                other -> other.heading(narrow).filter(k -> k.kind() == Kind.FEATURE).isPresent())
            .map(other -> "\"# language: " + other.language() + "\"")
            .toList();
    if (heading(narrow).isEmpty() && !others.isEmpty()) {
      return "Its keyword is of another language. Make the file's first line "
          + String.join(" or ", others);
    }
    List<String> scenarios = gherkin.getScenarioKeywords();
    String scenario = this == english() ? "Scenario" : scenarios.get(scenarios.size() - 1);
    List<String> words =
        Stream.of(
                gherkin.getGivenKeywords(),
                gherkin.getWhenKeywords(),
                gherkin.getThenKeywords(),
                gherkin.getAndKeywords())
            .map(Dialect::word)
            .toList();
    String feature = gherkin.getFeatureKeywords().get(0);
    return ("A file begins with \"%s:\", a scenario with \"%s:\", and a step with %s, in that"
            + " letter case")
        .formatted(feature, scenario, Prose.series(words, "or"));
  }

  private static String word(List<String> keywords) {
    return keywords.stream().map(String::strip).filter(k -> !k.equals("*")).findFirst().orElse("*");
  }
}
