package io.ulsync.radio.filter;

import io.ulsync.radio.signal.CodeTable;
import io.ulsync.radio.signal.Iq;
import io.ulsync.radio.signal.Midamble;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A basic midamble code, ready to be divided out of a signal. */
public final class BasicCode {
  private static final Map<Integer, BasicCode> MADE = new ConcurrentHashMap<>();

  private final int number;
  private final Iq chips;
  private final Iq inverse;
  private final double noiseGain;

  private BasicCode(int number) {
    this.number = number;
    chips = CodeTable.MIDAMBLE.chips(number, false);
    inverse = Fourier.forward(chips);
    for (int bin = 0; bin < Midamble.PERIOD; bin++) {
      double power = inverse.power(bin);
      inverse.set(bin, inverse.re(bin) / power, -inverse.im(bin) / power);
    }
    noiseGain = inverse.energy(0, Midamble.PERIOD) / Midamble.PERIOD;
  }

  public static BasicCode of(int number) {
    return MADE.computeIfAbsent(number, BasicCode::new);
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
