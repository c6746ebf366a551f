package io.ulsync.oracle;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A statement of a specification.
 *
 * @param exemption why it asks nothing of a UE that can be tested here; null if it needs a scenario
 * @param rules the ids of the rules that say just what it says. Wherever one is broken, it fails.
 * @param sharedRules those that cover other requirements too. It fails only if one is broken in a
 *     scenario that is tagged with it.
 */
public record Requirement(
    String id,
    Procedure procedure,
    String clause,
    String statement,
    @Nullable String exemption,
    List<String> rules,
    List<String> sharedRules) {
  public Requirement {
    // Formats 1 and 2 stored "" for no exemption.
    exemption = exemption == null || exemption.isEmpty() ? null : exemption;
    rules = List.copyOf(rules);
    sharedRules = List.copyOf(sharedRules);
  }

  /** A requirement that only a tag names, such as a lab's own. */
  public static Requirement unlisted(String id) {
    return new Requirement(
        id,
        Procedure.SS,
        "",
        "Named by a tag, but not in the list of requirements.",
        null,
        List.of(),
        List.of());
  }

  /**
   * What a scenario's result says of this requirement, if anything. A scenario that failed for
   * another reason does not show that it holds, which is INCONCLUSIVE. One that has no rules fails
   * with any scenario that is tagged with it. One about a channel that the UE lacks is NOT
   * APPLICABLE.
   */
  public Optional<Verdict> verdictIn(Judgement judgement, boolean tagged) {
    if (!Collections.disjoint(rules, judgement.brokenRules())) {
      return Optional.of(Verdict.FAIL);
    }
    List<String> skipped = judgement.lacking().skippedRules();
    if (!Collections.disjoint(rules, skipped) || !Collections.disjoint(sharedRules, skipped)) {
      return Optional.of(Verdict.NOT_APPLICABLE).filter(verdict -> tagged);
    }
    boolean ownFailure =
        (rules.isEmpty() && sharedRules.isEmpty())
            || !Collections.disjoint(sharedRules, judgement.brokenRules());
    return Optional.of(
            judgement.verdict() == Verdict.FAIL && !ownFailure
                ? Verdict.INCONCLUSIVE
                : judgement.verdict())
        .filter(verdict -> tagged);
  }
}
