package io.ulsync.radio.tdscdma.signal;

import java.util.List;

/**
 * The phase of SYNC-DL against TS0's midamble, which runs through one of two quadruples from each
 * even SFN (TS 25.223 8.1.1). Phases are odd multiples of 45°, numbered by their quadrant.
 */
public final class SyncPhases {
  private static final List<List<Integer>> QUADRUPLES =
      List.of(List.of(1, 0, 2, 1), List.of(3, 2, 3, 0));

  private SyncPhases() {}

  /** The phase in a sub-frame, in radians, by the first quadruple. */
  public static double at(int sfn) {
    return (QUADRUPLES.get(0).get(sfn & 3) + 0.5) * Math.PI / 2;
  }

  public static int quadrant(double radians) {
    return (int) Math.floor(radians / (Math.PI / 2)) & 3;
  }

  /** Whether four quadrants in a row begin at an SFN' that is a multiple of 4. */
  public static boolean isQuadruple(List<Integer> quadrants) {
    return QUADRUPLES.contains(quadrants);
  }
}
