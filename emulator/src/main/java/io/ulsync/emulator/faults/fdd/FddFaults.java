package io.ulsync.emulator.faults.fdd;

import static io.ulsync.emulator.faults.fdd.FddFaultKinds.division;
import static io.ulsync.emulator.faults.fdd.FddFaultKinds.event;
import static io.ulsync.emulator.faults.fdd.FddFaultKinds.mbsfn;
import static io.ulsync.emulator.faults.fdd.FddFaultKinds.offBy;
import static io.ulsync.emulator.faults.fdd.FddFaultKinds.parameter;
import static io.ulsync.emulator.faults.fdd.FddFaultKinds.skew;
import static io.ulsync.emulator.faults.fdd.FddFaultKinds.t0;
import static io.ulsync.emulator.fdd.FddBehaviour.ACCESS_SLOT;
import static io.ulsync.emulator.fdd.FddBehaviour.FRAME;
import static io.ulsync.emulator.fdd.FddBehaviour.SLOT;
import static io.ulsync.emulator.fdd.FddBehaviour.SUBFRAME;
import static io.ulsync.emulator.fdd.FddBehaviour.SYMBOL;
import static io.ulsync.emulator.fdd.FddBehaviour.T0;
import static io.ulsync.emulator.fdd.FddMode.defect;

import io.ulsync.emulator.fdd.FddBehaviour;
import io.ulsync.emulator.fdd.TimedEvent;
import io.ulsync.emulator.fdd.TimingParameter;
import io.ulsync.emulator.mode.Defect;
import io.ulsync.emulator.settings.UeTime;
import java.util.List;

