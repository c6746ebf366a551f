package io.ulsync.reports.plot;

import io.ulsync.oracle.BandListener;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.fdd.FddPlan;
import io.ulsync.reports.store.ScenarioResult;

/** A scenario's picture, which listens while the judge works and is drawn once it has finished. */
public interface Plot extends BandListener {
  static Plot of(Plan plan, Chips uncertainty) {
    return plan instanceof FddPlan fdd ? new EventPlot(fdd) : new TimingPlot(plan, uncertainty);
  }

  /** The SVG document. */
  byte[] draw(ScenarioResult result);
}
