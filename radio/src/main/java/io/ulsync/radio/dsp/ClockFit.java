package io.ulsync.radio.dsp;

import java.util.List;
import java.util.Optional;

/**
 * A straight line through the downlink's lateness, by weighted least squares, with tests for a step
 * and for a bend.
 */
public final class ClockFit {
  /** The weight of the belief that the recorder's clock is within about 100 ppm. */
  private static final double SLOPE_PRIOR = 1e8;

  /** A step that is smaller than this many chips is no loss of samples: one is 0.02 at 62 MHz. */
  private static final double LEAST_STEP = 0.01;

  private final List<Point> points;
  private double weight;
  private double meanChip;
  private double meanLateness;
  private double spread = SLOPE_PRIOR;
  private double slope;
  private double misfit;
  private double step;
  private double stepGain;
  private int stepAt;
  private double bendGain;

  /** How late the cell's {@code chip} was by the recorder's clock. */
  public record Point(double chip, double lateness, double variance) {}

  /** There must be at least one point, and they must be in the order of time. */
  public ClockFit(List<Point> points) {
    this.points = points;
    for (Point point : points) {
      weight += 1 / point.variance();
      meanChip += (point.chip() - meanChip) / (point.variance() * weight);
      meanLateness += (point.lateness() - meanLateness) / (point.variance() * weight);
    }
    for (Point point : points) {
      double x = point.chip() - meanChip;
      spread += x * x / point.variance();
      slope += x * (point.lateness() - meanLateness) / point.variance();
    }
    slope /= spread;
    test();
  }

  /** Works out how much of the misfit a step at each point, or a parabola, would take away. */
  private void test() {
    double weights = 0;
    double moment = 0;
    double residue = 0;
    double bend = 0;
    double third = 0;
    double fourth = 0;
    for (int i = 0; i < points.size(); i++) {
      double room = weights - weights * weights / weight - moment * moment / spread;
      if (room > 1e-9 * weight && residue * residue / room > stepGain) {
        stepGain = residue * residue / room;
        step = -residue / room;
        stepAt = i;
      }
      Point point = points.get(i);
      double w = 1 / point.variance();
      double x = point.chip() - meanChip;
      double error = point.lateness() - lateness(point.chip());
      weights += w;
      moment += w * x;
      residue += w * error;
      misfit += w * error * error;
      bend += w * error * x * x;
      third += w * x * x * x;
      fourth += w * x * x * x * x;
    }
    double room = fourth - spread * spread / weight - third * third / spread;
    bendGain = room > 0 ? bend * bend / room : 0;
  }

  public double lateness(double chip) {
    return meanLateness + slope * (chip - meanChip);
  }

  public double slope() {
    return slope;
  }

  /** Whether the line is all that there is to see. */
  public boolean straight() {
    return explains(0) && stepGain < 30 * scatter(stepGain) && bendGain < 20 * scatter(bendGain);
  }

  /**
   * The first point after a step, if there clearly is one. With {@code lastResort} it need not be
   * the only thing that is wrong.
   */
  public Optional<Point> afterStep(boolean lastResort) {
    boolean clear =
        lastResort
            ? stepGain > Math.max(42, 16 * scatter(stepGain))
            : stepGain > 42 * scatter(stepGain) && explains(stepGain);
    return clear && stepGain > bendGain && Math.abs(step) > LEAST_STEP
        ? Optional.of(points.get(stepAt))
        : Optional.empty();
  }

  /** How many points either way the place of the step is in doubt. */
  public int stepDoubt() {
    return (int) Math.min(32, 40 * points.size() / weight / (step * step));
  }

  /** The variance of the line at a chip. What it does not fit counts in full. */
  public double variance(double chip) {
    double line = (1 / weight + (chip - meanChip) * (chip - meanChip) / spread) * scatter(0);
    return straight() ? line : line + misfit / weight + step * step / 16;
  }

  /** The misfit that is left after a gain, against what the points' noise accounts for. */
  private double scatter(double gain) {
    return Math.max(1, (misfit - gain) / freedom());
  }

  private boolean explains(double gain) {
    return scatter(gain) < 1.5 + 6 * Math.sqrt(2 / freedom());
  }

  private double freedom() {
    return Math.max(1, points.size() - 3);
  }
}
