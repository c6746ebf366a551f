package io.ulsync.reports;

import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.evaluation.Evaluator;
import io.ulsync.oracle.evidence.Circumstance;
import io.ulsync.oracle.evidence.Evidence;
import io.ulsync.reports.disk.Disk;
import io.ulsync.reports.plot.Plotting;
import io.ulsync.reports.store.Receipt;
import io.ulsync.reports.store.RunInfo;
import io.ulsync.reports.store.ScenarioFolder;
import io.ulsync.reports.view.ScenarioView;

/** Draws a plot again from the stored readings. The stored judgement stands. */
final class Redrawing {
  private Redrawing() {}

  /**
   * The permitted band comes from today's judge. If that would judge otherwise, its band is not the
   * run's own: then the old plot stays, or a missing one is drawn without a band.
   */
  static void redraw(ScenarioView row, RunInfo info) {
    Plan plan = row.testCase().plan();
    Receipt receipt = row.receipt();
    if (plan == null || receipt == null || !receipt.hasReadings()) {
      return;
    }
    // Before there was an advance-range, the advance had no ends.
    Declarations stated =
        info.declarations().containsKey(Declaration.ADVANCE_RANGE.name())
            ? info.inForce()
            : info.inForce().withoutOrigin();
    Evidence evidence = row.folder().evidence(receipt, plan, info).with(Circumstance.LATENCY_HELD);
    Plotting plot = new Plotting(true);
    Judgement today = Evaluator.evaluate(evidence, stated, plot).judgement();
    if (today.verdict() != row.verdict() || today.violations() != row.judgement().violations()) {
      if (row.hasPlot()) {
        return;
      }
      plot = new Plotting(false);
      Evaluator.evaluate(evidence, stated, plot);
    }
    plot.draw(receipt.result())
        .ifPresent(svg -> Disk.replace(row.folder().file(ScenarioFolder.PLOT), svg));
  }
}
