package io.ulsync.steps.glue.fdd;

import io.cucumber.java.ParameterType;
import io.ulsync.oracle.InvalidPlanException;
import io.ulsync.oracle.fdd.FddEvent;
import java.util.Arrays;
import java.util.stream.Collectors;

/** The parameters of the FDD phrases. */
public final class FddParameterTypes {
  /** 1 for an F-DPCH. */
  @ParameterType("(?:F-)?DPCH")
  public Integer dpch(String text) {
    return text.startsWith("F") ? 1 : 0;
  }

  @ParameterType("(?!uplink timing)[A-Za-z_-]+(?: [A-Za-z_-]+)?")
  public FddEvent event(String text) {
    return Arrays.stream(FddEvent.values())
        .filter(event -> event.label().equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidPlanException(
                    "There is no FDD event \""
                        + text
                        + "\". For other procedures write \"the uplink timing\". The events are: "
                        + Arrays.stream(FddEvent.values())
                            .map(FddEvent::label)
                            .collect(Collectors.joining(", "))
                        + "."));
  }
}
