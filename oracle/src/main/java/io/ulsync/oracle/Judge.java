package io.ulsync.oracle;

import java.util.Map;

/** Judges a trace in one pass and constant memory. */
public interface Judge {
  /** Takes the readings of the next tick, from tick 0 on. The array is not kept. */
  void row(long[] readings);

  /**
   * How many violations the rows so far have proved. A judge that only tells at the end gives 0.
   */
  default long violations() {
    return 0;
  }

  /** Ends the pass. Ticks and values that were never given count as missing. */
  Judgement finish(Map<String, Long> values);
}
