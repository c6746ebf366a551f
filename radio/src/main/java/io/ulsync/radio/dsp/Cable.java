package io.ulsync.radio.dsp;

import io.ulsync.radio.format.SampleFeed;
import io.ulsync.radio.format.SampleType;
import org.apache.commons.math3.complex.Complex;

/** A cable and a recorder, with their troubles. It has none until they are set. */
public final class Cable {
  final Framing framing;
  final double sampleRateHz;
  final SampleType type;
  double noise;
  double ppm;
  double hertz;
  double gain = 1 / 6.0;
  double reflectionDelay;
  Complex reflection = Complex.ZERO;
  Complex offset = Complex.ZERO;
  Complex imbalance = Complex.ONE;
  boolean swapped;
  double limit = Double.POSITIVE_INFINITY;
  long seed;

  public Cable(Framing framing, double sampleRateHz, SampleType type) {
    this.framing = framing;
    this.sampleRateHz = sampleRateHz;
    this.type = type;
  }

  /** White noise, as the Ec/N0 in dB of a burst of power 1. */
  public Cable noise(double ecN0, long noiseSeed) {
    noise = Math.pow(10, -ecN0 / 10);
    seed = noiseSeed;
    return this;
  }

  /** How fast the recorder's clock runs, and how far off the carrier is in Hz. */
  public Cable clock(double fastPpm, double carrier) {
    ppm = fastPpm;
    hertz = carrier;
    return this;
  }

  /** The amplitude of a burst of power 1, against full scale. */
  public Cable level(double amplitude) {
    gain = amplitude;
    return this;
  }

  public Cable reflection(double chips, double decibels, double radians) {
    reflectionDelay = chips;
    reflection = Iq.turn(radians).multiply(Math.pow(10, decibels / 20));
    return this;
  }

  /** A DC offset, against a burst of power 1. */
  public Cable offset(double decibels, double radians) {
    offset = Iq.turn(radians).multiply(Math.pow(10, decibels / 20));
    return this;
  }

  /** How much stronger Q is than I, and how far it is from a right angle to it. */
  public Cable imbalance(double decibels, double degrees) {
    imbalance = Iq.turn(Math.toRadians(degrees)).multiply(Math.pow(10, decibels / 20));
    return this;
  }

  public Cable swapped(boolean swap) {
    swapped = swap;
    return this;
  }

  /** Cuts I and Q off at this many times the amplitude of a burst of power 1. */
  public Cable clipped(double amplitude) {
    limit = amplitude;
    return this;
  }

  /**
   * Records from one time to another, in sub-frames from the start of tick 0. The samples are made
   * as they are read, so there may be any number.
   */
  public SampleFeed record(TransmitSignal programme, double from, double to) {
    return new SampleSynthesiser(this, programme, from, to);
  }
}
