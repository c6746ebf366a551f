package io.ulsync.oracle;

import java.util.List;

/**
 * A verdict with its reason and evidence.
 *
 * @param violations how many there were; {@code findings} has the first few
 */
public record Judgement(
    Verdict verdict,
    String reason,
    long violations,
    List<Finding> findings,
    List<Measurement> measurements) {
  public Judgement {
    findings = List.copyOf(findings);
    measurements = List.copyOf(measurements);
  }

  /** A verdict that was reached without readings. */
  public static Judgement of(Verdict verdict, String reason) {
    return new Judgement(verdict, reason, 0, List.of(), List.of());
  }

  /** The verdict, what it is about and its reason, as a terminal shows them. */
  public String line(String subject) {
    return verdict.label() + " " + subject + "  " + reason;
  }

  /** A flag beside a PASS: a mean step is within its uncertainty of a limit. */
  public boolean marginal() {
    return verdict == Verdict.PASS && measurements.stream().anyMatch(Measurement::marginal);
  }
}
