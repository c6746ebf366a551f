package io.ulsync.oracle;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A verdict with its reason and evidence.
 *
 * @param reason the sentence of the {@code code}, and any remarks on it
 * @param brokenRules the id of each rule that was broken, by any of the violations
 * @param violations how many there were; {@code findings} has the first few
 * @param passesWith for a FAIL that rests only on assumptions of ours, and not on the text: the
 *     declarations that the readings would fit. Otherwise it is empty.
 * @param lacking the optional channels that the UE refused
 */
public record Judgement(
    Verdict verdict,
    ReasonCode code,
    String reason,
    long violations,
    List<Finding> findings,
    List<String> brokenRules,
    List<Measurement> measurements,
    Map<String, String> passesWith,
    Lacking lacking) {
  /**
   * What a scenario could not test, because the UE does not have it and need not.
   *
   * @param names the optional channels and features, as reports name them
   * @param skippedRules the ids of the rules that were therefore never applied
   */
  public record Lacking(List<String> names, List<String> skippedRules) {
    public static final Lacking NOTHING = new Lacking(List.of(), List.of());

    public Lacking {
      names = List.copyOf(names);
      skippedRules = List.copyOf(skippedRules);
    }
  }

  public Judgement {
    findings = List.copyOf(findings);
    brokenRules = brokenRules.stream().distinct().toList();
    measurements = List.copyOf(measurements);
    passesWith = Collections.unmodifiableMap(new TreeMap<>(passesWith));
  }

  public Judgement(
      Verdict verdict,
      ReasonCode code,
      String reason,
      long violations,
      List<Finding> findings,
      List<String> brokenRules,
      List<Measurement> measurements,
      Map<String, String> passesWith) {
    this(
        verdict,
        code,
        reason,
        violations,
        findings,
        brokenRules,
        measurements,
        passesWith,
        Lacking.NOTHING);
  }

  public Judgement(
      Verdict verdict,
      String reason,
      long violations,
      List<Finding> findings,
      List<Measurement> measurements,
      Map<String, String> passesWith) {
    this(
        verdict,
        ReasonCode.UNSPECIFIED,
        reason,
        violations,
        findings,
        findings.stream().map(finding -> finding.rule().id()).toList(),
        measurements,
        passesWith);
  }

  public Judgement(
      Verdict verdict,
      String reason,
      long violations,
      List<Finding> findings,
      List<Measurement> measurements) {
    this(verdict, reason, violations, findings, measurements, Map.of());
  }

  /** A verdict that was reached without readings, for a reason that has no code. */
  public static Judgement of(Verdict verdict, String reason) {
    return new Judgement(verdict, reason, 0, List.of(), List.of());
  }

  /** The verdict and the sentence of a code. The details fill the gaps in the sentence. */
  public static Judgement of(ReasonCode code, Object... details) {
    return new Judgement(
        code.verdict,
        code,
        String.format(Locale.ROOT, code.sentence, details),
        0,
        List.of(),
        List.of(),
        List.of(),
        Map.of());
  }

  /** This judgement with a sentence added to its reason. */
  public Judgement remarking(String sentence) {
    return new Judgement(
        verdict,
        code,
        reason + " " + sentence,
        violations,
        findings,
        brokenRules,
        measurements,
        passesWith,
        lacking);
  }

  /** This judgement, of a UE that lacks these channels. */
  public Judgement with(Lacking lacks) {
    return new Judgement(
        verdict, code, reason, violations, findings, brokenRules, measurements, passesWith, lacks);
  }

  /** This FAIL, marked as one that each of these sets of other assumptions would lift. */
  public Judgement restingOn(List<Map<String, String>> alternatives) {
    String fit = alternatives.stream().map(Judgement::spell).collect(Collectors.joining(", or "));
    String text =
        reason
            + " This rests only on an assumption of ulsync's, not on the text: the scenario's"
            + " readings fit "
            + fit
            + ". Declare that only if the maker confirms it.";
    return new Judgement(
        verdict,
        code,
        text,
        violations,
        findings,
        brokenRules,
        measurements,
        alternatives.get(0),
        lacking);
  }

  private static String spell(Map<String, String> declarations) {
    return new TreeMap<>(declarations)
        .entrySet().stream()
            .map(entry -> entry.getKey() + " = \"" + entry.getValue() + "\"")
            .collect(Collectors.joining(" and "));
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
