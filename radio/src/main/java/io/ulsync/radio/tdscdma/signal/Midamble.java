package io.ulsync.radio.tdscdma.signal;

import io.ulsync.radio.dsp.Iq;
import java.util.ArrayList;
import java.util.List;

/**
 * Midamble {@code shift} of the {@code count} that a cell cuts from its basic code (k of K in TS
 * 25.221 5A.2.3).
 */
public record Midamble(int shift, int count) {
  /** The length of a basic code. */
  public static final int PERIOD_CHIPS = 128;

  /** The beacon's, in TS0. */
  public static final Midamble BEACON = new Midamble(1, 8);

  public Midamble {
    if (count < 2 || count > 16 || count % 2 != 0 || shift < 1 || shift > count) {
      throw new IllegalArgumentException(
          "There is no midamble %s of %s. K is 2, 4, ... or 16, and the shift runs from 1 to K."
              .formatted(shift, count));
    }
  }

  /** How many chips into the basic code it begins. */
  public int offsetChips() {
    return (count - shift) * (PERIOD_CHIPS / count);
  }

  public Iq chips(int code) {
    Iq basic = CodeTable.MIDAMBLE.chips(code, false);
    Iq chips = new Iq(Slots.MIDAMBLE_CHIPS);
    for (int i = 0; i < Slots.MIDAMBLE_CHIPS; i++) {
      chips.put(i, basic, (i + offsetChips()) % PERIOD_CHIPS, 1);
    }
    return chips;
  }

  /** The midambles that begin at this offset, which no signal tells apart; fewest first. */
  public static List<Midamble> at(int offset) {
    List<Midamble> same = new ArrayList<>();
    int chips = Math.floorMod(offset, PERIOD_CHIPS);
    for (int count = 2; count <= 16; count += 2) {
      int width = PERIOD_CHIPS / count;
      if (chips % width == 0 && chips / width < count) {
        same.add(new Midamble(count - chips / width, count));
      }
    }
    return same;
  }

  @Override
  public String toString() {
    return shift + "/" + count;
  }
}
