package io.ulsync.drivers;

import java.io.IOException;

/** Opens a device, at first and again after it was lost. */
@FunctionalInterface
public interface Connector {
  /** The exception's message gives the cause and the remedy. */
  Device connect(Transcript transcript) throws IOException;
}
