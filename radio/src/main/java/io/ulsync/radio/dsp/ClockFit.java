package io.ulsync.radio.dsp;

import java.util.List;
import java.util.Optional;

/**
 * Fits a straight line to the delay of a reference signal over time, by weighted least squares. The
 * slope is the error of the recorder's clock.
 *
 * <p>Two likelihood-ratio tests check the line: one for a step, which lost samples cause, and one
 * for curvature, which a wandering clock causes. Each statistic is the fall in χ² when that term is
 * added, so under noise alone it is χ² with one degree of freedom. Two steps among the same points
 * may hide each other.
 */
public final class ClockFit {

  /** 1 / (100 ppm)²: a prior on the slope, which gives a line even for one point. */
  private static final double SLOPE_PRIOR = 1e8;

  /** A step is certain from 6.5σ (6.5² ≈ 42), which noise reaches once in 10^10. */
  private static final double STEP_CERTAIN = 42;

  /** A step of 5.5σ is suspected. The limit is high because every point is tried. */
  private static final double STEP_SUSPECTED = 30;

  /** Curvature of 4.5σ is suspected. */
  private static final double CURVATURE_SUSPECTED = 20;

  /** Where the line fits badly even with the step, the step must be 4σ of that misfit. */
  private static final double STEP_IN_MISFIT = 16;

  /** A step that is n points out of place adds n (step / σ)² to χ². This much is 6.3σ. */
  private static final double PLACE_EXCLUDED = 40;

  private final List<Point> points;
  private double weight;
  private double meanChip;
  private double meanDelay;
  private double slopeWeight = SLOPE_PRIOR;
  private double slope;
  private double chiSquared;
  private double stepChips;
  private double stepStatistic;
  private int stepAt;
  private double curvatureStatistic;

  /** How late the sender's {@code chip} was by the recorder's clock. */
  public record Point(double chip, double delayChips, double varianceChips2) {}

  /** There must be at least one point, and they must be in the order of time. */
  public ClockFit(List<Point> points) {
    this.points = points;
    for (Point point : points) {
      weight += 1 / point.varianceChips2();
      meanChip += (point.chip() - meanChip) / (point.varianceChips2() * weight);
      meanDelay += (point.delayChips() - meanDelay) / (point.varianceChips2() * weight);
    }
    for (Point point : points) {
      double x = point.chip() - meanChip;
      slopeWeight += x * x / point.varianceChips2();
      slope += x * (point.delayChips() - meanDelay) / point.varianceChips2();
    }
    slope /= slopeWeight;
    testStepAndCurvature();
  }

  /**
   * For a step before each point, and for a parabola, the statistic is (weighted sum of the
   * residuals along the term)² / (the weight of the term that the line does not explain).
   */
  private void testStepAndCurvature() {
    double weights = 0;
    double moment = 0;
    double residual = 0;
    double bend = 0;
    double third = 0;
    double fourth = 0;
    for (int i = 0; i < points.size(); i++) {
      double information = weights - weights * weights / weight - moment * moment / slopeWeight;
      if (information > 1e-9 * weight && residual * residual / information > stepStatistic) {
        stepStatistic = residual * residual / information;
        stepChips = -residual / information;
        stepAt = i;
      }
      Point point = points.get(i);
      double w = 1 / point.varianceChips2();
      double x = point.chip() - meanChip;
      double error = point.delayChips() - delayChips(point.chip());
      weights += w;
      moment += w * x;
      residual += w * error;
      chiSquared += w * error * error;
      bend += w * error * x * x;
      third += w * x * x * x;
      fourth += w * x * x * x * x;
    }
    double information = fourth - slopeWeight * slopeWeight / weight - third * third / slopeWeight;
    curvatureStatistic = information > 0 ? bend * bend / information : 0;
  }

  public double delayChips(double chip) {
    return meanDelay + slope * (chip - meanChip);
  }

  public double slope() {
    return slope;
  }

  /** Whether the line fits the points, with no sign of a step or of curvature. */
  public boolean isStraight() {
    return explains(0)
        && stepStatistic < STEP_SUSPECTED * reducedChiSquared(stepStatistic)
        && curvatureStatistic < CURVATURE_SUSPECTED * reducedChiSquared(curvatureStatistic);
  }

  /**
   * The first point after a step of over {@code minStepChips}, if there clearly is one. The line
   * with the step must fit the points, unless this is the caller's {@code lastResort}.
   */
  public Optional<Point> afterStep(double minStepChips, boolean lastResort) {
    double misfit = reducedChiSquared(stepStatistic);
    boolean clear =
        lastResort
            ? stepStatistic > Math.max(STEP_CERTAIN, STEP_IN_MISFIT * misfit)
            : stepStatistic > STEP_CERTAIN * misfit && explains(stepStatistic);
    return clear && stepStatistic > curvatureStatistic && Math.abs(stepChips) > minStepChips
        ? Optional.of(points.get(stepAt))
        : Optional.empty();
  }

  /** How many points each way the step may be from where it was found. */
  public int stepUncertaintyPoints() {
    return (int) (PLACE_EXCLUDED * points.size() / weight / (stepChips * stepChips));
  }

  /**
   * The variance of the line at a chip. If the line does not fit, its mean squared residual is
   * added, and step² / 16, which is what a line leaves of a step in its middle.
   */
  public double varianceChips2(double chip) {
    double line =
        (1 / weight + (chip - meanChip) * (chip - meanChip) / slopeWeight) * reducedChiSquared(0);
    return isStraight() ? line : line + chiSquared / weight + stepChips * stepChips / 16;
  }

  /** χ² per degree of freedom, after a term has {@code explained} a part of it. At least 1. */
  private double reducedChiSquared(double explained) {
    return Math.max(1, (chiSquared - explained) / degreesOfFreedom());
  }

  /** Noise gives a reduced χ² of 1 ± √(2 / dof). This allows 6σ, and variances 50% too low. */
  private boolean explains(double explained) {
    return reducedChiSquared(explained) < 1.5 + 6 * Math.sqrt(2 / degreesOfFreedom());
  }

  private double degreesOfFreedom() {
    return Math.max(1, points.size() - 3);
  }
}
