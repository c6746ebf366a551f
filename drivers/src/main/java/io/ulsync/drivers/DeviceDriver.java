package io.ulsync.drivers;

import java.io.IOException;
import java.util.Map;

/**
 * Reaches a device that no profile can describe. Implementations are found by {@link
 * java.util.ServiceLoader}, so they are public and have a constructor without arguments.
 */
public interface DeviceDriver {
  /** The {@code SCHEME} of the addresses {@code SCHEME://…} that it opens, in any letter case. */
  String scheme();

  /**
   * Connects. It is called again after the device was lost.
   *
   * @param address the whole address, scheme included
   * @param options the bench file's {@code [ue.options]}, as text
   * @param transcript takes what crosses the link, for the report
   * @throws IOException with the cause and the remedy
   */
  Device open(String address, Map<String, String> options, Transcript transcript)
      throws IOException;
}
