package io.ulsync.emulator;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** One way to break a rule. It replaces a rule of one mode, and combines with any settings. */
public final class Fault {
  private final String name;
  private final String mode;
  private final String description;
  private final Function<UeSettings, ?> rules;

  private Fault(String name, String mode, String description, Function<UeSettings, ?> rules) {
    this.name = name;
    this.mode = mode;
    this.description = description;
    this.rules = rules;
  }

  /** Returns every fault, grouped by mode and theme. */
  public static List<Fault> all() {
    return FaultCatalogue.ALL;
  }

  /** Returns the fault that has this name, if there is one. */
  public static Optional<Fault> named(String name) {
    return all().stream().filter(fault -> fault.name.equals(name)).findFirst();
  }

  /** Returns a unique name of lower-case letters, digits and hyphens. */
  public String name() {
    return name;
  }

  /** Returns the mode in which the fault shows: "SS", "USTS" or "FDD". */
  public String mode() {
    return mode;
  }

  /** Returns one line that completes "behaves like a UE that". */
  public String description() {
    return description;
  }

  @Override
  public String toString() {
    return name;
  }

  static Fault ss(String name, String description, Function<UeSettings, SsRules> rules) {
    return new Fault(name, "SS", description, rules);
  }

  static Fault usts(String name, String description, Function<UeSettings, UstsRules> rules) {
    return new Fault(name, "USTS", description, rules);
  }

  static Fault fdd(String name, String description, Function<UeSettings, FddRules> rules) {
    return new Fault(name, "FDD", description, rules);
  }

  /** Fresh rules for one test: the fault's if it belongs to that mode, else the conformant ones. */
  static <R> R rules(UeSettings settings, Class<R> type, Function<UeSettings, R> conformant) {
    return settings
        .fault()
        .<Object>map(fault -> fault.rules.apply(settings))
        .filter(type::isInstance)
        .map(type::cast)
        .orElseGet(() -> conformant.apply(settings));
  }
}
