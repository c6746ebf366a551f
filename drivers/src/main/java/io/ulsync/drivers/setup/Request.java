package io.ulsync.drivers.setup;

import java.util.List;

/** One operation with a value for each of its {@link Operation#fields()}. */
public record Request(Operation operation, List<String> values) {

  /** Whether this changes the UE's configuration in mid-call, if its round begins at that tick. */
  public boolean changesCall(int from) {
    return from > 0 && !operation.isStimulus();
  }

  /** The command line in the test interface. */
  public String standard() {
    return operation.standard().fill(values);
  }
}