/** Faults of FDD channel timing, in the order of TS 25.211 clause 7. */
public final class FddFaults {
  public static final List<Defect> ALL =
      List.of(
          defect("dpch-7-bit", "keeps the DPCH offset in 7 bits")
              .by(parameter(TimingParameter.DPCH, tn -> tn % 128)),
          defect("f-dpch-offset-ignored", "applies no frame offset to an F-DPCH")
              .by(
                  s ->
                      new FddBehaviour(s) {
                        @Override
                        public int dlDpch() {
                          return is(TimingParameter.FDPCH) ? 0 : super.dlDpch();
                        }
                      }),
          defect("s-ccpch-offset-ignored", "expects every S-CCPCH as if Tk were 0")
              .by(parameter(TimingParameter.SCCPCH, tk -> 0)),
          defect("mbsfn-ignored", "uses the ordinary S-CCPCH offset with MBSFN")
              .by(parameter(TimingParameter.MBSFN, on -> 0)),
          defect("mbsfn-rounded-up", "rounds Tk/10 up with MBSFN")
              .by(mbsfn(tk -> SYMBOL + (tk + 9) / 10 * SLOT)),
          defect("mbsfn-no-256", "leaves the 256 chips out of the MBSFN offset")
              .by(mbsfn(tk -> tk / 10 * SLOT)),
          defect("pich-after-s-ccpch", "puts the end of the PICH 7680 chips after the S-CCPCH")
              .by(event(TimedEvent.PICH_END, r -> r.sCcpch() + SUBFRAME)),
          defect("pich-start-for-end", "counts the 7680 chips from the start of the PICH frame")
              .by(event(TimedEvent.PICH_END, r -> r.sCcpch() - SUBFRAME + FRAME)),
          defect(
                  "paging-subframe-0",
                  "expects paging in the HS-SCCH sub-frame straight after the PICH")
              .by(event(TimedEvent.PAGING_HS_SCCH, r -> FRAME)),
          defect("aich-timing-ignored", "ignores AICH_Transmission_Timing")
              .by(parameter(TimingParameter.AICHTIMING, timing -> 0)),
          defect("access-slot-3-bit", "keeps the access slot number in 3 bits")
              .by(parameter(TimingParameter.ACCESSSLOT, slot -> slot % 8)),
          defect(
                  "preamble-to-ai-fixed",
                  "keeps the preamble 7680 chips before the AI at either AICH timing")
              .by(
                  s ->
                      new FddBehaviour(s) {
                        @Override
                        public int preamble() {
                          return ACCESS_SLOT * get(TimingParameter.ACCESSSLOT) - 7680;
                        }
                      }),
          defect(
                  "preambles-too-close",
                  "leaves only 3 access slots between preambles at either AICH timing")
              .by(event(TimedEvent.PREAMBLE_BEFORE, r -> r.preamble() - 3 * ACCESS_SLOT)),
          defect("preamble-off-grid", "sends the earlier preamble half an access slot too soon")
              .by(
                  event(
                      TimedEvent.PREAMBLE_BEFORE,
                      r -> r.preamble() - r.preambleToPreamble() - SLOT)),
          defect(
                  "message-3-slots",
                  "sends the message 3 access slots after the preamble at either AICH timing")
              .by(event(TimedEvent.MESSAGE, r -> r.preamble() + 3 * ACCESS_SLOT)),
          defect("message-skewed", "sends the message 1.75 chips after its access slot begins")
              .by(offBy(TimedEvent.MESSAGE, 7 * UeTime.ONE / 4)),
          defect(
                  "earlier-preamble-skewed",
                  "sends the earlier preamble 1.75 chips before its access slot begins")
              .by(offBy(TimedEvent.PREAMBLE_BEFORE, -7 * UeTime.ONE / 4)),
          defect(
                  "fach-f-dpch-no-modulo",
                  "leaves out the modulo 38400 of the F-DPCH offset in CELL_FACH")
              .by(event(TimedEvent.FACH_F_DPCH, FddBehaviour::fachDownlink)),
          defect("fach-ul-modulo", "applies the modulo 38400 to the uplink start in CELL_FACH too")
              .by(event(TimedEvent.FACH_UL, r -> r.fachDownlink() % FRAME + T0)),
          defect("fach-ul-no-t0", "leaves the 1024 chips out of the uplink start in CELL_FACH")
              .by(event(TimedEvent.FACH_UL, FddBehaviour::fachDownlink)),
          defect("soffset-ignored", "ignores Soffset")
              .by(parameter(TimingParameter.SOFFSET, offset -> 0)),
          defect("t0-missing", "sends the uplink frame with no delay after the downlink frame")
              .by(t0(0)),
          defect("t0-negative", "sends the uplink frame 1024 chips before the downlink frame")
              .by(t0(-T0)),
          defect("t0-2-chips-late", "sends the uplink frame 1026 chips after the downlink frame")
              .by(t0(T0 + 2)),
          defect("t0-2-chips-early", "sends the uplink frame 1022 chips after the downlink frame")
              .by(t0(T0 - 2)),
          defect("t0-from-p-ccpch", "times the uplink frame from the P-CCPCH, not from its DPCH")
              .by(
                  s ->
                      new FddBehaviour(s) {
                        @Override
                        public int ulDpcch() {
                          return T0;
                        }
                      }),
          defect("dpdch-skewed", "sends the DPDCH 1/4 chip after the DPCCH")
              .by(skew(TimedEvent.UL_DPDCH, UeTime.ONE / 4)),
          defect(
                  "hs-dpcch-wrong-frame",
                  "counts m from the uplink frame after the right one when the HS-PDSCH starts"
                      + " before the DPCH frame")
              .by(event(TimedEvent.HS_DPCCH, r -> r.ulDpcch() + r.txDiff() + 101 * SYMBOL)),
          defect("hs-dpcch-m-100", "adds 100, not 101, in the formula for m")
              .by(event(TimedEvent.HS_DPCCH, r -> r.hsDpcch() - SYMBOL)),
          defect("hs-dpcch-m-modulo", "takes m modulo 150")
              .by(
                  event(
                      TimedEvent.HS_DPCCH,
                      r -> r.hsDpcch() - (r.txDiff() / SYMBOL + 101) / 150 * FRAME)),
          defect("hs-dpcch-from-downlink", "counts m from the downlink frame")
              .by(event(TimedEvent.HS_DPCCH, r -> r.hsDpcch() - T0)),
          defect("hs-dpcch-from-hs-scch", "measures TTX_diff to the HS-SCCH")
              .by(event(TimedEvent.HS_DPCCH, r -> r.hsDpcch() - 2 * SLOT)),
          defect("hs-dpcch-skewed", "sends the HS-DPCCH 1/4 chip off the symbols of its DPCCH")
              .by(skew(TimedEvent.HS_DPCCH, UeTime.ONE / 4)),
          defect("hs-scch-follows-dpch", "aligns HS-SCCH sub-frames with its DPCH")
              .by(event(TimedEvent.HS_SCCH, r -> r.hsScch() + r.dlDpch())),
          defect("hs-pdsch-3-slots", "expects the HS-PDSCH 3 slots after the HS-SCCH")
              .by(event(TimedEvent.HS_PDSCH, r -> r.hsScch() + 3 * SLOT)),
          defect("mich-at-s-ccpch", "ends the MICH frame where the S-CCPCH frame starts")
              .by(event(TimedEvent.MICH_END, FddBehaviour::sCcpch)),
          defect("e-hich-truncates", "divides toward zero in the E-HICH offset")
              .by(division(symbols -> symbols / 30)),
          defect("e-hich-rounds", "rounds to the nearest sub-frame in the E-HICH offset")
              .by(division(symbols -> Math.floorDiv(symbols + 15, 30))),
          defect("e-hich-boundary", "is one sub-frame early when the E-HICH division is exact")
              .by(division(symbols -> Math.floorDiv(symbols - 1, 30))),
          defect("e-hich-tti-ignored", "uses the E-HICH offset of the 10 ms TTI at 2 ms")
              .by(parameter(TimingParameter.TTI, tti -> 10)),
          defect("e-hich-modulo", "takes the E-HICH offset modulo 38400")
              .by(event(TimedEvent.E_HICH, r -> Math.floorMod(r.eHich(), FRAME))),
          defect("e-rgch-always-serving", "times a non-serving E-RGCH like a serving one")
              .by(parameter(TimingParameter.SERVING, serving -> 1)),
          defect("e-rgch-never-serving", "times a serving E-RGCH like a non-serving one")
              .by(parameter(TimingParameter.SERVING, serving -> 0)),
          defect("e-agch-no-offset", "aligns the E-AGCH with the P-CCPCH")
              .by(event(TimedEvent.E_AGCH, r -> 0)),
          defect("e-dpcch-skewed", "sends the E-DPCCH one chip after the DPCCH")
              .by(skew(TimedEvent.E_DPCCH, UeTime.ONE)),
          defect("e-dpdch-skewed", "sends the E-DPDCH 0.01 chip before the DPCCH")
              .by(skew(TimedEvent.E_DPDCH, -UeTime.ONE / 100)),
          defect("s-dpcch-skewed", "sends the S-DPCCH 1/2 chip after the DPCCH")
              .by(skew(TimedEvent.S_DPCCH, UeTime.ONE / 2)),
          defect("f-tpich-softer-ignored", "keeps the signalled F-TPICH offset in softer handover")
              .by(parameter(TimingParameter.SOFTER, softer -> 0)),
          defect(
                  "f-tpich-always-softer",
                  "ties the F-TPICH to its DPCH outside softer handover too")
              .by(parameter(TimingParameter.SOFTER, softer -> 1)),
          defect("offset-beyond-tolerance", "is 1.51 chips late in everything")
              .by(
                  s ->
                      new FddBehaviour(s) {
                        @Override
                        public long time(TimedEvent event) {
                          return chips(event) * UeTime.ONE + 1510 * UeTime.THOUSANDTH;
                        }
                      }));

  private FddFaults() {}
}
