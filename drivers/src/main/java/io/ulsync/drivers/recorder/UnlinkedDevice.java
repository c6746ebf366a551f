package io.ulsync.drivers.recorder;

import io.ulsync.drivers.Capabilities;
import io.ulsync.drivers.Device;
import io.ulsync.drivers.Identity;
import io.ulsync.oracle.Capability;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Trace;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;

/** A UE that ulsync cannot reach, such as a phone in a call with a call box. */
record UnlinkedDevice(Identity identity) implements Device {
  private static final String NO_LINK =
      "The bench has no link on which to send a scenario's commands. Give [ue] an address, or use"
          + " the step \"the network sends what was recorded\".";

  @Override
  public Capabilities capabilities() {
    return new Capabilities(Set.of(Capability.SS), Capabilities.MAX_LIVE_TICKS);
  }

  @Override
  public Optional<String> obstacle(Plan plan) {
    return Optional.of(NO_LINK);
  }

  @Override
  public Trace run(Plan plan, int from, int to) throws IOException {
    throw new IOException(NO_LINK);
  }

  @Override
  public void close() {
    // Nothing was opened.
  }
}
