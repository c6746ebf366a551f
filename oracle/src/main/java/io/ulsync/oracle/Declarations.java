package io.ulsync.oracle;

import java.math.RoundingMode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the UE's maker or the lab states (PICS/PIXIT), where the specifications leave a choice.
 * Immutable.
 */
public final class Declarations {
  private static final Map<String, String> DEFAULTS = defaultValues();

  private final Map<String, String> text;
  private final Chips uncertainty;
  private final int latency;
  private final boolean fromActivation;
  private final Range stepTolerance;
  private final Chips maxDeviation;
  private final Chips fachTolerance;
  private final Chips fddTolerance;

  private Declarations(Map<String, String> values) {
    text = Collections.unmodifiableMap(values);
    uncertainty = chips("uncertainty");
    latency = slots(get("latency"));
    fromActivation = phase(get("update-phase"));
    stepTolerance = tolerance(get("step-tolerance"));
    maxDeviation = chips("max-deviation");
    fachTolerance = chips("fach-tolerance");
    fddTolerance = chips("fdd-tolerance");
  }

  private static Map<String, String> defaultValues() {
    Map<String, String> values = new LinkedHashMap<>();
    values.put("uncertainty", "0.001");
    values.put("latency", "1");
    values.put("update-phase", "sfn");
    values.put("step-tolerance", "1/9..1/7");
    values.put("max-deviation", "3");
    values.put("fach-tolerance", "1/16");
    values.put("fdd-tolerance", "1.5");
    return Collections.unmodifiableMap(values);
  }

  public static Declarations defaults() {
    return new Declarations(DEFAULTS);
  }

  /**
   * These declarations with one changed.
   *
   * @throws IllegalArgumentException for an unknown name or a value out of range
   */
  public Declarations with(String name, String value) {
    if (!text.containsKey(name)) {
      throw new IllegalArgumentException(
          "There is no declaration \""
              + name
              + "\". The declarations are "
              + String.join(", ", text.keySet())
              + ".");
    }
    Map<String, String> values = new LinkedHashMap<>(text);
    values.put(name, value.strip().toLowerCase(Locale.ROOT));
    return new Declarations(values);
  }

  public Declarations with(Map<String, String> values) {
    Declarations result = this;
    for (Map.Entry<String, String> entry : values.entrySet()) {
      result = result.with(entry.getKey(), entry.getValue());
    }
    return result;
  }

  /** Every declaration by name, as {@link #with(Map)} takes them. */
  public Map<String, String> asMap() {
    return text;
  }

  /** Each reading is within this of the truth. */
  public Chips uncertainty() {
    return uncertainty;
  }

  /** Slots from a command to the first sub-frame in which it can act. */
  public int latency() {
    return latency;
  }

  /** Whether updates are counted from a configuration's first tick, not from SFN' 0. */
  public boolean fromActivation() {
    return fromActivation;
  }

  /** The size of a step of nominally 1/8 chip. */
  public Range stepTolerance() {
    return stepTolerance;
  }

  public Chips maxDeviation() {
    return maxDeviation;
  }

  public Chips fachTolerance() {
    return fachTolerance;
  }

  public Chips fddTolerance() {
    return fddTolerance;
  }

  private String get(String name) {
    return Objects.requireNonNull(text.get(name));
  }

  private Chips chips(String name) {
    Chips value;
    try {
      value = Chips.parse(get(name), RoundingMode.CEILING);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
    }
    if (value.units() < 0 || value.compareTo(Chips.whole(1000)) > 0) {
      throw wrong(name, get(name), "from 0 to 1000 chips");
    }
    return value;
  }

  private static int slots(String value) {
    if (!value.matches("[0-9]|1[0-4]")) {
      throw wrong("latency", value, "a whole number of slots from 0 to 14");
    }
    return Integer.parseInt(value);
  }

  private static boolean phase(String value) {
    if (!value.equals("sfn") && !value.equals("activation")) {
      throw wrong("update-phase", value, "sfn or activation");
    }
    return value.equals("activation");
  }

  private static Range tolerance(String value) {
    String[] limits = value.split("\\.\\.", -1);
    if (limits.length == 2) {
      // Rounded outwards, so that the unit never fails a UE that is on a limit.
      long low = Chips.parse(limits[0], RoundingMode.FLOOR).units();
      long high = Chips.parse(limits[1], RoundingMode.CEILING).units();
      if (low > 0
          && low <= Chips.UNITS_PER_EIGHTH
          && high >= Chips.UNITS_PER_EIGHTH
          && high <= Chips.UNITS_PER_CHIP) {
        return Range.ofUnits(low, high);
      }
    }
    throw wrong(
        "step-tolerance",
        value,
        "two limits in chips, above 0, up to 1 and around 1/8, such as 1/9..1/7");
  }

  private static IllegalArgumentException wrong(String name, String value, String wanted) {
    return new IllegalArgumentException(
        name + " is \"" + value + "\", but it must be " + wanted + ".");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Declarations that && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }
}
