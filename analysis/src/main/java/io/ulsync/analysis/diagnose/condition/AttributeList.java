package io.ulsync.analysis.diagnose.condition;

import io.ulsync.analysis.diagnose.condition.Attribute.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Collects attributes, as in {@code all.flag("up", 0, "on steps up").when(c -> c.direction > 0)}.
 */
public final class AttributeList<T> {
  private final List<Attribute<T>> attributes = new ArrayList<>();

  /** An attribute that is added once it is told how to read its value. */
  public record Definition<T>(
      List<Attribute<T>> list, String name, Kind kind, int cost, @Nullable String phrase) {
    public void when(Predicate<T> holds) {
      is(one -> holds.test(one) ? 1 : Attribute.ABSENT);
    }

    public void is(ToIntFunction<T> value) {
      is(value, Integer::toString);
    }

    public void is(ToIntFunction<T> value, IntFunction<String> format) {
      isEither(value, null, format);
    }

    public void isEither(
        ToIntFunction<T> value, @Nullable ToIntFunction<T> second, IntFunction<String> format) {
      list.add(new Attribute<>(name, kind, phrase, cost, value, second, format));
    }
  }

  public Definition<T> add(String name, Kind kind, int cost, @Nullable String phrase) {
    return new Definition<>(attributes, name, kind, cost, phrase);
  }

  public Definition<T> flag(String name, int cost, String phrase) {
    return add(name, Kind.FLAG, cost, phrase);
  }

  public Definition<T> precondition(String name, @Nullable String phrase) {
    return add(name, Kind.PRECONDITION, 0, phrase);
  }

  public List<Attribute<T>> toList() {
    return List.copyOf(attributes);
  }
}
