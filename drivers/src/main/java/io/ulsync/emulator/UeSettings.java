package io.ulsync.emulator;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How an emulated UE is built. Immutable. Without a fault, any settings give a conformant UE. */
public final class UeSettings {
  private final Map<Key, String> values;
  private final @Nullable Fault fault;

  private UeSettings(Map<Key, String> values, @Nullable Fault fault) {
    this.values = values;
    this.fault = fault;
  }

  /** Returns a UE with exact steps, no noise, no fault and every capability. */
  public static UeSettings defaults() {
    Map<Key, String> values = new EnumMap<>(Key.class);
    for (Key key : Key.values()) {
      values.put(key, key.defaultValue);
    }
    return new UeSettings(values, null);
  }

  /** Returns a description of every key. */
  public static List<Setting> known() {
    return Stream.of(Key.values())
        .map(
            key ->
                new Setting(
                    Domain.spelling(key), key.domain.text(), key.defaultValue, key.description))
        .toList();
  }

  /**
   * Returns a copy with one setting changed.
   *
   * @throws IllegalArgumentException if the key or the value is unknown; the message lists the
   *     valid ones
   */
  public UeSettings with(String key, String value) {
    Key known = key(key);
    Optional<String> parsed = known.domain.parser().apply(value.strip());
    if (parsed.isEmpty()) {
      throw new IllegalArgumentException(
          "The emulator setting %s cannot be \"%s\". Its values are: %s."
              .formatted(Domain.spelling(known), value, known.domain.text()));
    }
    Map<Key, String> changed = new EnumMap<>(values);
    changed.put(known, parsed.get());
    return new UeSettings(changed, fault);
  }

  /** Returns a copy that has this fault, in place of any other. */
  public UeSettings withFault(Fault fault) {
    return new UeSettings(values, fault);
  }

  /**
   * Returns the value of a setting, in its standard spelling.
   *
   * @throws IllegalArgumentException if the key is unknown
   */
  public String get(String key) {
    return text(key(key));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof UeSettings that
        && values.equals(that.values)
        && Objects.equals(fault, that.fault);
  }

  @Override
  public int hashCode() {
    return Objects.hash(values, fault);
  }

  /** Lists what differs from the defaults. */
  @Override
  public String toString() {
    Stream<String> changed =
        Stream.of(Key.values())
            .filter(key -> !text(key).equals(key.defaultValue))
            .map(key -> Domain.spelling(key) + "=" + text(key));
    return Stream.concat(changed, fault().stream().map(f -> "fault=" + f.name()))
        .collect(Collectors.joining(", ", "{", "}"));
  }

  Optional<Fault> fault() {
    return Optional.ofNullable(fault);
  }

  String text(Key key) {
    return values.getOrDefault(key, key.defaultValue);
  }

  int number(Key key) {
    return Integer.parseInt(text(key));
  }

  long chips(Key key) {
    return Chips.of(new BigDecimal(text(key)));
  }

  <E extends Enum<E>> E choice(Key key, Class<E> type) {
    return Enum.valueOf(type, text(key).toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  boolean has(String capability) {
    return (" " + text(Key.CAPABILITIES) + " ").contains(" " + capability + " ");
  }

  private static Key key(String name) {
    for (Key key : Key.values()) {
      if (Domain.spelling(key).equalsIgnoreCase(name.strip())) {
        return key;
      }
    }
    String names = known().stream().map(Setting::key).collect(Collectors.joining(", "));
    throw new IllegalArgumentException(
        "The emulator has no setting \"%s\". Use one of: %s.".formatted(name, names));
  }
}
