package io.ulsync.emulator;

import static io.ulsync.emulator.FddFaultKinds.division;
import static io.ulsync.emulator.FddFaultKinds.event;
import static io.ulsync.emulator.FddRules.FRAME;
import static io.ulsync.emulator.FddRules.SLOT;
import static io.ulsync.emulator.FddRules.SUBFRAME;
import static io.ulsync.emulator.FddRules.SYMBOL;

import java.util.List;

/** FDD faults that need two parameters to meet, the end of a range, or a change of parameter. */
final class FddInteractionFaults {
  static final List<Fault> ALL =
      List.of(
          event(
              "mich-mbsfn-ignored",
              "times the MICH from the ordinary S-CCPCH offset with MBSFN",
              FddEvent.MICH_END,
              r -> SYMBOL * r.get(FddParameter.SCCPCH) - SUBFRAME),
          event(
              "message-wraps",
              "takes the start of the message modulo the 15 access slots",
              FddEvent.MESSAGE,
              r -> (r.preamble() + r.preambleToMessage()) % (2 * FRAME)),
          event(
              "fach-f-dpch-one-subtraction",
              "subtracts 38400 at most once for the F-DPCH offset in CELL_FACH",
              FddEvent.FACH_F_DPCH,
              r -> r.fachDownlink() < FRAME ? r.fachDownlink() : r.fachDownlink() - FRAME),
          Fault.fdd(
              "uplink-frame-wraps",
              "takes the start of the uplink frame modulo 38400",
              s ->
                  new FddRules(s) {
                    @Override
                    int ulDpcch() {
                      return super.ulDpcch() % FRAME;
                    }
                  }),
          event(
              "hs-dpcch-frame-boundary",
              "is a frame early when the HS-PDSCH starts exactly with its downlink frame",
              FddEvent.HS_DPCCH,
              r -> r.hsDpcch() - (r.txDiff() == 0 ? FRAME : 0)),
          division(
              "e-hich-table-ends-early",
              "lacks the last E-HICH offset of the 2 ms TTI",
              symbols -> Math.min(Math.floorDiv(symbols, 30), 5)),
          division(
              "e-hich-table-starts-late",
              "lacks the first E-HICH offset of the 10 ms TTI",
              symbols -> Math.max(Math.floorDiv(symbols, 30), -2)),
          Fault.fdd(
              "e-hich-f-dpch-as-10-ms",
              "uses the E-HICH offset of the 10 ms TTI whenever it has an F-DPCH",
              s ->
                  new FddRules(s) {
                    @Override
                    int get(FddParameter parameter) {
                      return parameter == FddParameter.TTI && is(FddParameter.FDPCH)
                          ? 10
                          : super.get(parameter);
                    }
                  }),
          event(
              "e-rgch-softer-as-serving",
              "takes every E-RGCH for a serving one in softer handover",
              FddEvent.E_RGCH,
              r -> r.is(FddParameter.SERVING) || r.is(FddParameter.SOFTER) ? r.eHich() : 2 * SLOT),
          event(
              "e-rgch-2-ms-as-serving",
              "takes every E-RGCH for a serving one at the 2 ms TTI",
              FddEvent.E_RGCH,
              r ->
                  r.is(FddParameter.SERVING) || r.get(FddParameter.TTI) == 2
                      ? r.eHich()
                      : 2 * SLOT),
          event(
              "f-tpich-softer-wraps",
              "takes the F-TPICH offset in softer handover modulo 38400",
              FddEvent.F_TPICH,
              r -> r.fTpich() % FRAME));

  private FddInteractionFaults() {}
}
