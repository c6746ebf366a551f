package io.ulsync.reports.plot;

import io.ulsync.oracle.BandListener;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.evaluation.Evaluator;
import io.ulsync.reports.store.ScenarioResult;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Plots the pass of the judge that an evaluation rests on. */
public final class Plotting implements Evaluator.Drawing {
  private final boolean withBand;
  private @Nullable Plot latest;

  /** {@code withBand} says whether to draw what was permitted, or the readings alone. */
  public Plotting(boolean withBand) {
    this.withBand = withBand;
  }

  @Override
  public BandListener start(Plan plan, Declarations declarations) {
    Plot plot = Plot.of(plan, declarations.uncertainty());
    latest = plot;
    return withBand
        ? plot
        : (series, tick, reading, low, high) ->
            plot.sample(series, tick, reading, Trace.MISSING, Trace.MISSING);
  }

  /** The plot as SVG; empty if no readings were judged. */
  public Optional<byte[]> draw(ScenarioResult result) {
    return Optional.ofNullable(latest).map(plot -> plot.draw(result));
  }
}
