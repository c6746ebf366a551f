package io.ulsync.radio.dsp;

import org.apache.commons.math3.complex.Complex;

/** Finds values and peaks between samples. */
public final class Interpolation {
  /** The samples on each side that {@link #sinc} uses. The window is under 2% beyond them. */
  private static final int HALF_LENGTH = 7;

  /** 2σ² of the Gaussian window, in samples squared. Tuned: ReceiverTest. */
  private static final double WINDOW_WIDTH = 12;

  private Interpolation() {}

  /** How many samples after the middle one the parabola through three samples has its peak. */
  public static double parabolicPeak(double left, double middle, double right) {
    return (right - left) / (2 * (2 * middle - left - right));
  }

  /** Windowed-sinc interpolation. It is accurate for a signal that has two samples a chip. */
  public static Complex sinc(Iq samples, double at) {
    double re = 0;
    double im = 0;
    double sine = Math.sin(Math.PI * at) / Math.PI;
    int end = Math.min(samples.size(), (int) at + 1 + HALF_LENGTH);
    for (int i = Math.max(0, (int) at + 1 - HALF_LENGTH); i < end; i++) {
      double x = at - i;
      double weight =
          Math.abs(x) < 1e-6
              ? 1
              : (i % 2 == 0 ? sine : -sine) / x * Math.exp(-x * x / WINDOW_WIDTH);
      re += weight * samples.re(i);
      im += weight * samples.im(i);
    }
    return new Complex(re, im);
  }
}
