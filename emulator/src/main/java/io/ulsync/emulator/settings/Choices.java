package io.ulsync.emulator.settings;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** The value of every key, in its standard spelling. A key that is left out has its default. */
public record Choices(Map<Key, String> values) {
  public static final Choices DEFAULTS = new Choices(Map.of());

  public Choices with(Key key, String value) {
    Map<Key, String> changed = new EnumMap<>(Key.class);
    changed.putAll(values);
    changed.put(key, value);
    changed.remove(key, key.defaultValue);
    return new Choices(changed);
  }

  public String text(Key key) {
    return values.getOrDefault(key, key.defaultValue);
  }

  public int number(Key key) {
    return Integer.parseInt(text(key));
  }

  /** The one number of a key, or every number of its range. */
  public List<Integer> numbers(Key key) {
    String[] ends = text(key).split("\\.\\.", -1);
    return IntStream.rangeClosed(Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]))
        .boxed()
        .toList();
  }

  public long chips(Key key) {
    return UeTime.of(new BigDecimal(text(key)));
  }

  public <E extends Enum<E>> E choice(Key key, Class<E> type) {
    return Enum.valueOf(type, text(key).toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  public boolean has(String capability) {
    return (" " + text(Key.CAPABILITIES) + " ").contains(" " + capability + " ");
  }
}
