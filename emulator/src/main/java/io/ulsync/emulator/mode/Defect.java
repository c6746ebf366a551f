package io.ulsync.emulator.mode;

import io.ulsync.emulator.settings.Choices;
import java.util.function.Function;

/**
 * One way to break a rule: a conformant behaviour with one decision replaced.
 *
 * @param mode the name of the mode in which it shows
 * @param description one line that completes "behaves like a UE that"
 * @param behaviour makes what takes the place of that mode's conformant behaviour, for one test
 */
public record Defect(String name, String mode, String description, Function<Choices, ?> behaviour) {
  /** A defect that has its name but no behaviour yet. {@code B} is the behaviour of its mode. */
  public record Named<B>(String name, String mode, String description) {
    public Defect by(Function<Choices, B> behaviour) {
      return new Defect(name, mode, description, behaviour);
    }
  }
}
