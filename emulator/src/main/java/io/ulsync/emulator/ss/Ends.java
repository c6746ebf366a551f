package io.ulsync.emulator.ss;

import io.ulsync.emulator.settings.Choices;
import io.ulsync.emulator.settings.Key;
import io.ulsync.emulator.settings.SsChoices;
import io.ulsync.emulator.settings.UeTime;
import java.math.BigDecimal;

/** The levels that the advance never passes (SS rule 15). */
record Ends(long low, long high, SsChoices.Overstep overstep) {
  static Ends of(Choices settings) {
    String[] ends = settings.text(Key.ADVANCE_RANGE).split("\\.\\.", -1);
    SsChoices.Overstep overstep = settings.choice(Key.AT_END, SsChoices.Overstep.class);
    return ends.length == 1
        ? new Ends(Long.MIN_VALUE, Long.MAX_VALUE, overstep)
        : new Ends(
            UeTime.of(new BigDecimal(ends[0])), UeTime.of(new BigDecimal(ends[1])), overstep);
  }

  long within(long advance) {
    return Math.max(low, Math.min(high, advance));
  }

  long after(long advance, long step) {
    long reached = within(advance + step);
    return reached == advance + step || overstep == SsChoices.Overstep.CUT ? reached : advance;
  }
}
