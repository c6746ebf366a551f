package io.ulsync.emulator.mode;

import io.ulsync.emulator.settings.Choices;
import java.util.Optional;
import java.util.function.Function;

/** How one UE is made: its settings, and its defect if it has one. */
public record Design(Choices settings, Optional<Defect> defect) {
  /**
   * A fresh behaviour for one test: the defect's if it is of that type, else the conformant one.
   */
  public <B> B behaviour(Class<B> type, Function<Choices, B> conformant) {
    return defect
        .<Object>map(one -> one.behaviour().apply(settings))
        .filter(type::isInstance)
        .map(type::cast)
        .orElseGet(() -> conformant.apply(settings));
  }
}
