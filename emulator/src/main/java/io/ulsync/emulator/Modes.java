package io.ulsync.emulator;

import io.ulsync.emulator.faults.fdd.FddFaults;
import io.ulsync.emulator.faults.fdd.FddInteractionFaults;
import io.ulsync.emulator.faults.ss.SsAllocationFaults;
import io.ulsync.emulator.faults.ss.SsCapacityFaults;
import io.ulsync.emulator.faults.ss.SsCarryOverFaults;
import io.ulsync.emulator.faults.ss.SsChannelFaults;
import io.ulsync.emulator.faults.ss.SsClockFaults;
import io.ulsync.emulator.faults.ss.SsCodingFaults;
import io.ulsync.emulator.faults.ss.SsCombiningFaults;
import io.ulsync.emulator.faults.ss.SsDeviationFaults;
import io.ulsync.emulator.faults.ss.SsEquationFaults;
import io.ulsync.emulator.faults.ss.SsLeftOverFaults;
import io.ulsync.emulator.faults.ss.SsNumberingFaults;
import io.ulsync.emulator.faults.ss.SsRangeFaults;
import io.ulsync.emulator.faults.ss.SsReconfigurationFaults;
import io.ulsync.emulator.faults.ss.SsReservedWordFaults;
import io.ulsync.emulator.faults.ss.SsSlotFaults;
import io.ulsync.emulator.faults.ss.SsStepFaults;
import io.ulsync.emulator.faults.ss.SsUpdateFaults;
import io.ulsync.emulator.faults.usts.UstsFaults;
import io.ulsync.emulator.faults.usts.UstsSequenceFaults;
import io.ulsync.emulator.fdd.FddMode;
import io.ulsync.emulator.mode.Defect;
import io.ulsync.emulator.mode.ModeType;
import io.ulsync.emulator.ss.SsMode;
import io.ulsync.emulator.usts.UstsMode;
import java.util.List;
import java.util.stream.Stream;

/** The procedures that the UE has, and their faults. */
final class Modes {
  static final List<ModeType<?>> ALL = List.of(SsMode.TYPE, UstsMode.TYPE, FddMode.TYPE);

  private Modes() {}

  /** A method, so that a UE without a fault does not load their many classes. */
  static List<Defect> defects() {
    return Stream.of(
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
            SsLeftOverFaults.ALL,
            UstsFaults.ALL,
            UstsSequenceFaults.ALL,
            FddFaults.ALL,
            FddInteractionFaults.ALL)
        .flatMap(List::stream)
        .toList();
  }
}
