package io.ulsync.reports.plot;

import io.ulsync.oracle.BandListener;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.fdd.FddSequence;
import io.ulsync.reports.store.ScenarioResult;

/** A scenario's picture, which listens while the judge works and is drawn once it has finished. */
public interface Plot extends BandListener {
  static Plot of(Plan plan, Chips uncertainty) {
    return plan.procedure() == Procedure.FDD
        ? new EventPlot(FddSequence.of(plan))
        : new TimingPlot(plan, uncertainty);
  }

  /** The SVG document. */
  byte[] draw(ScenarioResult result);
}
