package io.ulsync.radio.tdscdma.estimation;

import io.ulsync.radio.dsp.Fft;
import io.ulsync.radio.dsp.Iq;
import io.ulsync.radio.tdscdma.signal.CodeTable;
import io.ulsync.radio.tdscdma.signal.Midamble;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A basic midamble code, ready to be divided out of a signal. */
public final class BasicMidamble {
  private static final Map<Integer, BasicMidamble> MADE = new ConcurrentHashMap<>();

  private final int number;
  private final Iq chips;
  private final Iq inverse;
  private final double noiseGain;

  private BasicMidamble(int number) {
    this.number = number;
    chips = CodeTable.MIDAMBLE.chips(number, false);
    inverse = Fft.forward(chips);
    for (int bin = 0; bin < Midamble.PERIOD; bin++) {
      double power = inverse.power(bin);
      inverse.set(bin, inverse.re(bin) / power, -inverse.im(bin) / power);
    }
    noiseGain = inverse.energy(0, Midamble.PERIOD) / Midamble.PERIOD;
  }

  public static BasicMidamble of(int number) {
    return MADE.computeIfAbsent(number, BasicMidamble::new);
  }

  public int number() {
    return number;
  }

  Iq chips() {
    return chips;
  }

  /** The reciprocal of its spectrum. */
  Iq inverse() {
    return inverse;
  }

  /** The noise on a tap of the response, for each unit of noise on a chip: a little over 1/128. */
  double noiseGain() {
    return noiseGain;
  }
}
