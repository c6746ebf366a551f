package io.ulsync.oracle;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A scenario, or one row of an outline, with the plan that its steps built.
 *
 * @param feature the title of its feature
 * @param location its file and line
 * @param tags its own and inherited tags, with the {@code @}
 * @param plan null if the scenario judges nothing
 */
public record TestCase(
    String id,
    String name,
    String description,
    String feature,
    String location,
    List<String> tags,
    List<Step> steps,
    @Nullable Plan plan) {
  /** How a tag that names a requirement begins. */
  public static final String REQUIREMENT_TAG = "@REQ-";

  /** The tag of a scenario that was drafted from a recording, until its guesses are checked. */
  public static final String GUESSED_TAG = "@guessed";

  private static final String OWN_LIMIT_RULE = "SCENARIO";

  /** A step as it was written, keyword included, with its table if it has one. */
  public record Step(String text, List<List<String>> table, Share share) {
    public Step {
      table = table.stream().map(List::copyOf).toList();
    }

    public Step(String text, List<List<String>> table) {
      this(text, table, Share.NONE);
    }
  }

  /**
   * What one step put into the plan.
   *
   * @param from the first tick in which it sends
   * @param to the tick after the last; equal to {@code from} if it sends nothing
   * @param limits the limits of the scenario's own that it sets
   * @param rules the ids of the rules that it claims for values that are read once
   * @param impliedRules the same, for the values from which those are measured
   */
  public record Share(
      int from, int to, List<ExpectedShift> limits, List<String> rules, List<String> impliedRules) {
    public static final Share NONE = new Share(0, 0, List.of(), List.of(), List.of());

    public Share {
      limits = List.copyOf(limits);
      rules = List.copyOf(rules);
      impliedRules = List.copyOf(impliedRules);
    }
  }

  public TestCase {
    tags = List.copyOf(tags);
    steps = List.copyOf(steps);
  }

  /** The ids of the requirements that it is tagged with, such as {@code REQ-SS-01}. */
  public List<String> requirements() {
    return requirementsIn(tags);
  }

  public static List<String> requirementsIn(List<String> tags) {
    return tags.stream()
        .filter(tag -> tag.startsWith(REQUIREMENT_TAG))
        .map(tag -> tag.substring(1))
        .distinct()
        .toList();
  }

  public TestCase withPlan(@Nullable Plan other) {
    return new TestCase(id, name, description, feature, location, tags, steps, other);
  }

  /** This test case with a share for each step. With any other number of shares it is unchanged. */
  public TestCase withShares(List<Share> shares) {
    if (shares.size() != steps.size()) {
      return this;
    }
    List<Step> all =
        IntStream.range(0, steps.size())
            .mapToObj(i -> new Step(steps.get(i).text(), steps.get(i).table(), shares.get(i)))
            .toList();
    return new TestCase(id, name, description, feature, location, tags, all, plan);
  }

  /**
   * The index of the step that bears the verdict: the first in which a violation falls, or else the
   * last step.
   */
  public int decidingStep(Judgement judgement, Declarations declarations) {
    return judgement.findings().stream()
        .mapToInt(finding -> stepOf(finding, declarations))
        .min()
        .orElse(steps.size() - 1);
  }

  /** The index of the step in which a violation falls; of the last step if that is not known. */
  public int stepOf(Finding finding, Declarations declarations) {
    int last = steps.size() - 1;
    if (plan == null) {
      return last;
    }
    String rule = finding.rule().id();
    if (finding.tick() < 0 || plan.columns().isEmpty()) {
      // A value that is read in several ticks may have a step for each.
      return Stream.<Predicate<Share>>of(
              share -> share.from() == finding.tick() && share.rules().contains(rule),
              share -> share.from() == finding.tick() && share.impliedRules().contains(rule),
              share -> share.rules().contains(rule),
              share -> share.impliedRules().contains(rule))
          .flatMapToInt(this::stepsWith)
          .findFirst()
          .orElse(last);
    }
    int tick = plan.scriptedTick(finding.tick());
    if (rule.equals(OWN_LIMIT_RULE)) {
      List<Quantity> columns = plan.columns();
      Predicate<ExpectedShift> missed =
          limit ->
              limit.to() == tick && columns.get(limit.column()).name().equals(finding.subject());
      return stepsWith(share -> share.limits().stream().anyMatch(missed)).min().orElse(last);
    }
    // A move answers the commands of an earlier tick. SS counts its latency in slots, 7 to a tick.
    int delay = plan.procedure() == Procedure.SS ? (declarations.latency() + 6) / 7 : 1;
    // But a move under a new configuration cannot belong to a step before that configuration.
    int configured =
        plan.reconfigurations().stream().filter(begins -> begins <= tick).reduce(0, Math::max);
    int sent = Math.max(configured, tick - Math.max(1, delay));
    return stepsWith(share -> share.from() < share.to() && share.from() <= sent).max().orElse(last);
  }

  private IntStream stepsWith(Predicate<Share> test) {
    return IntStream.range(0, steps.size()).filter(i -> test.test(steps.get(i).share()));
  }
}
