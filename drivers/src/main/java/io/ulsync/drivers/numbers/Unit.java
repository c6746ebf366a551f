package io.ulsync.drivers.numbers;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Procedure;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** A unit in which a device or a file gives times. It is public for ulsync's own packages only. */
public enum Unit {
  CHIPS("chips", "chips?|tc"),
  THOUSANDTHS(
      "thousandths", "thousandths?( of a chip| chips?)?|m(illi)? ?chips?|1/1000 ?(chips?)?"),
  EIGHTHS("eighths", "eighths?( of a chip| chips?)?|(1/8|⅛) ?(chips?|tc)?"),
  NS("ns", "ns(ecs?)?|nanoseconds?"),
  US("us", "[uµμ]s(ecs?)?|microseconds?"),
  S("s", "s(ecs?)?|seconds?");

  /** The units, for a message. */
  public static final String NAMES = "chips, thousandths, eighths, ns, us or s";

  private static final BigDecimal LIMIT = BigDecimal.valueOf(Chips.LIMIT * Chips.UNITS_PER_CHIP);

  private final String label;
  private final Pattern spellings;

  Unit(String label, String spellings) {
    this.label = label;
    this.spellings = Pattern.compile(spellings);
  }

  public static Optional<Unit> named(String name) {
    String lower = name.strip().toLowerCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(unit -> unit.spellings.matcher(lower).matches())
        .findFirst();
  }

  /**
   * The nearest {@link Chips#units()} to a number of these units.
   *
   * @throws NumberFormatException if it is past {@link Chips#LIMIT}
   */
  public long convert(BigDecimal number, Procedure procedure) {
    BigDecimal units =
        number.multiply(BigDecimal.valueOf(size(procedure))).setScale(0, RoundingMode.HALF_EVEN);
    if (units.abs().compareTo(LIMIT) > 0) {
      throw new NumberFormatException(
          "is past the limit of " + Chips.LIMIT + " chips. Check the unit.");
    }
    return units.longValue();
  }

  /** At both chip rates, even a nanosecond is a whole number of {@link Chips#units()}. */
  public long size(Procedure procedure) {
    long second = Chips.UNITS_PER_CHIP * procedure.chipRate();
    return switch (this) {
      case CHIPS -> Chips.UNITS_PER_CHIP;
      case THOUSANDTHS -> Chips.UNITS_PER_THOUSANDTH;
      case EIGHTHS -> Chips.UNITS_PER_EIGHTH;
      case NS -> second / 1_000_000_000;
      case US -> second / 1_000_000;
      case S -> second;
    };
  }

  @Override
  public String toString() {
    return label;
  }
}
