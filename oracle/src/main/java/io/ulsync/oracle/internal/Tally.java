package io.ulsync.oracle.internal;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Finding;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Measurement;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Rule;
import io.ulsync.oracle.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Collects what a judge finds, in bounded memory, and turns it into a verdict. */
public final class Tally {
  private static final int FINDINGS_KEPT = 20;

  private final Plan plan;
  private final List<Finding> findings = new ArrayList<>();
  private final List<Measurement> measurements = new ArrayList<>();
  private long violations;
  private long missing;
  private long tested;
  private String firstMissing = "";
  private Verdict doubt = Verdict.PASS;
  private String doubtReason = "";
  private String remark = "";

  public Tally(Plan plan) {
    this.plan = plan;
  }

  /** Counts a violation. The finding is only worked out if it will be kept. */
  public void violation(Supplier<Finding> finding) {
    if (violations++ < FINDINGS_KEPT) {
      findings.add(finding.get());
    }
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
    violation(() -> new Finding(subject, -1, -1, "", measured, permitted, List.of(), rule));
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
    remark += " " + text;
  }

  /** Rules out a PASS. A violation still gives FAIL. */
  public void doubt(Verdict verdict, String reason) {
    if (doubt.worse(verdict) != doubt) {
      doubt = verdict;
      doubtReason = reason;
    }
  }

  /** Rules out a PASS where the readings cannot tell the smallest step from no step. */
  public void needsResolution(long smallestStep, Chips uncertainty) {
    if (4 * uncertainty.units() >= smallestStep) {
      doubt(
          Verdict.INCONCLUSIVE,
          "An uncertainty of "
              + uncertainty.exact()
              + " chip is too coarse for the smallest step under test, "
              + new Chips(smallestStep)
              + " chip. Measure to better than a quarter of the step.");
    }
  }

  public Judgement judgement() {
    if (violations > 0) {
      String more = violations == 1 ? "" : " The first of " + violations + " violations.";
      return result(Verdict.FAIL, findings.get(0).message() + more);
    }
    if (missing > 0) {
      String count =
          missing == 1
              ? "1 reading is missing: "
              : missing + " readings are missing, the first for ";
      return result(
          Verdict.INCONCLUSIVE,
          count
              + firstMissing
              + ". Check that the UE transmits and that the measurement covers the whole test.");
    }
    if (doubt != Verdict.PASS) {
      return result(doubt, doubtReason);
    }
    if (tested == 0) {
      return result(
          Verdict.INCONCLUSIVE,
          "Every move was permitted throughout, so nothing was tested. Send commands that agree for"
              + " a whole period.");
    }
    return result(
        Verdict.PASS,
        tested == 1 ? "The one check fits the rules." : "All " + tested + " checks fit the rules.");
  }

  private Judgement result(Verdict verdict, String reason) {
    return new Judgement(verdict, reason + remark, violations, findings, measurements);
  }
}
