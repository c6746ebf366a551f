package io.ulsync.steps.suite;

import io.cucumber.gherkin.GherkinParser;
import io.cucumber.messages.types.Envelope;
import io.cucumber.messages.types.Examples;
import io.cucumber.messages.types.Feature;
import io.cucumber.messages.types.ParseError;
import io.cucumber.messages.types.Pickle;
import io.cucumber.messages.types.PickleStep;
import io.cucumber.messages.types.PickleStepArgument;
import io.cucumber.messages.types.PickleTable;
import io.cucumber.messages.types.PickleTableCell;
import io.cucumber.messages.types.PickleTableRow;
import io.cucumber.messages.types.PickleTag;
import io.cucumber.messages.types.Scenario;
import io.cucumber.messages.types.TableCell;
import io.cucumber.messages.types.TableRow;
import io.cucumber.messages.types.Tag;
import io.ulsync.drivers.text.Characters;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.text.Prose;
import io.ulsync.steps.gherkin.Dialect;
import io.ulsync.steps.gherkin.LostLines;
import io.ulsync.steps.gherkin.Outline;
import io.ulsync.steps.gherkin.StepShapes;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The scenarios of one feature file as test cases that have no plan yet, or what is wrong with its
 * syntax.
 */
final class ParsedFeature {
  /** The most steps in one file, once its outlines are written out. */
  private static final int MAX_STEPS = 100_000;

  /** The most characters that outlines may come to before their steps have been counted. */
  private static final long MAX_UNCOUNTED = 20_000_000;

  /** The test cases by the line of their scenario or outline row. */
  final Map<Integer, TestCase> cases = new LinkedHashMap<>();

  final List<String> problems = new ArrayList<>();
  final FeatureSource source;

  private final Map<String, ScenarioHead> scenarios = new HashMap<>();
  private final Map<String, OutlineRow> rows = new HashMap<>();
  private final Map<String, String> keywords = new HashMap<>();
  private final @Nullable Outline outline;

  private record ScenarioHead(int line, String id, String description) {}

  private record OutlineRow(int line, List<String> header, List<String> cells) {}

  /** Parses a feature, and looks for lines that Gherkin would drop. */
  ParsedFeature(FeatureSource source) {
    this(source, true);
  }

  ParsedFeature(FeatureSource source, boolean checked) {
    this.source = source;
    String text = source.text();
    // Where the outlines may be huge, the document comes first and alone, so that they can be
    // refused before they are written out.
    boolean small =
        text.length() * text.lines().filter(line -> line.startsWith("|")).count() <= MAX_UNCOUNTED;
    List<Envelope> document = parse(text, small);
    document.stream()
        .flatMap(envelope -> envelope.getParseError().stream())
        .findFirst()
        .ifPresent(this::syntax);
    Outline parts = feature(document).map(Outline::new).orElse(null);
    outline = parts;
    if (parts == null) {
      return;
    }
    if (checked) {
      findLostLines(StepShapes.shipped());
    }
    parts.steps().forEach(step -> keywords.put(step.getId(), step.getKeyword()));
    parts.scenarios().forEach(scenario -> index(parts.name(), scenario));
    if (parts.size() > MAX_STEPS) {
      problems.add(
          "%s: its scenarios and outline rows come to over %s steps. Split the file."
              .formatted(source.name(), MAX_STEPS));
    }
    if (problems.isEmpty()) {
      (small ? document : parse(text, true))
          .forEach(envelope -> envelope.getPickle().ifPresent(pickle -> add(parts.name(), pickle)));
    }
  }

  /** Adds a problem for each line that Gherkin would drop, given these steps. */
  void findLostLines(StepShapes steps) {
    if (outline != null) {
      LostLines.in(source.text(), outline, steps).forEach(this::problem);
    }
  }

  /** Adds a problem if a heading, step or row is one only in the tidied text. */
  void checkAsWritten(String written) {
    Set<Integer> read =
        feature(parse(written.replace("\ufeff", ""), false))
            .map(feature -> new Outline(feature).lines())
            .orElse(Set.of());
    SortedSet<Integer> dropped = new TreeSet<>(outline == null ? Set.of() : outline.lines());
    dropped.removeAll(read);
    if (!dropped.isEmpty()) {
      problem(
          dropped.first(),
          "Cucumber would drop this line under Maven or an IDE. Type its spaces and punctuation in"
              + " ASCII, or use `ulsync run`.");
    }
  }

  /** The text for Cucumber, with only the test cases on these lines. No line moves. */
  String runnable(Set<Integer> lines) {
    return Objects.requireNonNull(outline).runnable(source.text(), lines);
  }

  private void problem(int line, String cause) {
    problems.add(source.name() + ":" + line + ": " + cause);
  }

