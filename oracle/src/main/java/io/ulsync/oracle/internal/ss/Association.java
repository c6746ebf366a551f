package io.ulsync.oracle.internal.ss;

import java.util.List;
import java.util.stream.IntStream;

/** The equation that ties an SS symbol to an uplink slot (rule 4), as a table. */
public final class Association {
  private final int symbols;
  // ULpos = (x + x div N) mod N depends only on x mod N * N.
  private final int[] slotByX;

  /** Takes the uplink slots in the order of time, and the number of SS symbols in a sub-frame. */
  public Association(List<Integer> slots, int symbols) {
    int n = slots.size();
    this.symbols = symbols;
    slotByX = IntStream.range(0, n * n).map(x -> slots.get((x + x / n) % n)).toArray();
  }

  public int symbols() {
    return symbols;
  }

  /** The association repeats after this many sub-frames, except across the wrap of SFN'. */
  public int period() {
    return slotByX.length;
  }

  public int slot(int sfn, int ssPos) {
    return slotByX[(sfn * symbols + ssPos) % slotByX.length];
  }
}
