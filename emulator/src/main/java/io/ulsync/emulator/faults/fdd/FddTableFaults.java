package io.ulsync.emulator.faults.fdd;

import static io.ulsync.emulator.faults.fdd.FddFaultKinds.entry;
import static io.ulsync.emulator.fdd.FddBehaviour.ACCESS_SLOT;
import static io.ulsync.emulator.fdd.FddBehaviour.SLOT;
import static io.ulsync.emulator.fdd.FddBehaviour.SUBFRAME;
import static io.ulsync.emulator.fdd.FddBehaviour.SYMBOL;
import static io.ulsync.emulator.fdd.FddMode.defect;
import static io.ulsync.emulator.fdd.TimingParameter.ACCESSSLOT;
import static io.ulsync.emulator.fdd.TimingParameter.AICHTIMING;
import static io.ulsync.emulator.fdd.TimingParameter.DPCH;
import static io.ulsync.emulator.fdd.TimingParameter.FDPCH;
import static io.ulsync.emulator.fdd.TimingParameter.FTPICH;
import static io.ulsync.emulator.fdd.TimingParameter.HSSUBFRAME;
import static io.ulsync.emulator.fdd.TimingParameter.MBSFN;
import static io.ulsync.emulator.fdd.TimingParameter.SCCPCH;
import static io.ulsync.emulator.fdd.TimingParameter.SOFFSET;
import static io.ulsync.emulator.fdd.TimingParameter.SOFTER;
import static io.ulsync.emulator.fdd.TimingParameter.TTI;

import io.ulsync.emulator.fdd.TimedEvent;
import io.ulsync.emulator.mode.Defect;
import java.util.List;
import java.util.Map;

/** FDD faults of a UE that reads its offsets from tables, and has one entry wrong. */
public final class FddTableFaults {
  public static final List<Defect> ALL =
      List.of(
          defect(
                  "e-hich-table-entry",
                  "has the E-HICH a sub-frame late at T = 87 with the 2 ms TTI")
              .by(entry(Map.of(DPCH, 87, TTI, 2), SUBFRAME, TimedEvent.E_HICH)),
          defect(
                  "e-rgch-table-entry",
                  "has the E-RGCH a sub-frame early with an F-DPCH at T = 53 and the 10 ms TTI")
              .by(entry(Map.of(DPCH, 53, FDPCH, 1, TTI, 10), -SUBFRAME, TimedEvent.E_RGCH)),
          defect("hs-dpcch-table-entry", "has m too large by one at T = 61 in sub-frame 3")
              .by(entry(Map.of(DPCH, 61, HSSUBFRAME, 3), SYMBOL, TimedEvent.HS_DPCCH)),
          defect("dpdch-table-entry", "sends the DPDCH a symbol late at T = 94")
              .by(entry(Map.of(DPCH, 94), SYMBOL, TimedEvent.UL_DPDCH)),
          defect("mbsfn-table-entry", "has the MBSFN S-CCPCH a slot late at Tk = 73")
              .by(entry(Map.of(SCCPCH, 73, MBSFN, 1), SLOT, TimedEvent.S_CCPCH)),
          defect("pich-table-entry", "ends the PICH a symbol early at Tk = 101 without MBSFN")
              .by(entry(Map.of(SCCPCH, 101, MBSFN, 0), -SYMBOL, TimedEvent.PICH_END)),
          defect(
                  "f-tpich-table-entry",
                  "has the F-TPICH a symbol late at Tm = 77 outside softer handover")
              .by(entry(Map.of(FTPICH, 77, SOFTER, 0), SYMBOL, TimedEvent.F_TPICH)),
          defect(
                  "message-table-entry",
                  "sends the message an access slot late after slot 5 at AICH timing 1")
              .by(entry(Map.of(ACCESSSLOT, 5, AICHTIMING, 1), ACCESS_SLOT, TimedEvent.MESSAGE)),
          defect(
                  "fach-table-entry",
                  "starts a common E-DCH a symbol early after access slot 8 with Soffset 4")
              .by(
                  entry(
                      Map.of(ACCESSSLOT, 8, SOFFSET, 4),
                      -SYMBOL,
                      TimedEvent.FACH_F_DPCH,
                      TimedEvent.FACH_UL)));

  private FddTableFaults() {}
}
