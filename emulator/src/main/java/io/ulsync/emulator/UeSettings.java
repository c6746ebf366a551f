package io.ulsync.emulator;

import io.ulsync.emulator.at.Modem;
import io.ulsync.emulator.mode.Design;
import io.ulsync.emulator.settings.Choices;
import io.ulsync.emulator.settings.Domain;
import io.ulsync.emulator.settings.Key;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How an emulated UE is built. Immutable. Without a fault, any settings give a conformant UE. */
public final class UeSettings {
  private final Choices choices;
  private final @Nullable Fault fault;

  private UeSettings(Choices choices, @Nullable Fault fault) {
    this.choices = choices;
    this.fault = fault;
  }

  /** Returns a UE with exact steps, no noise, no fault and every capability. */
  public static UeSettings defaults() {
    return new UeSettings(Choices.DEFAULTS, null);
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
    return new UeSettings(choices.with(known, parsed.get()), fault);
  }

  /** Returns a copy that has this fault, in place of any other. */
  public UeSettings withFault(Fault fault) {
    return new UeSettings(choices, fault);
  }

  /**
   * Returns the value of a setting, in its standard spelling.
   *
   * @throws IllegalArgumentException if the key is unknown
   */
  public String get(String key) {
    return choices.text(key(key));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof UeSettings that
        && choices.equals(that.choices)
        && Objects.equals(fault, that.fault);
  }

  @Override
  public int hashCode() {
    return Objects.hash(choices, fault);
  }

  /** Lists what differs from the defaults. */
  @Override
  public String toString() {
    Stream<String> changed =
        Stream.of(Key.values())
            .filter(key -> !choices.text(key).equals(key.defaultValue))
            .map(key -> Domain.spelling(key) + "=" + choices.text(key));
    return Stream.concat(changed, fault().stream().map(f -> "fault=" + f.name()))
        .collect(Collectors.joining(", ", "{", "}"));
  }

  private Optional<Fault> fault() {
    return Optional.ofNullable(fault);
  }

  Modem modem(boolean realTime) {
    return new Modem(Modes.ALL, new Design(choices, fault().map(Fault::defect)), realTime);
  }

  Choices choices() {
    return choices;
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
