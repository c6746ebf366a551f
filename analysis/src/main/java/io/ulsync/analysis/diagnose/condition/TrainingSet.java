package io.ulsync.analysis.diagnose.condition;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The observations, in the order of their scenarios, and statistics of their subsets. A term
 * narrows a subset: {@code before} and {@code after} are its sizes in each scenario.
 */
final class TrainingSet<T extends Observation> {
  /**
   * The observations of a scenario are correlated, so their evidence grows only logarithmically
   * beyond about this many bits. Tuned.
   */
  private static final double BITS_IN_FULL = 3;

  private final List<T> observations;
  private final List<T> failures;
  private final int[] starts;
  private final BitSet failing;
  private final int[] failed;

  TrainingSet(List<T> observations) {
    this.observations = observations;
    failures = observations.stream().filter(Observation::failed).toList();
    int size = observations.size();
    starts =
        IntStream.rangeClosed(0, size)
            .filter(
                i ->
                    i == 0
                        || i == size
                        || observations.get(i).scenario() != observations.get(i - 1).scenario())
            .toArray();
    failing = where(Observation::failed);
    failed = perScenario(failing);
  }

  List<T> observations() {
    return observations;
  }

  List<T> failures() {
    return failures;
  }

  /** The observations of the scenarios in which nothing failed. */
  List<T> ofPassingScenarios() {
    return IntStream.range(0, failed.length)
        .filter(scenario -> failed[scenario] == 0)
        .mapToObj(scenario -> observations.subList(starts[scenario], starts[scenario + 1]))
        .flatMap(List::stream)
        .toList();
  }

  BitSet where(Predicate<T> test) {
    BitSet set = new BitSet(observations.size());
    for (int i = 0; i < observations.size(); i++) {
      if (test.test(observations.get(i))) {
        set.set(i);
      }
    }
    return set;
  }

  /** Where each of an attribute's terms holds, reading the attribute only once. */
  List<BitSet> where(Attribute<T> attribute, List<Term<T>> terms) {
    List<BitSet> sets = terms.stream().map(term -> new BitSet()).toList();
    int size = terms.isEmpty() ? 0 : observations.size();
    int from = 0;
    int first = 0;
    int other = 0;
    // Neighbours mostly have equal values, so each term is tested once for a run of equal values.
    for (int i = 0; i <= size; i++) {
      int nextFirst = i == size ? 0 : attribute.first(observations.get(i));
      int nextOther = i == size ? 0 : attribute.other(observations.get(i), nextFirst);
      if (i == size || nextFirst != first || nextOther != other) {
        for (int t = 0; t < terms.size(); t++) {
          if (terms.get(t).admits(first) || terms.get(t).admits(other)) {
            sets.get(t).set(from, i);
          }
        }
        from = i;
        first = nextFirst;
        other = nextOther;
      }
    }
    return sets;
  }

  /** The size of a subset in each scenario. */
  int[] perScenario(BitSet set) {
    int[] sizes = new int[starts.length - 1];
    Arrays.setAll(sizes, i -> set.get(starts[i], starts[i + 1]).cardinality());
    return sizes;
  }

  Counts counts(BitSet set) {
    BitSet both = (BitSet) failing.clone();
    both.and(set);
    int failedScenarios = nonEmpty(perScenario(both));
    return new Counts(
        both.cardinality(), set.cardinality(), failedScenarios, nonEmpty(perScenario(set)));
  }

  /**
   * The surprisal in bits, -log2 p, where p is the hypergeometric probability that all failures lie
   * in the narrowed subset by chance. It is summed over two levels: which scenarios fail, and which
   * observations fail within each.
   */
  double evidence(int[] before, int[] after) {
    double bits = surprisal(nonEmpty(before), nonEmpty(after), nonEmpty(failed));
    for (int scenario = 0; scenario < failed.length; scenario++) {
      double own = surprisal(before[scenario], after[scenario], failed[scenario]);
      bits += BITS_IN_FULL * Math.log1p(own / BITS_IN_FULL);
    }
    return bits;
  }

  /** The share of a scenario's observations that a term excludes, on average. */
  static double shareExcluded(int[] before, int[] after) {
    double sum = 0;
    for (int scenario = 0; scenario < before.length; scenario++) {
      sum += before[scenario] == 0 ? 0 : 1 - (double) after[scenario] / before[scenario];
    }
    return sum / nonEmpty(before);
  }

  /** Whether a term excludes three scenarios or more, and 95% of those that are left fail. */
  boolean decidesVerdicts(int[] before, int[] after) {
    return nonEmpty(before) - nonEmpty(after) > 2 && nonEmpty(failed) >= 0.95 * nonEmpty(after);
  }

  int failingScenarios() {
    return nonEmpty(failed);
  }

  private static int nonEmpty(int[] sizes) {
    int count = 0;
    for (int size : sizes) {
      count += size > 0 ? 1 : 0;
    }
    return count;
  }

  /** log2(C(wide, drawn) / C(narrow, drawn)), where C is the binomial coefficient. */
  private static double surprisal(int wide, int narrow, int drawn) {
    if (drawn == 0 || wide == narrow) {
      return 0;
    }
    double nats =
        logFactorial(wide)
            - logFactorial(wide - drawn)
            - logFactorial(narrow)
            + logFactorial(narrow - drawn);
    return nats / Math.log(2);
  }

  /** By Stirling's series, which is good to 0.003 from 1 on. */
  private static double logFactorial(int n) {
    return n < 2 ? 0 : n * Math.log(n) - n + Math.log(2 * Math.PI * n) / 2 + 1.0 / (12.0 * n);
  }
}
