package io.ulsync.radio.dsp;

import org.apache.commons.math3.complex.Complex;

/** A vector of complex values. It is mutable, since the receiver makes thousands a second. */
public final class Iq {
  private final float[] values;

  public Iq(int size) {
    values = new float[2 * size];
  }

  public int size() {
    return values.length / 2;
  }

  /** The values themselves, with real and imaginary parts in turn. */
  public float[] interleaved() {
    return values;
  }

  public float re(int i) {
    return values[2 * i];
  }

  public float im(int i) {
    return values[2 * i + 1];
  }

  public Complex get(int i) {
    return new Complex(re(i), im(i));
  }

  public double power(int i) {
    return (double) re(i) * re(i) + (double) im(i) * im(i);
  }

  /** The summed power of the values {@code from} up to {@code to}. */
  public double energy(int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += power(i);
    }
    return sum;
  }

  public double meanPower() {
    return energy(0, size()) / size();
  }

  public void set(int i, double re, double im) {
    values[2 * i] = (float) re;
    values[2 * i + 1] = (float) im;
  }

  public void set(int i, Complex value) {
    set(i, value.getReal(), value.getImaginary());
  }

  public void add(int i, double re, double im) {
    values[2 * i] += (float) re;
    values[2 * i + 1] += (float) im;
  }

  /** Multiplies one value by {@code re + j im}. */
  public void multiply(int i, double re, double im) {
    set(i, re(i) * re - im(i) * im, re(i) * im + im(i) * re);
  }

  /** A copy with every value multiplied by {@code factor}. */
  public Iq times(Complex factor) {
    Iq product = slice(0, size());
    for (int i = 0; i < size(); i++) {
      product.multiply(i, factor.getReal(), factor.getImaginary());
    }
    return product;
  }

  public Iq slice(int from, int count) {
    Iq part = new Iq(count);
    part.put(0, this, from, count);
    return part;
  }

  public void put(int at, Iq source, int from, int count) {
    System.arraycopy(source.values, 2 * from, values, 2 * at, 2 * count);
  }

  /** The sum of the values from {@code from} on, each times the conjugate of the pattern's. */
  public Complex correlate(int from, Iq pattern) {
    double re = 0;
    double im = 0;
    for (int i = 0; i < pattern.size(); i++) {
      re += re(from + i) * pattern.re(i) + im(from + i) * pattern.im(i);
      im += im(from + i) * pattern.re(i) - re(from + i) * pattern.im(i);
    }
    return new Complex(re, im);
  }

  public static double power(Complex value) {
    return value.getReal() * value.getReal() + value.getImaginary() * value.getImaginary();
  }

  /** A power in dB. Silence gives −300 dB, so that the result is always finite. */
  public static double decibels(double power) {
    return 10 * Math.log10(Math.max(power, 1e-30));
  }

  /** The point of the unit circle at this angle. */
  public static Complex turn(double radians) {
    return new Complex(Math.cos(radians), Math.sin(radians));
  }
}
