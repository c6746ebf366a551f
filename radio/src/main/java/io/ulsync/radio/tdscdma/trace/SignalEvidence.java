package io.ulsync.radio.tdscdma.trace;

import io.ulsync.oracle.evidence.Evidence;
import java.util.List;

/**
 * What a recording gives for a scenario.
 *
 * @param notes where the test was found and what was odd, for people. Nothing is judged by them.
 */
public record SignalEvidence(Evidence evidence, List<String> notes) {
  public SignalEvidence(Evidence evidence) {
    this(evidence, List.of());
  }
}
