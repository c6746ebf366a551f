package io.ulsync.drivers.bench;

import io.ulsync.drivers.text.InputException;
import io.ulsync.drivers.toml.Section;
import io.ulsync.oracle.text.Prose;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A list of scenarios that are known to fail, each with its reason. */
public final class KnownFailures {
  private static final long MAX_BYTES = 256 << 10;

  private KnownFailures() {}

  /**
   * The reasons by scenario id, in the order of the file.
   *
   * @throws InputException for anything wrong with the file
   */
  public static Map<String, String> read(Path file) {
    Section top = Section.read(file, MAX_BYTES, Map.of("format", "above the first table"));
    for (String key : top.keys()) {
      if (!top.has("failures") && !Section.plain(key).equals("format")) {
        throw top.error(
            key,
            Prose.quote(key) + " is not known here. List the scenarios under a line [failures].");
      }
    }
    Section failures = top.allow(List.of("format", "failures")).table("failures");
    Map<String, String> reasons = new LinkedHashMap<>();
    for (String id : failures.keys()) {
      String reason = failures.text(id, "").strip();
      if (reason.isEmpty()) {
        throw failures.error(id, Prose.quote(id) + " has no reason. Say why it is known to fail.");
      }
      reasons.put(id.strip(), reason);
    }
    return Collections.unmodifiableMap(reasons);
  }
}
