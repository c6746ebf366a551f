package io.ulsync.radio.tdscdma.estimation;

import io.ulsync.radio.dsp.Fft;
import io.ulsync.radio.dsp.Iq;
import io.ulsync.radio.tdscdma.signal.CodeTable;
import io.ulsync.radio.tdscdma.signal.Midamble;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A basic midamble code, with the reciprocal of its spectrum for {@link ChannelEstimate}. */
public final class BasicMidamble {
  private static final Map<Integer, BasicMidamble> MADE = new ConcurrentHashMap<>();

  private final int number;
  private final Iq chips;
  private final Iq inverseSpectrum;
  private final double noiseGain;

  private BasicMidamble(int number) {
    this.number = number;
    chips = CodeTable.MIDAMBLE.chips(number, false);
    inverseSpectrum = Fft.forward(chips);
    for (int bin = 0; bin < Midamble.PERIOD_CHIPS; bin++) {
      double power = inverseSpectrum.power(bin);
      inverseSpectrum.set(bin, inverseSpectrum.re(bin) / power, -inverseSpectrum.im(bin) / power);
    }
    noiseGain = inverseSpectrum.meanPower();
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

  Iq inverseSpectrum() {
    return inverseSpectrum;
  }

  /** The noise on a tap of the response, for each unit of noise on a chip: a little over 1/128. */
  double noiseGain() {
    return noiseGain;
  }
}
