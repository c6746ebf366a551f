package io.ulsync.reports.store;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The content of air.json: a description of the radio signal that a scenario's readings came from.
 * It is for people, and nothing is judged by it.
 *
 * @param source the recording's name, or what stood in for one
 * @param sha256 that of the file with the samples; null if there was none
 * @param found what the receiver found, in sentences
 */
public record AirEvidence(
    String source, @Nullable String sha256, List<String> found, Picture picture) {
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
    // Format 2 stored "" for no file.
    sha256 = sha256 == null || sha256.isEmpty() ? null : sha256;
    found = List.copyOf(found);
  }

  public AirEvidence noting(List<String> more) {
    return new AirEvidence(
        source, sha256, Stream.concat(found.stream(), more.stream()).toList(), picture);
  }
}
