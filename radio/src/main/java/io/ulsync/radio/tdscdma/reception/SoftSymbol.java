package io.ulsync.radio.tdscdma.reception;

import io.ulsync.oracle.ss.Modulation;
import io.ulsync.radio.dsp.Iq;
import io.ulsync.radio.tdscdma.signal.Constellation;
import io.ulsync.radio.tdscdma.signal.Spreading;
import org.apache.commons.math3.complex.Complex;

/** A despread symbol, without its code's multiplier, and the power of the noise on it. */
public record SoftSymbol(Complex value, double noisePower) {
  /**
   * A word, and how sure it is.
   *
   * @param logLikelihoodRatio the natural logarithm of the odds against the next most likely word
   */
  public record Decision(int word, double logLikelihoodRatio) {}

  /** What it would be if its code's multiplier were this many quarter turns further on. */
  public SoftSymbol derotated(int quarters) {
    return new SoftSymbol(value.multiply(Spreading.quarterTurns(-quarters)), noisePower);
  }

  /** The likeliest word, if the channel is sent with this amplitude. */
  public Decision decide(Modulation modulation, double amplitude) {
    int words = Constellation.of(modulation).size();
    int best = 0;
    for (int word = 1; word < words; word++) {
      best = projection(modulation, word) > projection(modulation, best) ? word : best;
    }
    double confidence = Double.POSITIVE_INFINITY;
    for (int word = 0; word < words; word++) {
      if (word != best) {
        confidence = Math.min(confidence, logLikelihoodRatio(modulation, best, word, amplitude));
      }
    }
    return new Decision(best, confidence);
  }

  /** The natural logarithm of the odds on one word against another. */
  public double logLikelihoodRatio(Modulation modulation, int word, int other, double amplitude) {
    double size = Math.min(amplitude, Math.sqrt(Iq.power(value)));
    return 2 * size * (projection(modulation, word) - projection(modulation, other)) / noisePower;
  }

  /**
   * The squared distance from a word's point, over the noise power. The amplitude is fitted, but is
   * at least {@code least}. If the word was sent, the mean is about 0.5.
   */
  public double normalisedDistance(Modulation modulation, int word, double least) {
    double along = projection(modulation, word);
    double amplitude = Math.max(along, least);
    return (Iq.power(value) - 2 * amplitude * along + amplitude * amplitude) / noisePower;
  }

  /** Its component in the direction of a word's point. */
  public double projection(Modulation modulation, int word) {
    Complex point = Constellation.of(modulation).get(word);
    return value.getReal() * point.getReal() + value.getImaginary() * point.getImaginary();
  }
}
