package io.ulsync.reports;

import io.ulsync.oracle.BandListener;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.fdd.FddPlan;

/** A scenario's picture, which listens while the judge works and is drawn once it has finished. */
interface Plot extends BandListener {
  static Plot of(Plan plan, Chips uncertainty) {
    return plan instanceof FddPlan fdd ? new EventPlot(fdd) : new TimingPlot(plan, uncertainty);
  }

  /** The SVG document. */
  byte[] draw(ScenarioResult result);
}
