package io.ulsync.steps.gherkin;

import io.cucumber.messages.types.Background;
import io.cucumber.messages.types.Examples;
import io.cucumber.messages.types.Feature;
import io.cucumber.messages.types.FeatureChild;
import io.cucumber.messages.types.Location;
import io.cucumber.messages.types.Rule;
import io.cucumber.messages.types.RuleChild;
import io.cucumber.messages.types.Scenario;
import io.cucumber.messages.types.Step;
import io.cucumber.messages.types.TableRow;
import io.cucumber.messages.types.Tag;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/** The parts of a parsed feature as flat lists, each in the order of the file. */
public final class Outline {
  /** A heading and its description. {@code english} is the keyword in that language. */
  record Part(int line, String english, String name, String description) {}

  static final String EXAMPLES = "Examples";
  static final String FEATURE = "Feature";

  final List<Part> parts = new ArrayList<>();
  final List<TableRow> rows = new ArrayList<>();

  /** The steps of backgrounds that no scenario follows. */
  final List<Step> unused = new ArrayList<>();

  private final List<Step> steps = new ArrayList<>();
  private final List<Scenario> scenarios = new ArrayList<>();

  /** The first line of each rule and scenario, with its tags. */
  private final NavigableSet<Integer> starts = new TreeSet<>();

  private final Feature feature;
  private long backgroundSize;
  private long size;

  public Outline(Feature feature) {
    this.feature = feature;
    heading(feature.getLocation(), FEATURE, feature.getName(), feature.getDescription());
    for (FeatureChild child : feature.getChildren()) {
      child.getBackground().ifPresent(this::add);
      child.getScenario().ifPresent(this::add);
      child.getRule().ifPresent(this::add);
    }
    if (scenarios.isEmpty()) {
      unused.addAll(steps);
    }
  }

  public static int line(Location location) {
    return location.getLine().intValue();
  }

  private void heading(Location at, String english, String name, String description) {
    parts.add(new Part(line(at), english, name, description));
  }

  private void add(Rule rule) {
    heading(rule.getLocation(), "Rule", rule.getName(), rule.getDescription());
    starts.add(start(rule.getTags(), rule.getLocation()));
    long shared = backgroundSize;
    int firstStep = steps.size();
    int firstScenario = scenarios.size();
    for (RuleChild child : rule.getChildren()) {
      child.getBackground().ifPresent(this::add);
      child.getScenario().ifPresent(this::add);
    }
    backgroundSize = shared;
    if (scenarios.size() == firstScenario) {
      unused.addAll(steps.subList(firstStep, steps.size()));
    }
  }

  private void add(Background background) {
    heading(
        background.getLocation(), "Background", background.getName(), background.getDescription());
    backgroundSize += add(background.getSteps());
  }

  private void add(Scenario scenario) {
    heading(scenario.getLocation(), "Scenario", scenario.getName(), scenario.getDescription());
    scenarios.add(scenario);
    starts.add(start(scenario.getTags(), scenario.getLocation()));
    long each = 1 + backgroundSize + add(scenario.getSteps());
    size += each;
    for (Examples examples : scenario.getExamples()) {
      heading(examples.getLocation(), EXAMPLES, examples.getName(), examples.getDescription());
      examples.getTableHeader().ifPresent(rows::add);
      rows.addAll(examples.getTableBody());
      size += each * examples.getTableBody().size();
    }
  }

  /** Returns how many steps and table rows they are. */
  private int add(List<Step> more) {
    int before = rows.size();
    steps.addAll(more);
    more.forEach(step -> step.getDataTable().ifPresent(table -> rows.addAll(table.getRows())));
    return more.size() + rows.size() - before;
  }

  public String name() {
    return feature.getName();
  }

  public List<Step> steps() {
    return steps;
  }

  public List<Scenario> scenarios() {
    return scenarios;
  }

  /** The numbers of the lines that are headings, steps or rows. */
  public Set<Integer> lines() {
    Set<Integer> lines = new HashSet<>();
    parts.forEach(part -> lines.add(part.line()));
    steps.forEach(step -> lines.add(line(step.getLocation())));
    rows.forEach(row -> lines.add(line(row.getLocation())));
    return lines;
  }

  /** The steps and table rows, once the outlines are written out. */
  public long size() {
    return size;
  }

  /**
   * The feature's text as Cucumber is to run it: with only the scenarios and outline rows on the
   * {@code wanted} lines. Every line stays where it is.
   */
  public String runnable(String text, Set<Integer> wanted) {
    String[] lines = text.split("\n", -1);
    if (feature.getLanguage().contains("-")) {
      translate(lines);
    }
    for (Scenario scenario : scenarios) {
      boolean needed = wanted.contains(line(scenario.getLocation()));
      for (Examples examples : scenario.getExamples()) {
        for (TableRow row : examples.getTableBody()) {
          int line = line(row.getLocation());
          needed |= wanted.contains(line);
          lines[line - 1] = wanted.contains(line) ? lines[line - 1] : "";
        }
      }
      if (!needed) {
        int first = start(scenario.getTags(), scenario.getLocation());
        Integer next = starts.higher(first);
        Arrays.fill(lines, first - 1, next == null ? lines.length : next - 1, "");
      }
    }
    return String.join("\n", lines);
  }

  private static int start(List<Tag> tags, Location heading) {
    return line(tags.isEmpty() ? heading : tags.get(0).getLocation());
  }

  /**
   * Cucumber takes a language's code for a bare locale, and stops at one such as zh-CN, so those
   * get English keywords.
   */
  private void translate(String[] lines) {
    List<String> original = List.of(lines);
    for (int i = 0; i < parts.get(0).line() - 1; i++) {
      lines[i] = Dialect.LANGUAGE.matcher(lines[i]).matches() ? "" : lines[i];
    }
    for (Part part : parts) {
      lines[part.line() - 1] = part.english() + ": " + part.name();
      // In English, this prose might be read as a step.
      LostLines.prose(part, original).forEach(line -> lines[line - 1] = "");
    }
    steps.forEach(step -> lines[line(step.getLocation()) - 1] = "* " + step.getText());
  }
}
