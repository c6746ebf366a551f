package io.ulsync.oracle.internal;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Finding;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Measurement;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Rule;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects what a judge finds, in bounded memory, and turns it into a verdict. */
public final class Tally {
  private static final int FINDINGS_KEPT = 20;

  private final Plan plan;
  private final List<Finding> findings = new ArrayList<>();
  private final List<Measurement> measurements = new ArrayList<>();
  private long violations;
  private long missing;
  private long tested;
  private final Set<String> brokenRules = new LinkedHashSet<>();
  private final List<String> remarks = new ArrayList<>();
  private @Nullable String firstMissing;
  private @Nullable Judgement doubt;

  public Tally(Plan plan) {
    this.plan = plan;
  }

  /** Counts a violation. The finding is only worked out if it will be kept. */
  public void violation(Rule rule, Supplier<Finding> finding) {
    broken(rule);
    if (violations++ < FINDINGS_KEPT) {
      findings.add(finding.get());
    }
  }

  /** Notes a further rule that a violation has broken. */
  public void broken(Rule rule) {
    brokenRules.add(rule.id());
  }

  public Finding at(
      String subject,
      int tick,
      String measured,
      String permitted,
      List<String> commands,
      Rule rule) {
    return new Finding(
        subject, tick, plan.counterAt(tick), where(tick), measured, permitted, commands, rule);
  }

  /** A finding about a value that is read once. */
  public void violation(String subject, String measured, String permitted, Rule rule) {
    violation(rule, () -> new Finding(subject, -1, -1, "", measured, permitted, List.of(), rule));
  }

  public String where(int tick) {
    return "at " + plan.procedure().counter() + " " + plan.counterAt(tick) + " (tick " + tick + ")";
  }

  /** Counts a missing reading; {@code tick} is -1 for a value that is read once. */
  public void missing(String subject, int tick) {
    if (missing++ == 0) {
      firstMissing = tick < 0 ? subject : subject + " " + where(tick);
    }
  }

  public long violations() {
    return violations;
  }

  public boolean anyMissing() {
    return missing > 0;
  }

  /** Counts a check that could have failed. */
  public void tested() {
    tested++;
  }

  public void measured(Measurement measurement) {
    measurements.add(measurement);
  }

  /** Adds sentences to the reason, whatever the verdict. */
  public void remark(String text) {
    remarks.add(text);
  }

  /** Rules out a PASS. A violation still gives FAIL. */
  public void doubt(ReasonCode code, Object... details) {
    Judgement other = Judgement.of(code, details);
    if (doubt == null || other.verdict().compareTo(doubt.verdict()) > 0) {
      doubt = other;
    }
  }

  /** Rules out a PASS where the readings cannot tell the smallest step from no step. */
  public void needsResolution(long smallestStep, Chips uncertainty) {
    if (4 * uncertainty.units() >= smallestStep) {
      doubt(ReasonCode.TOO_COARSE_FOR_STEP, uncertainty.exact(), new Chips(smallestStep));
    }
  }

  public Judgement judgement() {
    Judgement reason = reason();
    Judgement whole =
        new Judgement(
            reason.verdict(),
            reason.code(),
            reason.reason(),
            violations,
            findings,
            List.copyOf(brokenRules),
            measurements,
            Map.of());
    for (String remark : remarks) {
      whole = whole.remarking(remark);
    }
    return whole;
  }

  private Judgement reason() {
    if (violations > 0) {
      String more = violations == 1 ? "" : " The first of " + violations + " violations.";
      return Judgement.of(ReasonCode.VIOLATION, findings.get(0).message() + more);
    }
    if (firstMissing != null) {
      String count =
          missing == 1 ? "1 reading is missing:" : missing + " readings are missing, the first for";
      return Judgement.of(ReasonCode.READINGS_MISSING, count, firstMissing);
    }
    if (doubt != null) {
      return doubt;
    }
    return tested == 0
        ? Judgement.of(ReasonCode.NOTHING_TESTED)
        : Judgement.of(
            ReasonCode.CONFORMS,
            tested == 1 ? "The one check fits" : "All " + tested + " checks fit");
  }
}
