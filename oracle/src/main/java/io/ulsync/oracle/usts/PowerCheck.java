package io.ulsync.oracle.usts;

import io.ulsync.oracle.Trace;
import io.ulsync.oracle.internal.Tally;
import io.ulsync.oracle.text.Prose;
import java.util.Arrays;
import java.util.List;

/**
 * Checks the power against the TPC bits (rule USTS-3). A reading is the UE's own zero, plus all the
 * steps so far, less the last few if the UE follows late. Some one zero has to fit every reading.
 */
final class PowerCheck {
  private final UstsTiming timing;
  private final Tally tally;

  /** The sum of all steps: now, one step ago, and so on as far as the UE may be behind. */
  private final long[] sums;

  /** The zeros that fit the readings so far; empty if nothing is known. */
  private List<Long> zeros = List.of();

  private long lastReading;
  private long sumAtLastReading;

  PowerCheck(UstsTiming timing, Tally tally) {
    this.timing = timing;
    this.tally = tally;
    sums = new long[timing.tpcDelaySlots() + 1];
  }

  /** The UE need not have heeded the bits of the frame before, so its power may be anything. */
  void forget() {
    zeros = List.of();
  }

  void judge(int tick, UstsFrame before, long reading) {
    String bits = before.bits();
    for (int slot = 0; slot < bits.length(); slot++) {
      boolean isTab = before.tab() != 0 && slot == UstsPlan.BITS - 1;
      if (!isTab || timing.repeatsTpc()) {
        System.arraycopy(sums, 0, sums, 1, sums.length - 1);
        sums[0] += bits.charAt(isTab ? slot - 1 : slot) == '1' ? 1 : -1;
      }
    }
    if (reading == Trace.MISSING) {
      return;
    }
    List<Long> possible = Arrays.stream(sums).mapToObj(sum -> reading - sum).toList();
    List<Long> fitting = zeros.stream().filter(possible::contains).toList();
    if (fitting.isEmpty() && !zeros.isEmpty()) {
      String seen = "changed by " + (reading - lastReading) + " steps";
      String late =
          timing.tpcDelaySlots() == 0
              ? ""
              : ", up to " + Prose.count(timing.tpcDelaySlots(), "slot") + " late";
      String due = (sums[0] - sumAtLastReading) + late;
      tally.violation(
          UstsRules.SEPARATION,
          () -> tally.at("power", tick, seen, due, before.commands(), UstsRules.SEPARATION));
    }
    zeros = fitting.isEmpty() ? possible : fitting;
    lastReading = reading;
    sumAtLastReading = sums[0];
  }
}
