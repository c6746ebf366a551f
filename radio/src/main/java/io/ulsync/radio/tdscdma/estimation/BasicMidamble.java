package io.ulsync.radio.tdscdma.estimation;

import io.ulsync.radio.dsp.Fft;
import io.ulsync.radio.dsp.Iq;
import io.ulsync.radio.tdscdma.signal.CodeTable;
import io.ulsync.radio.tdscdma.signal.Midamble;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A basic midamble code, with the reciprocal of its spectrum for a {@link ChannelEstimate}.
 *
 * @param noiseGain the noise on a tap, for each unit of noise on a chip: a little over 1/128
 */
public record BasicMidamble(int number, Iq chips, Iq inverseSpectrum, double noiseGain) {
  private static final Map<Integer, BasicMidamble> MADE = new ConcurrentHashMap<>();

  public static BasicMidamble of(int number) {
    return MADE.computeIfAbsent(number, BasicMidamble::make);
  }

  private static BasicMidamble make(int number) {
    Iq chips = CodeTable.MIDAMBLE.chips(number, false);
    Iq inverse = Fft.forward(chips);
    for (int bin = 0; bin < Midamble.PERIOD_CHIPS; bin++) {
      double power = inverse.power(bin);
      inverse.set(bin, inverse.re(bin) / power, -inverse.im(bin) / power);
    }
    return new BasicMidamble(number, chips, inverse, inverse.meanPower());
  }
}
