package io.ulsync.reports.history;

import io.ulsync.oracle.Measurement;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.Waiver;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the history keeps of one run. Its size does not depend on the run's.
 *
 * @param damage the first thing that is wrong with its files
 * @param namedFeatures whether it ran features that were named for it, not the shipped suite
 * @param margins the least margin of each kind of step
 */
record PastRun(
    Path path,
    Instant started,
    String firmware,
    Verdict verdict,
    int failed,
    boolean partial,
    Optional<String> damage,
    boolean emulator,
    boolean namedFeatures,
    List<Waiver> waivers,
    Map<String, Measurement> margins) {

  /** Whether its passes count. A FAIL counts in any run. */
  boolean whole() {
    return !partial && damage.isEmpty();
  }

  /** Whether it may be shown as good news about a device. */
  boolean evidence() {
    return whole() && !emulator;
  }

  /** What a reader has to know beside its verdict. */
  List<String> marks() {
    List<String> marks = new ArrayList<>();
    if (!whole()) {
      marks.add(damage.isEmpty() ? "partial" : "damaged");
    }
    if (emulator) {
      marks.add("emulator");
    }
    if (!waivers.isEmpty()) {
      marks.add("waiver");
    }
    return marks;
  }
}
