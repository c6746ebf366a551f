package io.ulsync.emulator;

import io.ulsync.emulator.mode.Defect;
import java.util.List;
import java.util.Optional;

/** One way to break a rule. It replaces a rule of one mode, and combines with any settings. */
public final class Fault {
  private static final List<Fault> ALL = Modes.defects().stream().map(Fault::new).toList();

  private final Defect defect;

  private Fault(Defect defect) {
    this.defect = defect;
  }

  /** Returns every fault, grouped by mode and theme. */
  public static List<Fault> all() {
    return ALL;
  }

  /** Returns the fault that has this name, if there is one. */
  public static Optional<Fault> named(String name) {
    return all().stream().filter(fault -> fault.name().equals(name)).findFirst();
  }

  /** Returns a unique name of lower-case letters, digits and hyphens. */
  public String name() {
    return defect.name();
  }

  /** Returns the mode in which the fault shows: "SS", "USTS" or "FDD". */
  public String mode() {
    return defect.mode();
  }

  /** Returns one line that completes "behaves like a UE that". */
  public String description() {
    return defect.description();
  }

  @Override
  public String toString() {
    return defect.name();
  }

  Defect defect() {
    return defect;
  }
}
