package io.ulsync.analysis.diagnose.condition;

import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A feature of an observation, on which a bug may depend.
 *
 * @param phrase completes "fails only …", with {@code {}} for a value or a bound; null for a
 *     precondition that is too obvious to state
 * @param cost the bits of evidence that it needs beyond the simplest attribute; tuned
 * @param second another value that holds at the same time, as when an update spans two
 *     configurations; a term holds if either fits
 */
public record Attribute<T>(
    String name,
    Kind kind,
    @Nullable String phrase,
    int cost,
    ToIntFunction<T> value,
    @Nullable ToIntFunction<T> second,
    IntFunction<String> format) {
  /** The value of an attribute that does not apply. No term holds for it. */
  public static final int ABSENT = Integer.MIN_VALUE;

  /** Which terms can be made of an attribute. */
  public enum Kind {
    /** True or false. */
    FLAG,
    /**
     * A flag without which many bugs cannot show, such as "several uplink slots", but which is not
     * their cause. Observations without it do not count as evidence for other terms.
     */
    PRECONDITION,
    /** Terms "is a" and "is a or b". */
    CATEGORY,
    /** Terms "more than n", "less than n", and those of a category. */
    SETTING,
    /** Terms "more than n". */
    COUNT,
    /** Terms "more than n", with n at least 2. */
    LEVEL,
    /** Terms "more than n" and "less than n". */
    AMOUNT,
    /** The terms of a level, and "is r more than a multiple of n". */
    COUNTER;

    boolean isBoolean() {
      return this == FLAG || this == PRECONDITION;
    }

    boolean isOrdered() {
      return !isBoolean() && this != CATEGORY;
    }
  }

  int first(T observation) {
    return value.applyAsInt(observation);
  }

  int other(T observation, int first) {
    return second == null ? first : second.applyAsInt(observation);
  }
}
