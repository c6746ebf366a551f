package io.ulsync.emulator.faults.fdd;

import static io.ulsync.emulator.faults.fdd.FddFaultKinds.division;
import static io.ulsync.emulator.faults.fdd.FddFaultKinds.event;
import static io.ulsync.emulator.fdd.FddBehaviour.FRAME;
import static io.ulsync.emulator.fdd.FddBehaviour.SLOT;
import static io.ulsync.emulator.fdd.FddBehaviour.SUBFRAME;
import static io.ulsync.emulator.fdd.FddBehaviour.SYMBOL;
import static io.ulsync.emulator.fdd.FddMode.defect;

import io.ulsync.emulator.fdd.FddBehaviour;
import io.ulsync.emulator.fdd.TimedEvent;
import io.ulsync.emulator.fdd.TimingParameter;
import io.ulsync.emulator.mode.Defect;
import java.util.List;

/** FDD faults that need two parameters to meet, the end of a range, or a change of parameter. */
public final class FddInteractionFaults {
  public static final List<Defect> ALL =
      List.of(
          defect("mich-mbsfn-ignored", "times the MICH from the ordinary S-CCPCH offset with MBSFN")
              .by(
                  event(
                      TimedEvent.MICH_END, r -> SYMBOL * r.get(TimingParameter.SCCPCH) - SUBFRAME)),
          defect("message-wraps", "takes the start of the message modulo the 15 access slots")
              .by(
                  event(
                      TimedEvent.MESSAGE,
                      r -> (r.preamble() + r.preambleToMessage()) % (2 * FRAME))),
          defect(
                  "fach-f-dpch-one-subtraction",
                  "subtracts 38400 at most once for the F-DPCH offset in CELL_FACH")
              .by(
                  event(
                      TimedEvent.FACH_F_DPCH,
                      r -> r.fachDownlink() < FRAME ? r.fachDownlink() : r.fachDownlink() - FRAME)),
          defect("uplink-frame-wraps", "takes the start of the uplink frame modulo 38400")
              .by(
                  s ->
                      new FddBehaviour(s) {
                        @Override
                        public int ulDpcch() {
                          return super.ulDpcch() % FRAME;
                        }
                      }),
          defect(
                  "hs-dpcch-frame-boundary",
                  "is a frame early when the HS-PDSCH starts exactly with its downlink frame")
              .by(event(TimedEvent.HS_DPCCH, r -> r.hsDpcch() - (r.txDiff() == 0 ? FRAME : 0))),
          defect("e-hich-table-ends-early", "lacks the last E-HICH offset of the 2 ms TTI")
              .by(division(symbols -> Math.min(Math.floorDiv(symbols, 30), 5))),
          defect("e-hich-table-starts-late", "lacks the first E-HICH offset of the 10 ms TTI")
              .by(division(symbols -> Math.max(Math.floorDiv(symbols, 30), -2))),
          defect(
                  "e-hich-f-dpch-as-10-ms",
                  "uses the E-HICH offset of the 10 ms TTI whenever it has an F-DPCH")
              .by(
                  s ->
                      new FddBehaviour(s) {
                        @Override
                        public int get(TimingParameter parameter) {
                          return parameter == TimingParameter.TTI && is(TimingParameter.FDPCH)
                              ? 10
                              : super.get(parameter);
                        }
                      }),
          defect(
                  "e-rgch-softer-as-serving",
                  "takes every E-RGCH for a serving one in softer handover")
              .by(
                  event(
                      TimedEvent.E_RGCH,
                      r ->
                          r.is(TimingParameter.SERVING) || r.is(TimingParameter.SOFTER)
                              ? r.eHich()
                              : 2 * SLOT)),
          defect("e-rgch-2-ms-as-serving", "takes every E-RGCH for a serving one at the 2 ms TTI")
              .by(
                  event(
                      TimedEvent.E_RGCH,
                      r ->
                          r.is(TimingParameter.SERVING) || r.get(TimingParameter.TTI) == 2
                              ? r.eHich()
                              : 2 * SLOT)),
          defect("f-tpich-softer-wraps", "takes the F-TPICH offset in softer handover modulo 38400")
              .by(event(TimedEvent.F_TPICH, r -> r.fTpich() % FRAME)));

  private FddInteractionFaults() {}
}
