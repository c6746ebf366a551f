package io.ulsync.radio.tdscdma.signal;

import io.ulsync.radio.dsp.Iq;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * Channelisation and scrambling (TS 25.223 6). The code tree and the multipliers are from memory of
 * the specification, and were not checked against its text.
 */
public final class Spreading {
  /** The multipliers of the codes at SF 16, in quarter turns. */
  private static final int[] MULTIPLIERS = {2, 3, 0, 0, 1, 2, 2, 0, 3, 1, 0, 1, 3, 3, 1, 2};

  private static final List<Complex> QUARTERS =
      List.of(new Complex(1, 0), new Complex(0, 1), new Complex(-1, 0), new Complex(0, -1));

  private final Iq scrambling;
  private final Iq[] signatures = new Iq[16];

  /** The spreading of cell {@code code}, whose scrambling chips turn by (−j)^i if reversed. */
  public Spreading(int code, boolean reversed) {
    scrambling = CodeTable.SCRAMBLING.chips(code, reversed);
    for (int k = 1; k <= 16; k++) {
      Iq chips = scrambling.times(quarterTurns(MULTIPLIERS[k - 1]));
      // Each bit of k - 1, from the top, says whether a doubling of the code negates its copy.
      int pattern = Integer.reverse(k - 1) >>> 28;
      for (int i = 0; i < 16; i++) {
        chips.multiply(i, 1 - 2 * (Integer.bitCount(pattern & i) & 1), 0);
      }
      signatures[k - 1] = chips;
    }
  }

  /** j to this power. */
  public static Complex quarterTurns(int count) {
    return QUARTERS.get(count & 3);
  }

  /** Adds a symbol, the {@code index}-th of the data field that begins at {@code field}. */
  public void spread(Iq chips, int field, int sf, int code, int index, Complex symbol) {
    Iq signature = sf == 1 ? scrambling : signatures[code - 1];
    for (int i = index * sf; i < (index + 1) * sf; i++) {
      float re = signature.re(i % 16);
      float im = signature.im(i % 16);
      chips.add(
          field + i,
          symbol.getReal() * re - symbol.getImaginary() * im,
          symbol.getReal() * im + symbol.getImaginary() * re);
    }
  }

  /** The inverse of {@link #spread}. {@code field} may be any multiple of 16 into a data field. */
  public Complex despread(Iq chips, int field, int sf, int code, int index) {
    return sf == 1
        ? chips.get(field + index).multiply(scrambling.get(index % 16).conjugate())
        : chips.correlate(field + 16 * index, signatures[code - 1]).divide(16);
  }
}
