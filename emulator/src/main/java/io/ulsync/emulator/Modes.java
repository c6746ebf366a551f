package io.ulsync.emulator;

import io.ulsync.emulator.faults.fdd.FddChangeFaults;
import io.ulsync.emulator.faults.fdd.FddFaults;
import io.ulsync.emulator.faults.fdd.FddInteractionFaults;
import io.ulsync.emulator.faults.fdd.FddTableFaults;
import io.ulsync.emulator.faults.ss.SsFaults;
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
            SsFaults.ALL,
            UstsFaults.ALL,
            UstsSequenceFaults.ALL,
            FddFaults.ALL,
            FddInteractionFaults.ALL,
            FddTableFaults.ALL,
            FddChangeFaults.ALL)
        .flatMap(List::stream)
        .toList();
  }
}
