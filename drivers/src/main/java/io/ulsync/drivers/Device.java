package io.ulsync.drivers;

import io.ulsync.oracle.Capability;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Trace;
import java.io.IOException;
import java.util.Optional;

/**
 * A connected bench: something that can send a plan's stimulus to a UE and read its timing. One
 * thread uses it at a time. An {@link IOException} never counts against the UE: the scenario is
 * repeated, and is an ERROR if that does not help.
 */
public interface Device extends AutoCloseable {
  Identity identity();

  Capabilities capabilities();

  /** Why this device cannot run the plan, if it cannot. That makes a scenario NOT APPLICABLE. */
  default Optional<String> obstacle(Plan plan) {
    return capabilities().obstacle(plan);
  }

  /**
   * Runs the plan's ticks {@code from} up to {@code to} and returns their readings, with the plan's
   * {@link Plan#valuesAfter} them. A sweep is never given whole, but as its {@link Plan#parts}.
   * {@code from} 0 begins a new test. Only a device with {@link Capability#HOLD} is asked for less
   * than the whole plan. It may throw {@link RefusalException} for a round that changes the call.
   */
  Trace run(Plan plan, int from, int to) throws IOException;

  /**
   * Reads the same ticks again until the readings can be trusted. Where no checksum has proved
   * them, this is called before any verdict but PASS.
   */
  default Trace confirm(Plan plan, Trace read) throws IOException {
    return read;
  }

  /**
   * Whether {@link #run} notices a command that the link has changed. If not, a FAIL stands only
   * when it comes back in further runs.
   */
  default boolean provesSetUp() {
    return true;
  }

  /**
   * Gets back in step after a fault, without reopening, and identifies the device anew. If this
   * returns false or throws, the device is reopened.
   */
  default boolean recover() throws IOException {
    return false;
  }

  /** Tears down and closes, within a deadline. */
  @Override
  void close();
}
