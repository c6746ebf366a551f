package io.ulsync.oracle.ss;

import java.util.List;
import java.util.stream.IntStream;

/** The equation that ties an SS symbol to an uplink slot (rule 4), as a table. */
final class Association {
  private final int symbols;
  // ULpos = (x + x div N) mod N depends only on x mod N * N.
  private final int[] slotByX;

  Association(SsConfig config) {
    List<Integer> slots = config.uplinkSlots();
    int n = slots.size();
    symbols = config.symbols().size();
    slotByX = IntStream.range(0, n * n).map(x -> slots.get((x + x / n) % n)).toArray();
  }

  int symbols() {
    return symbols;
  }

  /** The association repeats after this many sub-frames, except across the wrap of SFN'. */
  int period() {
    return slotByX.length;
  }

  int slot(int sfn, int ssPos) {
    return slotByX[(sfn * symbols + ssPos) % slotByX.length];
  }
}