  private static List<Envelope> parse(String text, boolean pickles) {
    // Counted ids are the same in both passes.
    AtomicInteger ids = new AtomicInteger();
    GherkinParser parser =
        GherkinParser.builder()
            .includeSource(false)
            .includePickles(pickles)
            .idGenerator(() -> Integer.toString(ids.incrementAndGet()))
            .build();
    return parser.parse("feature", text.getBytes(StandardCharsets.UTF_8)).toList();
  }

  private static Optional<Feature> feature(List<Envelope> document) {
    return document.stream()
        .flatMap(envelope -> envelope.getGherkinDocument().stream())
        .flatMap(parsed -> parsed.getFeature().stream())
        .findFirst();
  }

  private void syntax(ParseError error) {
    int line = error.getSource().getLocation().map(Outline::line).orElse(1);
    String text = source.text().lines().skip(line - 1L).findFirst().orElse("").strip();
    String cause = error.getMessage().replaceFirst("^\\(\\d+:\\d+\\): ", "");
    if (cause.contains("expected:")) {
      cause =
          (text.isEmpty() ? "the file ends too early" : Prose.quote(text) + " cannot stand here")
              + ". "
              + Dialect.of(source.text()).advice(text);
    } else if (cause.contains("cell count")) {
      cause += ". Give every row as many cells as the header, and end each with |";
    } else if (cause.contains("Language not supported")) {
      cause += ". Give a code that Gherkin has, such as en, de, ja, ko, ru, zh-CN or zh-TW";
    }
    problem(line, cause + "." + Characters.lookAlikes(text));
  }

  private void index(String feature, Scenario scenario) {
    scenarios.put(
        scenario.getId(),
        new ScenarioHead(
            Outline.line(scenario.getLocation()),
            ScenarioIds.tagged(scenario.getTags().stream().map(Tag::getName).toList())
                .orElseGet(() -> ScenarioIds.untagged(feature, scenario.getName())),
            scenario.getDescription().lines().map(String::strip).collect(Collectors.joining(" "))));
    for (Examples examples : scenario.getExamples()) {
      if (examples.getTableBody().isEmpty()) {
        problem(
            Outline.line(examples.getLocation()),
            "these examples have no rows, so nothing would run. Add a header and at least one"
                + " row.");
        continue;
      }
      TableRow top = examples.getTableHeader().orElseThrow();
      List<String> header = cells(top);
      Set<String> seen = new HashSet<>();
      header.stream()
          .filter(name -> !seen.add(name) && source.text().contains("<" + name + ">"))
          .findFirst()
          .map(name -> "two columns are named " + Prose.quote(name))
          .map(cause -> cause + ", so the second would be dropped. Rename or remove one.")
          .ifPresent(cause -> problem(Outline.line(top.getLocation()), cause));
      for (TableRow row : examples.getTableBody()) {
        rows.put(row.getId(), new OutlineRow(Outline.line(row.getLocation()), header, cells(row)));
      }
    }
  }

  private static List<String> cells(TableRow row) {
    return row.getCells().stream().map(TableCell::getValue).toList();
  }

  // Loops, not streams: this runs for every step of the suite, before Java has compiled anything.
  private void add(String feature, Pickle pickle) {
    List<String> nodes = pickle.getAstNodeIds();
    ScenarioHead scenario = Objects.requireNonNull(scenarios.get(nodes.get(0)));
    OutlineRow row = nodes.size() > 1 ? rows.get(nodes.get(1)) : null;
    int line = row == null ? scenario.line() : row.line();
    List<String> tags = new ArrayList<>();
    for (PickleTag tag : pickle.getTags()) {
      tags.add(tag.getName());
    }
    List<TestCase.Step> steps = new ArrayList<>();
    for (PickleStep step : pickle.getSteps()) {
      String keyword = keywords.get(step.getAstNodeIds().get(0));
      steps.add(new TestCase.Step(keyword + step.getText(), table(step)));
    }
    cases.put(
        line,
        new TestCase(
            scenario.id() + (row == null ? "" : ScenarioIds.row(row.header(), row.cells())),
            pickle.getName(),
            scenario.description(),
            feature,
            source.name() + ":" + line,
            List.copyOf(tags),
            List.copyOf(steps),
            null));
  }

  private static List<List<String>> table(PickleStep step) {
    PickleTable table = step.getArgument().flatMap(PickleStepArgument::getDataTable).orElse(null);
    if (table == null) {
      return List.of();
    }
    List<List<String>> lines = new ArrayList<>();
    for (PickleTableRow row : table.getRows()) {
      List<String> cells = new ArrayList<>();
      for (PickleTableCell cell : row.getCells()) {
        cells.add(cell.getValue());
      }
      lines.add(List.copyOf(cells));
    }
    return List.copyOf(lines);
  }
}
