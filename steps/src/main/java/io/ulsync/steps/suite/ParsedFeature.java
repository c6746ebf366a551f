package io.ulsync.steps.suite;

import io.cucumber.gherkin.GherkinParser;
import io.cucumber.messages.types.Background;
import io.cucumber.messages.types.Envelope;
import io.cucumber.messages.types.Examples;
import io.cucumber.messages.types.Feature;
import io.cucumber.messages.types.FeatureChild;
import io.cucumber.messages.types.Location;
import io.cucumber.messages.types.Pickle;
import io.cucumber.messages.types.PickleStep;
import io.cucumber.messages.types.PickleStepArgument;
import io.cucumber.messages.types.PickleTableCell;
import io.cucumber.messages.types.PickleTag;
import io.cucumber.messages.types.Scenario;
import io.cucumber.messages.types.Step;
import io.cucumber.messages.types.TableCell;
import io.cucumber.messages.types.TableRow;
import io.cucumber.messages.types.Tag;
import io.ulsync.oracle.TestCase;
import io.ulsync.steps.glue.Phrases;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The scenarios of one feature file as test cases that have no plan yet, or what is wrong with its
 * syntax.
 */
final class ParsedFeature {
  /** The most steps in one file, once its outlines are written out. */
  private static final int MAX_STEPS = 100_000;

  /**
   * Comparing a line with every phrase is slow, and no real prose has this many that begin like
   * steps.
   */
  private static final int MAX_STEP_LIKE = 500;

  private static final Pattern HEADING =
      Pattern.compile("(?i)(feature|rule|background|scenario|scenario outline|examples?) *:.*");
  private static final Pattern STEP = Pattern.compile("(?i)(?:given|when|then|and|but) +(.*)");

  /** The test cases by the line of their scenario or outline row. */
  final Map<Integer, TestCase> cases = new LinkedHashMap<>();

  final List<String> problems = new ArrayList<>();

  private final FeatureSource source;
  private final Map<String, Scenario> scenarios = new HashMap<>();
  private final Map<String, OutlineRow> rows = new HashMap<>();
  private final Map<String, String> keywords = new HashMap<>();
  private long steps;
  private int backgroundSteps;
  private int stepLikeLines;

  private record OutlineRow(int line, List<String> header, List<String> cells) {}

  ParsedFeature(FeatureSource source) {
    this.source = source;
    // The document comes first, so that an outline that is too large is refused before it is
    // written out.
    List<Envelope> document = parse(false);
    document.stream()
        .flatMap(envelope -> envelope.getParseError().stream())
        .findFirst()
        .ifPresent(
            error ->
                syntax(
                    error.getSource().getLocation().map(ParsedFeature::line).orElse(1),
                    error.getMessage()));
    Optional<Feature> feature = feature(document);
    feature.ifPresent(this::index);
    if (steps > MAX_STEPS) {
      problems.add(
          source.name()
              + ": its scenarios and outline rows come to over "
              + MAX_STEPS
              + " steps. Split the file.");
    }
    if (feature.isPresent() && problems.isEmpty()) {
      parse(true).stream()
          .flatMap(envelope -> envelope.getPickle().stream())
          .forEach(pickle -> add(feature.get().getName(), pickle));
    }
  }

  private List<Envelope> parse(boolean pickles) {
    // Counted ids are the same in both passes.
    AtomicInteger ids = new AtomicInteger();
    GherkinParser parser =
        GherkinParser.builder()
            .includeSource(false)
            .includeGherkinDocument(!pickles)
            .includePickles(pickles)
            .idGenerator(() -> Integer.toString(ids.incrementAndGet()))
            .build();
    return parser.parse("feature", source.text().getBytes(StandardCharsets.UTF_8)).toList();
  }

  private static Optional<Feature> feature(List<Envelope> document) {
    return document.stream()
        .flatMap(envelope -> envelope.getGherkinDocument().stream())
        .flatMap(parsed -> parsed.getFeature().stream())
        .findFirst();
  }

  private static int line(Location location) {
    return location.getLine().intValue();
  }

  private void syntax(int line, String message) {
    String text = source.text().lines().skip(line - 1L).findFirst().orElse("").strip();
    String cause = message.replaceFirst("^\\(\\d+:\\d+\\): ", "");
    if (cause.contains("expected:")) {
      String what =
          text.isEmpty()
              ? "the file ends too early"
              : "\"" + text.substring(0, Math.min(text.length(), 80)) + "\" cannot stand here";
      cause =
          what
              + ". A file begins with \"Feature:\", a scenario with \"Scenario:\", and a step with"
              + " Given, When, Then or And, in that letter case";
    }
    problems.add(
        source.name()
            + ":"
            + line
            + ": "
            + cause
            + (cause.contains("cell count")
                ? ". Give every row as many cells as the header."
                : "."));
  }

