package io.ulsync.radio.tdscdma.reception;

import io.ulsync.radio.dsp.Iq;
import io.ulsync.radio.tdscdma.signal.Slots;
import io.ulsync.radio.tdscdma.signal.Spreading;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The chips of a downlink burst that are kept: the last 32 of the first data field, and then the 16
 * that hold the SS symbols. They are equalised, and the burst has a power of 1.
 *
 * @param code the cell's code in this sub-frame
 * @param noisePower the power of the noise on one of them
 */
public record DownlinkChips(int code, Iq values, double noisePower) {
  /** The chips of user data, which show the channels where the SS words never change. */
  public static final int DATA = 32;

  public static final int COUNT = DATA + Slots.SS_CHIPS;

  /** The transmitter's distortion, as an EVM of 10%. The midamble may show less than data has. */
  private static final double DISTORTION = 0.01;

  private static final Map<Integer, Spreading> SPREADINGS = new ConcurrentHashMap<>();

  /**
   * The {@code index}-th symbol after the midamble on a channel.
   *
   * @param reversed whether the scrambling code turns by (−j)^i
   */
  public SoftSymbol symbol(int sf, int channel, int index, boolean reversed) {
    return despread(DATA, sf, channel, index, reversed);
  }

  /** The {@code index}-th symbol of the user data. */
  public SoftSymbol data(int sf, int channel, int index, boolean reversed) {
    return despread(0, sf, channel, index, reversed);
  }

  private SoftSymbol despread(int field, int sf, int channel, int index, boolean reversed) {
    Spreading spreading =
        SPREADINGS.computeIfAbsent(
            reversed ? ~code : code, unused -> new Spreading(code, reversed));
    return new SoftSymbol(
        spreading.despread(values, field, sf, channel, index), (noisePower + DISTORTION) / sf);
  }
}
