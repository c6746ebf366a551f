package io.ulsync.drivers.setup;

import java.util.List;

/** One operation with a value for each of its {@link Operation#fields()}. */
public record Request(Operation operation, List<String> values) {

  /** The command line in the test interface. */
  public String standard() {
    return operation.standard().fill(values);
  }
}
