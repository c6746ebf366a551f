package io.ulsync.emulator.faults.ss;

import io.ulsync.emulator.mode.Defect;
import java.util.List;
import java.util.stream.Stream;

/** Every fault of SS, theme by theme. */
public final class SsFaults {
  public static final List<Defect> ALL =
      Stream.of(
              SsCodingFaults.ALL,
              SsReservedWordFaults.ALL,
              SsStepFaults.ALL,
              SsUpdateFaults.ALL,
              SsCombiningFaults.ALL,
              SsChannelFaults.ALL,
              SsNumberingFaults.ALL,
              SsEquationFaults.ALL,
              SsReconfigurationFaults.ALL,
              SsCarryOverFaults.ALL,
              SsClockFaults.ALL,
              SsSlotFaults.ALL,
              SsAllocationFaults.ALL,
              SsDeviationFaults.ALL,
              SsCapacityFaults.ALL,
              SsRangeFaults.ALL,
              SsLeftOverFaults.ALL)
          .flatMap(List::stream)
          .toList();

  private SsFaults() {}
}
