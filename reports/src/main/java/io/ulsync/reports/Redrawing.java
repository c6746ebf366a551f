package io.ulsync.reports;

import io.ulsync.oracle.BandListener;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.GuardedJudge;
import io.ulsync.oracle.Judge;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.accuracy.Accuracy;
import io.ulsync.reports.disk.Disk;
import io.ulsync.reports.plot.Plot;
import io.ulsync.reports.store.AirEvidence;
import io.ulsync.reports.store.Receipt;
import io.ulsync.reports.store.RunInfo;
import io.ulsync.reports.store.ScenarioFolder;
import io.ulsync.reports.store.StoredReadings;
import io.ulsync.reports.view.ScenarioView;
import java.util.Optional;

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
        info.declarations().containsKey("advance-range")
            ? info.inForce()
            : info.inForce().withoutOrigin();
    Optional<Accuracy> accuracy = row.air().map(AirEvidence::accuracy);
    Declarations declarations = accuracy.map(known -> known.applyTo(stated)).orElse(stated);
    StoredReadings readings = row.folder().readings(receipt, plan);
    Plot plot = Plot.of(plan, declarations.uncertainty());
    Judgement plain = judge(new GuardedJudge(plan, declarations, plot), readings);
    Judgement today = accuracy.map(known -> known.temper(plain)).orElse(plain);
    if (today.verdict() != row.verdict() || today.violations() != row.judgement().violations()) {
      if (row.hasPlot()) {
        return;
      }
      Plot bare = Plot.of(plan, declarations.uncertainty());
      BandListener withoutBand =
          (series, tick, reading, low, high) ->
              bare.sample(series, tick, reading, Trace.MISSING, Trace.MISSING);
      judge(new GuardedJudge(plan, declarations, withoutBand), readings);
      plot = bare;
    }
    Disk.replace(row.folder().file(ScenarioFolder.PLOT), plot.draw(receipt.result()));
  }

  private static Judgement judge(Judge judge, StoredReadings readings) {
    return judge.finish(readings.feed(judge::row));
  }
}