  private void index(Feature feature) {
    checkDescription(feature.getLocation(), feature.getDescription());
    for (FeatureChild child : feature.getChildren()) {
      child.getBackground().ifPresent(this::index);
      child.getScenario().ifPresent(this::index);
      child
          .getRule()
          .ifPresent(
              rule -> {
                checkDescription(rule.getLocation(), rule.getDescription());
                rule.getChildren()
                    .forEach(
                        inner -> {
                          inner.getBackground().ifPresent(this::index);
                          inner.getScenario().ifPresent(this::index);
                        });
              });
    }
  }

  private void index(Background background) {
    checkDescription(background.getLocation(), background.getDescription());
    background.getSteps().forEach(this::index);
    backgroundSteps += background.getSteps().size();
  }

  private void index(Step step) {
    keywords.put(step.getId(), step.getKeyword());
  }

  private void index(Scenario scenario) {
    checkDescription(scenario.getLocation(), scenario.getDescription());
    scenarios.put(scenario.getId(), scenario);
    scenario.getSteps().forEach(this::index);
    long size =
        1L
            + backgroundSteps
            + scenario.getSteps().stream()
                .mapToInt(
                    step -> 1 + step.getDataTable().map(table -> table.getRows().size()).orElse(0))
                .sum();
    steps += size;
    for (Examples examples : scenario.getExamples()) {
      checkDescription(examples.getLocation(), examples.getDescription());
      if (examples.getTableBody().isEmpty()) {
        problems.add(
            source.name()
                + ":"
                + line(examples.getLocation())
                + ": these examples have no rows, so nothing would run. Add a header and at least"
                + " one row.");
      }
      for (TableRow row : examples.getTableBody()) {
        rows.put(
            row.getId(),
            new OutlineRow(
                line(row.getLocation()),
                cells(examples.getTableHeader().orElseThrow()),
                cells(row)));
        steps += size;
      }
    }
  }

  private static List<String> cells(TableRow row) {
    return row.getCells().stream().map(TableCell::getValue).toList();
  }

  /**
   * Gherkin takes any line that it does not know for prose, which would drop a mistyped step or
   * scenario in silence.
   */
  private void checkDescription(Location heading, String description) {
    for (String prose : description.lines().map(String::strip).toList()) {
      Matcher step = STEP.matcher(prose);
      if (HEADING.matcher(prose).matches()
          || (step.matches()
              && (++stepLikeLines > MAX_STEP_LIKE || Phrases.resemblesStep(step.group(1))))) {
        int line =
            line(heading)
                + 1
                + source
                    .text()
                    .lines()
                    .skip(line(heading))
                    .map(String::strip)
                    .toList()
                    .indexOf(prose);
        problems.add(
            source.name()
                + ":"
                + line
                + ": \""
                + prose
                + "\" is read as a description, so it would not run. Check the spelling and letter"
                + " case of its keyword, and of the heading above it.");
        return;
      }
    }
  }

  private void add(String feature, Pickle pickle) {
    Scenario scenario = Objects.requireNonNull(scenarios.get(pickle.getAstNodeIds().get(0)));
    OutlineRow row =
        pickle.getAstNodeIds().size() > 1 ? rows.get(pickle.getAstNodeIds().get(1)) : null;
    String id =
        ScenarioIds.tagged(scenario.getTags().stream().map(Tag::getName).toList())
            .orElseGet(() -> ScenarioIds.untagged(feature, scenario.getName()));
    int line = row == null ? line(scenario.getLocation()) : row.line();
    String description =
        scenario.getDescription().lines().map(String::strip).collect(Collectors.joining(" "));
    cases.put(
        line,
        new TestCase(
            row == null ? id : id + ScenarioIds.row(row.header(), row.cells()),
            pickle.getName(),
            description,
            feature,
            source.name() + ":" + line,
            pickle.getTags().stream().map(PickleTag::getName).toList(),
            pickle.getSteps().stream().map(this::step).toList(),
            null));
  }

  private TestCase.Step step(PickleStep step) {
    List<List<String>> table =
        step.getArgument().flatMap(PickleStepArgument::getDataTable).stream()
            .flatMap(data -> data.getRows().stream())
            .map(row -> row.getCells().stream().map(PickleTableCell::getValue).toList())
            .toList();
    return new TestCase.Step(keywords.get(step.getAstNodeIds().get(0)) + step.getText(), table);
  }
}
