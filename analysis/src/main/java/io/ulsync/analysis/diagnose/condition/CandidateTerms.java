package io.ulsync.analysis.diagnose.condition;

import static io.ulsync.analysis.diagnose.condition.Attribute.ABSENT;

import io.ulsync.analysis.diagnose.condition.Attribute.Kind;
import io.ulsync.analysis.diagnose.condition.Term.Relation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Generates the candidate terms of an attribute, and gives each its cost. The costs are tuned. */
final class CandidateTerms {
  /** The cost of a bound that is fitted to the failures, and is not a round number. */
  private static final int FITTED_BITS = 3;

  private static final int MOST_VALUES = 2;

  private CandidateTerms() {}

  /** Terms that hold for every failure. */
  static <T> List<Term<T>> covering(Attribute<T> attribute, List<T> failures) {
    int floor = Integer.MAX_VALUE;
    int ceiling = ABSENT;
    for (T failure : failures) {
      int first = attribute.first(failure);
      int other = attribute.other(failure, first);
      int high = Math.max(first, other);
      if (high == ABSENT) {
        return List.of();
      }
      floor = Math.min(floor, high);
      ceiling = Math.max(ceiling, Math.min(first, other) == ABSENT ? high : Math.min(first, other));
    }
    Kind kind = attribute.kind();
    List<Term<T>> terms = new ArrayList<>();
    if (kind.isBoolean()) {
      terms.add(term(attribute, Relation.HOLDS, List.of(), 0));
    }
    if (kind.isOrdered()) {
      terms.addAll(above(attribute, floor));
    }
    if (kind == Kind.SETTING || kind == Kind.AMOUNT) {
      terms.addAll(below(attribute, ceiling));
    }
    if (kind == Kind.CATEGORY || kind == Kind.SETTING) {
      among(attribute, failures).ifPresent(terms::add);
    }
    if (kind == Kind.COUNTER) {
      every(attribute, failures).ifPresent(terms::add);
    }
    return terms;
  }

  /** Bugs often begin above 0, above 1 or at a power of two, so those bounds cost less. */
  private static <T> List<Term<T>> above(Attribute<T> attribute, int least) {
    boolean level = attribute.kind() == Kind.LEVEL || attribute.kind() == Kind.COUNTER;
    int power = Integer.highestOneBit(Math.max(least, 1));
    return Stream.of(0, 1, power / 2, power - 1, power, least - 1)
        .filter(bound -> bound < least && (bound > 1 || !level))
        .distinct()
        .map(bound -> term(attribute, Relation.ABOVE, List.of(bound), costOf(bound)))
        .toList();
  }

  private static int costOf(int bound) {
    boolean round =
        (bound > 0 && bound < 8)
            || Integer.bitCount(bound) == 1
            || Integer.bitCount(bound + 1) == 1;
    return bound == 0 || bound == 1 ? 0 : round ? 1 : FITTED_BITS;
  }

  /** Bugs that need a low value are rarer than those that need a high one, so these cost more. */
  private static <T> List<Term<T>> below(Attribute<T> attribute, int most) {
    int power = most < 1 ? 1 : 2 * Integer.highestOneBit(most);
    return List.of(
        term(attribute, Relation.BELOW, List.of(power), FITTED_BITS + 1),
        term(attribute, Relation.BELOW, List.of(most + 1), 3 * FITTED_BITS));
  }

  private static <T> Optional<Term<T>> among(Attribute<T> attribute, List<T> failures) {
    SortedSet<Integer> values = new TreeSet<>();
    List<T> twoValued = new ArrayList<>();
    for (T failure : failures) {
      int first = attribute.first(failure);
      if (first == attribute.other(failure, first)) {
        values.add(first);
      } else {
        twoValued.add(failure);
      }
    }
    for (T failure : twoValued) {
      int first = attribute.first(failure);
      if (!values.contains(attribute.other(failure, first))) {
        values.add(first);
      }
    }
    boolean category = attribute.kind() == Kind.CATEGORY;
    int cost =
        FITTED_BITS * (values.size() - 1)
            + (category ? 0 : 2)
            + (!category && values.last() > 8 ? FITTED_BITS : 0);
    return values.size() > MOST_VALUES
        ? Optional.empty()
        : Optional.of(term(attribute, Relation.AMONG, List.copyOf(values), cost));
  }

  /** A term "value mod n = r". Any two values fit some n, so four different values are needed. */
  private static <T> Optional<Term<T>> every(Attribute<T> attribute, List<T> failures) {
    int first = attribute.first(failures.get(0));
    int interval = 0;
    SortedSet<Integer> values = new TreeSet<>();
    for (int i = 0; i < failures.size() && interval != 1; i++) {
      int value = attribute.first(failures.get(i));
      if (values.add(value)) {
        interval = BigInteger.valueOf(interval).gcd(BigInteger.valueOf(value - first)).intValue();
      }
    }
    if (interval < 2 || values.size() < 4) {
      return Optional.empty();
    }
    List<Integer> modulo = List.of(interval, Math.floorMod(first, interval));
    return Optional.of(term(attribute, Relation.EVERY, modulo, 2 * FITTED_BITS));
  }

  /** The widest term that holds for none of these observations. */
  static <T> Optional<Term<T>> excluding(Attribute<T> attribute, List<T> passing) {
    boolean flag = attribute.kind() == Kind.FLAG;
    if (!flag && !attribute.kind().isOrdered()) {
      return Optional.empty();
    }
    int most = ABSENT;
    for (int i = 0; i < passing.size() && (!flag || most == ABSENT); i++) {
      int first = attribute.first(passing.get(i));
      most = Math.max(most, Math.max(first, attribute.other(passing.get(i), first)));
    }
    if (flag == (most != ABSENT)) {
      return Optional.empty();
    }
    return Optional.of(
        flag
            ? term(attribute, Relation.HOLDS, List.of(), 0)
            : term(attribute, Relation.ABOVE, List.of(most), FITTED_BITS));
  }

  /**
   * Moves a bound out to the nearest value that was seen to pass. If 32 passes and 47 fails, the
   * term is "more than 32", since nothing is known of 33 to 46.
   */
  static <T> Term<T> widened(Term<T> term, Stream<T> excluded) {
    if (term.relation() != Relation.ABOVE && term.relation() != Relation.BELOW) {
      return term;
    }
    int sign = term.relation() == Relation.ABOVE ? 1 : -1;
    int bound =
        excluded
            .mapToInt(term.attribute()::first)
            .filter(value -> value != ABSENT)
            .map(value -> sign * value)
            .max()
            .orElse(sign * term.values().get(0));
    return new Term<>(term.attribute(), term.relation(), List.of(sign * bound), term.cost());
  }

  private static <T> Term<T> term(
      Attribute<T> attribute, Relation relation, List<Integer> values, int cost) {
    return new Term<>(attribute, relation, values, attribute.cost() + cost);
  }
}
