package io.ulsync.analysis.diagnose.condition;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/**
 * The one or two conditions under which a UE fails: a rule set.
 *
 * @param conditions all but a few failures meet one of them; none if the evidence supports none
 * @param leads see {@link Condition#leads()}
 * @param all the counts of all observations
 * @param outside the counts of those that meet no condition
 */
public record ConditionSet<T>(
    List<Condition<T>> conditions, List<Term<T>> leads, Counts all, Counts outside) {
  /** The share of the failures that a condition may leave unexplained. */
  private static final double MAX_UNEXPLAINED = 0.05;

  /**
   * Searches for the simplest condition that the counts support.
   *
   * @param observations in the order of their scenarios; at least one failed, and all could have
   */
  public static <T extends Observation> ConditionSet<T> of(
      List<T> observations, List<Attribute<T>> attributes) {
    TrainingSet<T> data = new TrainingSet<>(observations);
    Condition<T> single = new ConditionLearner<>(data, attributes).learn();
    List<Condition<T>> found = single.terms().isEmpty() ? List.of() : List.of(single);
    List<Condition<T>> conditions =
        single.counts().mostlyPasses() ? separateAndConquer(data, attributes).orElse(found) : found;
    List<Term<T>> leads = conditions.equals(found) ? single.leads() : List.of();
    Counts outside = data.counts(data.where(one -> !meetsAny(conditions, one)));
    return new ConditionSet<>(conditions, leads, data.counts(data.where(one -> true)), outside);
  }

  private static <T> boolean meetsAny(List<Condition<T>> conditions, T observation) {
    for (Condition<T> condition : conditions) {
      if (condition.holds(observation)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Separate-and-conquer, for two bugs, or a bug and a few stray failures. The first condition is
   * learnt from the failures that the best split covers. What it covers is removed, and the second
   * is learnt from the rest. That overfits more easily, so each must be {@link #convincing}.
   */
  private static <T extends Observation> Optional<List<Condition<T>>> separateAndConquer(
      TrainingSet<T> data, List<Attribute<T>> attributes) {
    Optional<Term<T>> split = bestSplit(data, attributes);
    if (split.isEmpty()) {
      return Optional.empty();
    }
    Term<T> term = split.get();
    Condition<T> first = part(data, attributes, one -> !one.failed() || term.holds(one));
    int left = data.failures().size() - first.counts().failed();
    if (!convincing(first) || left == 0) {
      return Optional.empty();
    }
    Condition<T> rest = part(data, attributes, one -> !first.holds(one));
    if (convincing(rest)) {
      return Optional.of(List.of(first, rest));
    }
    return Optional.of(List.of(first))
        .filter(one -> left <= MAX_UNEXPLAINED * data.failures().size());
  }

  /** Of the terms that no passing scenario meets, the one that covers the most scenarios. */
  private static <T extends Observation> Optional<Term<T>> bestSplit(
      TrainingSet<T> data, List<Attribute<T>> attributes) {
    List<T> failures = data.failures();
    if (data.failingScenarios() <= 2) {
      return Optional.empty();
    }
    List<T> passing = data.ofPassingScenarios();
    record Split<T>(Term<T> term, long scenarios) {}
    ToLongFunction<Term<T>> scenarios =
        term -> failures.stream().filter(term::holds).mapToInt(T::scenario).distinct().count();
    return attributes.stream()
        .flatMap(attribute -> CandidateTerms.excluding(attribute, passing).stream())
        .map(term -> new Split<>(term, scenarios.applyAsLong(term)))
        .filter(split -> split.scenarios() > 2)
        .max(Comparator.comparingLong(split -> split.scenarios() - split.term().cost()))
        .map(Split::term);
  }

  private static <T extends Observation> Condition<T> part(
      TrainingSet<T> data, List<Attribute<T>> attributes, Predicate<T> kept) {
    TrainingSet<T> part = new TrainingSet<>(data.observations().stream().filter(kept).toList());
    Condition<T> found = new ConditionLearner<>(part, attributes).learn();
    return new Condition<>(found.terms(), List.of(), data.counts(data.where(found::holds)));
  }

  private static boolean convincing(Condition<?> condition) {
    return !condition.terms().isEmpty()
        && condition.counts().nearlyAlwaysFails()
        && condition.counts().failedScenarios() > 2;
  }
}
