package io.ulsync.reports.store;

import io.ulsync.oracle.accuracy.Accuracy;
import java.util.List;

/**
 * The content of air.json: how a scenario's readings were taken from a radio signal.
 *
 * @param source the recording's name, or what stood in for one
 * @param sha256 that of the file with the samples; empty if there was none
 * @param found what the receiver found, in sentences
 */
public record AirEvidence(
    String source, String sha256, Accuracy accuracy, List<String> found, Picture picture) {
  public static final String FILE = "air.json";

  /** The power in dB against full scale, in equal steps over one sub-frame, and its parts. */
  public record Picture(List<Double> power, List<Part> parts) {
    public Picture {
      power = List.copyOf(power);
      parts = List.copyOf(parts);
    }
  }

  /**
   * A part of the sub-frame, in chips.
   *
   * @param use "downlink", "uplink", "both" or empty
   */
  public record Part(String name, int from, int to, String use) {}

  public AirEvidence {
    found = List.copyOf(found);
  }
}
