package io.ulsync.emulator;

import java.util.List;
import java.util.stream.Stream;

/** Gathers the faults of every theme. */
final class FaultCatalogue {
  static final List<Fault> ALL =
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
              UstsFaults.ALL,
              UstsSequenceFaults.ALL,
              FddFaults.ALL,
              FddInteractionFaults.ALL)
          .flatMap(List::stream)
          .toList();

  private FaultCatalogue() {}
}
