package io.ulsync.analysis.diagnose.condition;

import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Something that can be said of an observation, and on which a bug may depend.
 *
 * @param phrase completes "fails only …"; {@code {}} stands for a value or a bound; empty for an
 *     exposure that is too plain ever to state
 * @param cost the bits of evidence that it needs beyond the plainest attribute
 * @param second another value that holds at the same time, as when an update spans two
 *     configurations; a term holds if either fits
 */
public record Attribute<T>(
    String name,
    Kind kind,
    String phrase,
    int cost,
    ToIntFunction<T> value,
    @Nullable ToIntFunction<T> second,
    IntFunction<String> spelling) {
  /** The value of an attribute that does not apply. No term holds for it. */
  public static final int ABSENT = Integer.MIN_VALUE;

  /** Which terms can be made of an attribute. */
  public enum Kind {
    /** It is so. */
    FLAG,
    /**
     * It is so, and that lets many bugs show without being their cause. It keeps the observations
     * that it rules out from counting as evidence, and is stated only if nothing else is.
     */
    EXPOSURE,
    /** It is one of a few values. */
    CATEGORY,
    /** It is above or below a bound, or one of a few values. */
    SETTING,
    /** It is above a bound, which may be as low as "any" or "several". */
    EXCESS,
    /** It is above a bound that is not close to zero. */
    LEVEL,
    /** It is above or below a bound. */
    AMOUNT,
    /** As a level, or it comes round at a fixed interval. */
    COUNTER;

    boolean plain() {
      return this == FLAG || this == EXPOSURE;
    }

    boolean rises() {
      return !plain() && this != CATEGORY;
    }
  }

  public static <T> Attribute<T> exposure(String name, String phrase, Predicate<T> holds) {
    return of(name, Kind.EXPOSURE, 0, phrase, one -> holds.test(one) ? 1 : ABSENT);
  }

  public static <T> Attribute<T> flag(String name, int cost, String phrase, Predicate<T> holds) {
    return of(name, Kind.FLAG, cost, phrase, one -> holds.test(one) ? 1 : ABSENT);
  }

  public static <T> Attribute<T> of(
      String name, Kind kind, int cost, String phrase, ToIntFunction<T> value) {
    return new Attribute<>(name, kind, phrase, cost, value, null, Integer::toString);
  }

  public Attribute<T> spelt(IntFunction<String> other) {
    return new Attribute<>(name, kind, phrase, cost, value, second, other);
  }

  /** This attribute of two parts of a larger observation, which are often the same object. */
  public <W> Attribute<W> ofEither(Function<W, T> one, Function<W, T> other) {
    return new Attribute<>(
        name,
        kind,
        phrase,
        cost,
        whole -> value.applyAsInt(one.apply(whole)),
        whole -> value.applyAsInt(other.apply(whole)),
        spelling);
  }

  int first(T observation) {
    return value.applyAsInt(observation);
  }

  int other(T observation, int first) {
    return second == null ? first : second.applyAsInt(observation);
  }
}
