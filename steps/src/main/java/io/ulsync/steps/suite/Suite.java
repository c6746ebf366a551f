package io.ulsync.steps.suite;

import io.cucumber.tagexpressions.Expression;
import io.cucumber.tagexpressions.TagExpressionException;
import io.cucumber.tagexpressions.TagExpressionParser;
import io.ulsync.oracle.TestCase;
import io.ulsync.steps.run.Runner;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;

/**
 * Checked scenarios with their plans.
 *
 * @param hash the SHA-256 of the scenarios' ids, tags and steps; where the files lie, and their
 *     comments, do not change it
 */
public record Suite(List<TestCase> cases, String hash) {
  /** Checks every scenario, selected or not. {@code glue} names further packages with steps. */
  public static Suite compile(List<FeatureSource> sources, List<String> glue) {
    List<TestCase> cases = Compilation.compile(sources, glue);
    Map<String, TestCase> byId = new HashMap<>();
    List<String> problems = new ArrayList<>();
    for (TestCase testCase : cases) {
      TestCase twin = byId.putIfAbsent(testCase.id(), testCase);
      if (twin != null) {
        problems.add(
            testCase.location()
                + ": the id "
                + testCase.id()
                + " is also that of "
                + twin.location()
                + ". Give each scenario its own name or id tag, and each outline row its own values"
                + " or \"case\" cell.");
      }
    }
    SuiteException.throwIfAny(problems);
    return of(cases);
  }

  public static Suite of(List<TestCase> cases) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      for (TestCase testCase : cases) {
        StringBuilder text =
            new StringBuilder(testCase.id()).append('\n').append(testCase.tags()).append('\n');
        testCase
            .steps()
            .forEach(step -> text.append(step.text()).append(step.table()).append('\n'));
        digest.update(text.toString().getBytes(StandardCharsets.UTF_8));
      }
      return new Suite(List.copyOf(cases), HexFormat.of().formatHex(digest.digest()));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256.", e);
    }
  }

  /**
   * The scenarios that match a Cucumber tag expression, or all for an empty one. There is at least
   * one.
   */
  public List<TestCase> select(String tags) {
    Expression expression;
    try {
      expression = TagExpressionParser.parse(tags);
    } catch (TagExpressionException e) {
      throw new SuiteException(e.getMessage() + " Write tags as in \"@ss and not @closed-loop\".");
    }
    List<TestCase> selected =
        cases.stream().filter(testCase -> expression.evaluate(testCase.tags())).toList();
    if (selected.isEmpty()) {
      throw new SuiteException(
          cases.isEmpty()
              ? "No scenario is selected: the features hold none."
              : "No scenario is selected: none of the "
                  + cases.size()
                  + " matches the tags \""
                  + tags
                  + "\". A tag begins with @, as in @ss or @smoke.");
    }
    return selected;
  }

  /** The scenario with this id, which must have a plan. */
  public TestCase find(String name) {
    String id = name.replaceFirst("^@", "");
    List<TestCase> found = cases.stream().filter(testCase -> testCase.id().equals(id)).toList();
    if (found.isEmpty()) {
      found =
          cases.stream()
              .filter(
                  testCase ->
                      testCase.id().equalsIgnoreCase(id) || testCase.id().startsWith(id + "/"))
              .toList();
    }
    if (found.size() > 1) {
      throw new SuiteException(
          id
              + " has "
              + found.size()
              + " rows. Name one: "
              + found.stream().limit(12).map(TestCase::id).collect(Collectors.joining(", "))
              + (found.size() > 12 ? ", ..." : "."));
    }
    if (found.isEmpty()) {
      String nearest =
          select("").stream()
              .map(TestCase::id)
              .min(
                  Comparator.comparingInt(
                      other -> LevenshteinDistance.getDefaultInstance().apply(id, other)))
              .orElseThrow();
      throw new SuiteException(
          "No scenario has the id "
              + id
              + ". The nearest is "
              + nearest
              + "; `ulsync list` shows them all.");
    }
    if (found.get(0).plan() == null) {
      throw new SuiteException(found.get(0).location() + ": " + Runner.JUDGES_NOTHING);
    }
    return found.get(0);
  }

  public static long airMillis(TestCase testCase) {
    return testCase.plan() == null ? 0 : testCase.plan().airMillis();
  }
}
