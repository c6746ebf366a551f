package io.ulsync.emulator.faults;

import io.ulsync.emulator.fdd.FddBehaviour;
import io.ulsync.emulator.settings.Choices;
import io.ulsync.emulator.ss.SsBehaviour;
import io.ulsync.emulator.usts.UstsBehaviour;
import java.util.function.Function;

/**
 * One way to break a rule.
 *
 * @param mode "SS", "USTS" or "FDD"
 * @param description one line that completes "behaves like a UE that"
 * @param behaviour makes what takes the place of that mode's conformant behaviour, for one test
 */
public record Defect(String name, String mode, String description, Function<Choices, ?> behaviour) {
  public static Defect ss(
      String name, String description, Function<Choices, SsBehaviour> behaviour) {
    return new Defect(name, "SS", description, behaviour);
  }

  public static Defect usts(
      String name, String description, Function<Choices, UstsBehaviour> behaviour) {
    return new Defect(name, "USTS", description, behaviour);
  }

  public static Defect fdd(
      String name, String description, Function<Choices, FddBehaviour> behaviour) {
    return new Defect(name, "FDD", description, behaviour);
  }
}
