package io.ulsync.analysis.diagnose.condition;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * What sets the failures of a run apart.
 *
 * @param conditions all but a few failures meet one of them; none if the evidence supports none
 * @param leads see {@link Condition#leads()}
 * @param all the counts of all observations
 * @param outside the counts of those that meet no condition
 */
public record Separation<T>(
    List<Condition<T>> conditions, List<Term<T>> leads, Counts all, Counts outside) {
  /** The share of the failures that a condition may leave unexplained. */
  private static final double STRAYS = 0.05;

  public Separation {
    conditions = List.copyOf(conditions);
    leads = List.copyOf(leads);
  }

  /**
   * Searches for the simplest condition that the counts support.
   *
   * @param observations in the order of their scenarios; at least one failed, and all could have
   */
  public static <T extends Observation> Separation<T> of(
      List<T> observations, List<Attribute<T>> attributes) {
    Population<T> population = new Population<>(observations);
    Condition<T> single = new Conjunction<>(population, attributes).find();
    List<Condition<T>> found = single.clauses().isEmpty() ? List.of() : List.of(single);
    List<Condition<T>> conditions =
        single.counts().weak() ? inParts(population, attributes).orElse(found) : found;
    BitSet outside = population.where(one -> !meetsAny(conditions, one));
    return new Separation<>(
        conditions,
        conditions.equals(found) ? single.leads() : List.of(),
        population.counts(population.where(one -> true)),
        population.counts(outside));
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
   * Two bugs share no condition, nor do a bug and a few stray failures. So the failures are split
   * by the widest term that no passing scenario meets, and the parts are explained apart. That fits
   * by chance more easily, so each condition must all but decide the verdict, in several scenarios.
   */
  private static <T extends Observation> Optional<List<Condition<T>>> inParts(
      Population<T> population, List<Attribute<T>> attributes) {
    Optional<Term<T>> split = widest(population, attributes);
    if (split.isEmpty()) {
      return Optional.empty();
    }
    Term<T> term = split.get();
    Condition<T> first = part(population, attributes, one -> !one.failed() || term.holds(one));
    int left = population.failures().size() - first.counts().failed();
    if (!convincing(first) || left == 0) {
      return Optional.empty();
    }
    Condition<T> rest = part(population, attributes, one -> !first.holds(one));
    if (convincing(rest)) {
      return Optional.of(List.of(first, rest));
    }
    return Optional.of(List.of(first)).filter(one -> left <= STRAYS * population.failures().size());
  }

  private static <T extends Observation> Optional<Term<T>> widest(
      Population<T> population, List<Attribute<T>> attributes) {
    List<T> failures = population.failures();
    if (population.failingScenarios() <= 2) {
      return Optional.empty();
    }
    List<T> passing = population.ofPassingScenarios();
    record Split<T>(Term<T> term, long scenarios) {}
    return attributes.stream()
        .flatMap(attribute -> Proposals.excluding(attribute, passing).stream())
        .map(
            term ->
                new Split<>(
                    term,
                    failures.stream().filter(term::holds).mapToInt(T::scenario).distinct().count()))
        .filter(split -> split.scenarios() > 2)
        .max(Comparator.comparingLong(split -> split.scenarios() - split.term().cost()))
        .map(Split::term);
  }

  private static <T extends Observation> Condition<T> part(
      Population<T> population, List<Attribute<T>> attributes, Predicate<T> kept) {
    Population<T> part = new Population<>(population.observations().stream().filter(kept).toList());
    Condition<T> found = new Conjunction<>(part, attributes).find();
    return new Condition<>(
        found.clauses(), List.of(), population.counts(population.where(found::holds)));
  }

  private static boolean convincing(Condition<?> condition) {
    return !condition.clauses().isEmpty()
        && condition.counts().sharp()
        && condition.counts().failedScenarios() > 2;
  }
}
