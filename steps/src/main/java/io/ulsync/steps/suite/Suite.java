package io.ulsync.steps.suite;

import io.cucumber.tagexpressions.Expression;
import io.cucumber.tagexpressions.TagExpressionException;
import io.cucumber.tagexpressions.TagExpressionParser;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.text.Sha256;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Checked scenarios. Each one that it hands out has its plan, unless it judges nothing. */
public final class Suite {
  public static final String JUDGES_NOTHING = Judgement.of(ReasonCode.JUDGES_NOTHING).reason();

  private static final String NO_SCENARIOS = "No scenario is selected: the features hold none.";

  private final List<ParsedFeature> features;
  private final List<String> glue;
  private final Set<String> compiled = new HashSet<>();

  private Suite(List<ParsedFeature> features, List<String> glue) {
    this.features = features;
    this.glue = glue;
  }

  /** Checks every scenario, selected or not. {@code glue} names further packages with steps. */
  public static Suite compile(List<FeatureSource> sources, List<String> glue) {
    Suite suite = new Suite(sources.stream().map(ParsedFeature::new).toList(), glue);
    Compilation.compile(suite.features, testCase -> true, glue);
    suite.parsed().forEach(testCase -> suite.compiled.add(testCase.id()));
    checkIds(suite.parsed());
    return suite;
  }

  /**
   * The shipped suite. The build has checked it whole, so a scenario is compiled only when it is
   * asked for.
   */
  public static Suite shipped(List<String> glue) {
    List<ParsedFeature> features =
        FeatureFiles.read(List.of()).stream()
            .map(source -> new ParsedFeature(source, false))
            .toList();
    SuiteException.throwIfAny(features.stream().flatMap(each -> each.problems.stream()).toList());
    Suite suite = new Suite(features, glue);
    checkIds(suite.parsed());
    return suite;
  }

  /**
   * The scenarios, without plans, of a file that Cucumber reads for itself, by the line of the
   * scenario or outline row.
   */
  public static Map<Integer, TestCase> byLine(String name, String text) {
    ParsedFeature feature = new ParsedFeature(new FeatureSource(name, text));
    feature.checkAsWritten(text);
    SuiteException.throwIfAny(feature.problems);
    return feature.cases;
  }

  private static void checkIds(List<TestCase> cases) {
    Map<String, TestCase> byId = new HashMap<>();
    List<String> problems = new ArrayList<>();
    for (TestCase testCase : cases) {
      TestCase twin = byId.putIfAbsent(testCase.id(), testCase);
      if (twin != null) {
        problems.add(
            ("%s: the id %s is also that of %s. Give each scenario its own name or id tag, and each"
                    + " outline row its own values or \"case\" cell.")
                .formatted(testCase.location(), testCase.id(), twin.location()));
      }
    }
    SuiteException.throwIfAny(problems);
  }

  /** Every scenario, with or without its plan. */
  private synchronized List<TestCase> parsed() {
    return features.stream().flatMap(feature -> feature.cases.values().stream()).toList();
  }

  private synchronized List<TestCase> withPlans(List<TestCase> cases) {
    Set<String> ids = cases.stream().map(TestCase::id).collect(Collectors.toSet());
    if (!compiled.containsAll(ids)) {
      Compilation.compile(
          features, each -> ids.contains(each.id()) && !compiled.contains(each.id()), glue);
      compiled.addAll(ids);
    }
    return parsed().stream().filter(testCase -> ids.contains(testCase.id())).toList();
  }

  public List<TestCase> cases() {
    return withPlans(parsed());
  }

  /** How many scenarios there are, selected or not. */
  public int size() {
    return parsed().size();
  }

  /** How many scenarios each procedure has. One that is not compiled yet counts by its tag. */
  public Map<Procedure, Integer> procedureSizes() {
    Map<Procedure, Integer> sizes = new EnumMap<>(Procedure.class);
    for (TestCase testCase : parsed()) {
      Optional.ofNullable(testCase.plan())
          .map(Plan::procedure)
          .or(() -> Procedure.taggedIn(testCase.tags()))
          .ifPresent(procedure -> sizes.merge(procedure, 1, Integer::sum));
    }
    return sizes;
  }

  /** Of all the scenarios, selected or not. */
  public String hash() {
    return hash(parsed());
  }

  /**
   * The SHA-256 of the scenarios' ids, tags and steps. Where the files lie, and their comments, do
   * not change it.
   */
  public static String hash(List<TestCase> cases) {
    Sha256 digest = new Sha256();
    for (TestCase testCase : cases) {
      StringBuilder text =
          new StringBuilder(testCase.id()).append('\n').append(testCase.tags()).append('\n');
      testCase.steps().forEach(step -> text.append(step.text()).append(step.table()).append('\n'));
      digest.add(text.toString().getBytes(StandardCharsets.UTF_8));
    }
    return digest.hex();
  }

  /**
   * The scenarios that match a Cucumber tag expression, or all for an empty one. There is at least
   * one.
   */
  public List<TestCase> select(String tags) {

    List<TestCase> cases = parsed();
    Expression expression;
    try {
      expression = TagExpressionParser.parse(tags);
    } catch (TagExpressionException e) {
      throw new SuiteException(e.getMessage() + " Write tags as in \"@ss and not @closed-loop\".");
    }
    List<TestCase> selected =
        cases.stream().filter(testCase -> expression.evaluate(testCase.tags())).toList();
    if (selected.isEmpty()) {
      String none = "No scenario is selected: none of the " + cases.size() + " matches the tags";
      String remedy = "A tag begins with @, as in @ss or @smoke.";
      throw new SuiteException(
          cases.isEmpty() ? NO_SCENARIOS : none + " \"" + tags + "\". " + remedy);
    }
    return withPlans(selected);
  }

  /** The scenario with this id, which must have a plan. */
  public TestCase find(String name) {
    List<TestCase> cases = parsed();
    String id = name.replaceFirst("^@", "");
    List<TestCase> found = cases.stream().filter(testCase -> testCase.id().equals(id)).toList();
    if (found.isEmpty()) {
      found =
          cases.stream()
              .filter(one -> one.id().equalsIgnoreCase(id) || one.id().startsWith(id + "/"))
              .toList();
    }
    if (found.size() > 1) {
      String rows = found.stream().limit(12).map(TestCase::id).collect(Collectors.joining(", "));
      String end = found.size() > 12 ? ", ..." : ".";
      throw new SuiteException(id + " has " + found.size() + " rows. Name one: " + rows + end);
    }
    if (found.isEmpty()) {
      LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
      String nearest =
          cases.stream()
              .map(TestCase::id)
              .min(Comparator.comparingInt(other -> distance.apply(id, other)))
              .orElseThrow(() -> new SuiteException(NO_SCENARIOS));
      throw new SuiteException(
          "No scenario has the id %s. The nearest is %s; `ulsync list` shows them all."
              .formatted(id, nearest));
    }
    TestCase testCase = withPlans(found).get(0);
    if (testCase.plan() == null) {
      throw new SuiteException(testCase.location() + ": " + JUDGES_NOTHING);
    }
    return testCase;
  }

  public static long airMillis(TestCase testCase) {
    return testCase.plan() == null ? 0 : testCase.plan().airMillis();
  }
}
