package io.ulsync.drivers.setup;

import java.util.Arrays;
import java.util.List;

/** One operation with a value for each of its {@link Operation#fields()}. */
public record Request(Operation operation, List<String> values) {
  static Request of(Operation operation, Object... values) {
    return new Request(operation, Arrays.stream(values).map(String::valueOf).toList());
  }

  /** The command line in the test interface. */
  public String standard() {
    return operation.standard(values);
  }
}
