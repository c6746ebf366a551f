package io.ulsync.emulator;

import java.util.List;
import java.util.stream.Stream;

/** Gathers the faults of every theme. */
final class FaultCatalogue {
  static final List<Fault> ALL =
      Stream.of(
              SsCodingFaults.ALL,
              SsStepFaults.ALL,
              SsUpdateFaults.ALL,
              SsCombiningFaults.ALL,
              SsChannelFaults.ALL,
              SsNumberingFaults.ALL,
              SsEquationFaults.ALL,
              SsReconfigurationFaults.ALL,
              SsSlotFaults.ALL,
              SsDeviationFaults.ALL,
              UstsFaults.ALL,
              FddFaults.ALL)
          .flatMap(List::stream)
          .toList();

  private FaultCatalogue() {}
}
