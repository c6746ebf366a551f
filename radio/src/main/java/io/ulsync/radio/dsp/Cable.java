package io.ulsync.radio.dsp;

import io.ulsync.radio.format.SampleFeed;
import io.ulsync.radio.format.SampleType;
import org.apache.commons.math3.complex.Complex;

/** A simulated cable and recorder. It has no impairments until they are set. */
public final class Cable {
  final Framing framing;
  final double sampleRateHz;
  final SampleType type;
  double noisePower;
  double clockErrorPpm;
  double cfoHz;

  /** −15.6 dBFS, which leaves room for the peaks of several codes. */
  double gain = 1 / 6.0;

  double reflectionDelayChips;
  Complex reflection = Complex.ZERO;
  Complex dcOffset = Complex.ZERO;
  Complex imbalance = Complex.ONE;
  boolean swapped;
  double clipLevel = Double.POSITIVE_INFINITY;
  long seed;

  public Cable(Framing framing, double sampleRateHz, SampleType type) {
    this.framing = framing;
    this.sampleRateHz = sampleRateHz;
    this.type = type;
  }

  /** White noise, as the Ec/N0 in dB of a burst of power 1. */
  public Cable noise(double ecN0, long noiseSeed) {
    noisePower = Math.pow(10, -ecN0 / 10);
    seed = noiseSeed;
    return this;
  }

  /** How fast the recorder's clock runs, and how far off the carrier is in Hz. */
  public Cable clock(double fastPpm, double carrierOffsetHz) {
    clockErrorPpm = fastPpm;
    cfoHz = carrierOffsetHz;
    return this;
  }

  /** The amplitude of a burst of power 1, against full scale. */
  public Cable level(double amplitude) {
    gain = amplitude;
    return this;
  }

  public Cable reflection(double chips, double decibels, double radians) {
    reflectionDelayChips = chips;
    reflection = Iq.turn(radians).multiply(Math.pow(10, decibels / 20));
    return this;
  }

  /** A DC offset, against a burst of power 1. */
  public Cable offset(double decibels, double radians) {
    dcOffset = Iq.turn(radians).multiply(Math.pow(10, decibels / 20));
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
    clipLevel = amplitude;
    return this;
  }

  /**
   * Records from one time to another, in frames from the start of frame 0. The samples are made as
   * they are read, so there may be any number.
   */
  public SampleFeed record(TransmitSignal signal, double fromFrame, double toFrame) {
    return new SampleSynthesiser(this, signal, fromFrame, toFrame);
  }
}
