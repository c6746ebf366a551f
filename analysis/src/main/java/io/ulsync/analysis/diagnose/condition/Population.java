package io.ulsync.analysis.diagnose.condition;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Observations in the order of their scenarios, and what a subset of them is worth as evidence. */
final class Population<T extends Observation> {
  /**
   * A scenario repeats itself, so its own updates count in full only up to this many bits, and
   * logarithmically from there.
   */
  private static final double BITS_IN_FULL = 3;

  private final List<T> observations;
  private final List<T> failures;
  private final int[] starts;
  private final BitSet failing;
  private final int[] failed;

  Population(List<T> observations) {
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
    failed = sizes(failing);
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
    // Neighbours mostly share their values, so the terms are tried once for each run of them.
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

  /** How many of a set each scenario has. */
  int[] sizes(BitSet set) {
    int[] sizes = new int[starts.length - 1];
    for (int scenario = 0; scenario < sizes.length; scenario++) {
      sizes[scenario] = set.get(starts[scenario], starts[scenario + 1]).cardinality();
    }
    return sizes;
  }

  Counts counts(BitSet set) {
    BitSet both = (BitSet) failing.clone();
    both.and(set);
    return new Counts(
        both.cardinality(), set.cardinality(), occupied(sizes(both)), occupied(sizes(set)));
  }

  /**
   * How surprising it is, in bits, that failures which might be anywhere in the wider set are all
   * in the narrower one: first that they are in its scenarios, and then at its places within them.
   */
  double evidence(int[] wider, int[] narrower) {
    double bits = surprise(occupied(wider), occupied(narrower), occupied(failed));
    for (int scenario = 0; scenario < failed.length; scenario++) {
      double own = surprise(wider[scenario], narrower[scenario], failed[scenario]);
      bits += BITS_IN_FULL * Math.log1p(own / BITS_IN_FULL);
    }
    return bits;
  }

  /** The share of a scenario's observations that the narrower set lacks, on average. */
  static double shareRuledOut(int[] wider, int[] narrower) {
    double sum = 0;
    for (int scenario = 0; scenario < wider.length; scenario++) {
      sum += wider[scenario] == 0 ? 0 : 1 - (double) narrower[scenario] / wider[scenario];
    }
    return sum / occupied(wider);
  }

  /** Whether the narrower set sheds several scenarios, and nearly all that it keeps fail. */
  boolean settles(int[] wider, int[] narrower) {
    return occupied(wider) - occupied(narrower) > 2
        && occupied(failed) >= 0.95 * occupied(narrower);
  }

  int failingScenarios() {
    return occupied(failed);
  }

  private static int occupied(int[] sizes) {
    int count = 0;
    for (int size : sizes) {
      count += size > 0 ? 1 : 0;
    }
    return count;
  }

  /** The bits of C(wide, drawn) / C(narrow, drawn). */
  private static double surprise(int wide, int narrow, int drawn) {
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
