package io.ulsync.oracle.accuracy;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Verdict;

/**
 * What was found out about one scenario's readings while they were measured.
 *
 * @param uncertainty the measured bound on a reading's error, which is added to the declared one
 * @param origin whether the readings are true advances, and not only differences
 * @param doubt why a violation may not be the UE's; empty if it must be
 * @param weakness why readings are missing or coarse; empty if nothing is known
 */
public record Accuracy(Chips uncertainty, boolean origin, String doubt, String weakness) {
  private static final Chips WIDEST = Chips.whole(1000);

  /** The declarations that the readings are judged under. */
  public Declarations applyTo(Declarations declared) {
    Chips sum =
        new Chips(Math.min(declared.uncertainty().units() + uncertainty.units(), WIDEST.units()));
    Declarations widened = declared.with("uncertainty", sum.exact());
    // True advances are measured against the cell's own clock.
    return origin ? widened.with("clock-error", "0") : widened.withoutOrigin();
  }

  /** A judgement of the readings, with no FAIL that the measurement may have caused. */
  public Judgement temper(Judgement judged) {
    if (judged.verdict() == Verdict.FAIL && !doubt.isEmpty()) {
      return Judgement.of(Verdict.INCONCLUSIVE, doubt + " As measured: " + judged.reason());
    }
    if (judged.verdict() == Verdict.INCONCLUSIVE && !weakness.isEmpty()) {
      return new Judgement(
          judged.verdict(),
          judged.reason() + " " + weakness,
          judged.violations(),
          judged.findings(),
          judged.measurements());
    }
    return judged;
  }

  public Accuracy withDoubt(String reason) {
    return new Accuracy(uncertainty, origin, reason, weakness);
  }
}
