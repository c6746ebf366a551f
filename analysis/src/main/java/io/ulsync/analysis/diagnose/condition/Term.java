package io.ulsync.analysis.diagnose.condition;

import io.ulsync.oracle.text.Prose;
import java.util.List;
import java.util.Objects;

/**
 * One statement about one attribute.
 *
 * @param values none, the bound, the values, or the interval and the remainder
 * @param cost the bits of evidence that it needs: the more, the more easily it fits by chance
 */
public record Term<T>(Attribute<T> attribute, Relation relation, List<Integer> values, int cost) {
  /** How the attribute stands to the values. */
  public enum Relation {
    HOLDS,
    ABOVE,
    BELOW,
    AMONG,
    EVERY
  }

  boolean holds(T observation) {
    int first = attribute.first(observation);
    return admits(first) || admits(attribute.other(observation, first));
  }

  boolean admits(int value) {
    return value != Attribute.ABSENT
        && switch (relation) {
          case HOLDS -> true;
          case ABOVE -> value > values.get(0);
          case BELOW -> value < values.get(0);
          case AMONG -> values.contains(value);
          case EVERY -> Math.floorMod(value, values.get(0)) == values.get(1);
        };
  }

  /** Words that complete "fails only …". */
  public String phrase() {
    List<String> texts = values.stream().map(attribute.format()::apply).toList();
    String bound =
        switch (relation) {
          case HOLDS -> "";
          case ABOVE -> "more than " + texts.get(0);
          case BELOW -> "less than " + texts.get(0);
          case AMONG -> Prose.series(texts, "or");
          case EVERY ->
              values.get(0) == 2
                  ? List.of("even", "odd").get(values.get(1))
                  : (values.get(1) == 0 ? "" : values.get(1) + " more than ")
                      + "a multiple of "
                      + values.get(0);
        };
    return Objects.requireNonNull(attribute.phrase())
        .replace("{}", bound)
        .replaceFirst("more than 0 ([a-z]+)s$", "a $1");
  }
}
