package io.ulsync.oracle;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A verdict with its reason and evidence.
 *
 * @param violations how many there were; {@code findings} has the first few
 * @param passesWith for a FAIL that rests only on assumptions of ours, and not on the text: the
 *     declarations that the readings would fit. Otherwise it is empty.
 */
public record Judgement(
    Verdict verdict,
    String reason,
    long violations,
    List<Finding> findings,
    List<Measurement> measurements,
    Map<String, String> passesWith) {
  public Judgement {
    findings = List.copyOf(findings);
    measurements = List.copyOf(measurements);
    passesWith = Collections.unmodifiableMap(new TreeMap<>(passesWith));
  }

  public Judgement(
      Verdict verdict,
      String reason,
      long violations,
      List<Finding> findings,
      List<Measurement> measurements) {
    this(verdict, reason, violations, findings, measurements, Map.of());
  }

  /** A verdict that was reached without readings. */
  public static Judgement of(Verdict verdict, String reason) {
    return new Judgement(verdict, reason, 0, List.of(), List.of());
  }

  /** This FAIL, marked as one that each of these sets of other assumptions would lift. */
  public Judgement restingOn(List<Map<String, String>> alternatives) {
    String fit =
        alternatives.stream()
            .map(
                others ->
                    new TreeMap<>(others)
                        .entrySet().stream()
                            .map(entry -> entry.getKey() + " = \"" + entry.getValue() + "\"")
                            .collect(Collectors.joining(" and ")))
            .collect(Collectors.joining(", or "));
    return new Judgement(
        verdict,
        reason
            + " This rests only on an assumption of ulsync's, not on the text: the scenario's"
            + " readings fit "
            + fit
            + ". Declare that only if the maker confirms it.",
        violations,
        findings,
        measurements,
        alternatives.get(0));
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
