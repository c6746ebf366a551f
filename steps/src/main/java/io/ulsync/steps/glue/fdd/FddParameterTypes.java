package io.ulsync.steps.glue.fdd;

import io.cucumber.java.ParameterType;
import io.ulsync.oracle.InvalidPlanException;
import io.ulsync.oracle.fdd.FddEvent;
import io.ulsync.oracle.fdd.FddParameter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The parameters of the FDD phrases. */
public final class FddParameterTypes {
  /** 1 for an F-DPCH. */
  @ParameterType("(?:F-)?DPCH")
  public Integer dpch(String text) {
    return text.startsWith("F") ? 1 : 0;
  }

  /** A parameter by its name in the test interface. */
  @ParameterType("[A-Z]+")
  public FddParameter parameter(String text) {
    List<String> names = Stream.of(FddParameter.values()).map(FddParameter::name).toList();
    if (!names.contains(text)) {
      throw new InvalidPlanException(
          "There is no FDD parameter \"%s\". The parameters are: %s."
              .formatted(text, String.join(", ", names)));
    }
    return FddParameter.valueOf(text);
  }

  @ParameterType("(?!uplink timing)[A-Za-z_-]+(?: [A-Za-z_-]+)?")
  public FddEvent event(String text) {
    List<String> labels = new ArrayList<>();
    for (FddEvent event : FddEvent.values()) {
      if (event.label().equalsIgnoreCase(text)) {
        return event;
      }
      labels.add(event.label());
    }
    throw new InvalidPlanException(
        ("There is no FDD event \"%s\". For other procedures write \"the uplink timing\". The"
                + " events are: %s.")
            .formatted(text, String.join(", ", labels)));
  }
}
