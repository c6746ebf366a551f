package io.ulsync.emulator.faults.fdd;

import static io.ulsync.emulator.faults.fdd.FddFaultKinds.division;
import static io.ulsync.emulator.faults.fdd.FddFaultKinds.event;
import static io.ulsync.emulator.faults.fdd.FddFaultKinds.mbsfn;
import static io.ulsync.emulator.faults.fdd.FddFaultKinds.parameter;
import static io.ulsync.emulator.faults.fdd.FddFaultKinds.skew;
import static io.ulsync.emulator.faults.fdd.FddFaultKinds.t0;
import static io.ulsync.emulator.fdd.FddBehaviour.ACCESS_SLOT;
import static io.ulsync.emulator.fdd.FddBehaviour.FRAME;
import static io.ulsync.emulator.fdd.FddBehaviour.SLOT;
import static io.ulsync.emulator.fdd.FddBehaviour.SUBFRAME;
import static io.ulsync.emulator.fdd.FddBehaviour.SYMBOL;
import static io.ulsync.emulator.fdd.FddBehaviour.T0;

import io.ulsync.emulator.fdd.FddBehaviour;
import io.ulsync.emulator.fdd.FddMode;
import io.ulsync.emulator.fdd.TimedEvent;
import io.ulsync.emulator.fdd.TimingParameter;
import io.ulsync.emulator.mode.Defect;
import io.ulsync.emulator.settings.UeTime;
import java.util.List;

/** Faults of FDD channel timing, in the order of TS 25.211 clause 7. */
public final class FddFaults {
  public static final List<Defect> ALL =
      List.of(
          parameter(
              "dpch-7-bit",
              "keeps the DPCH offset in 7 bits",
              TimingParameter.DPCH,
              tn -> tn % 128),
          FddMode.defect(
              "f-dpch-offset-ignored",
              "applies no frame offset to an F-DPCH",
              s ->
                  new FddBehaviour(s) {
                    @Override
                    public int dlDpch() {
                      return is(TimingParameter.FDPCH) ? 0 : super.dlDpch();
                    }
                  }),
          parameter(
              "s-ccpch-offset-ignored",
              "expects every S-CCPCH as if Tk were 0",
              TimingParameter.SCCPCH,
              tk -> 0),
          parameter(
              "mbsfn-ignored",
              "uses the ordinary S-CCPCH offset with MBSFN",
              TimingParameter.MBSFN,
              on -> 0),
          mbsfn(
              "mbsfn-rounded-up",
              "rounds Tk/10 up with MBSFN",
              tk -> SYMBOL + (tk + 9) / 10 * SLOT),
          mbsfn(
              "mbsfn-no-256", "leaves the 256 chips out of the MBSFN offset", tk -> tk / 10 * SLOT),
          event(
              "pich-after-s-ccpch",
              "puts the end of the PICH 7680 chips after the S-CCPCH",
              TimedEvent.PICH_END,
              r -> r.sCcpch() + SUBFRAME),
          event(
              "pich-start-for-end",
              "counts the 7680 chips from the start of the PICH frame",
              TimedEvent.PICH_END,
              r -> r.sCcpch() - SUBFRAME + FRAME),
          event(
              "paging-subframe-0",
              "expects paging in the HS-SCCH sub-frame straight after the PICH",
              TimedEvent.PAGING_HS_SCCH,
              r -> FRAME),
          parameter(
              "aich-timing-ignored",
              "ignores AICH_Transmission_Timing",
              TimingParameter.AICHTIMING,
              timing -> 0),
          parameter(
              "access-slot-3-bit",
              "keeps the access slot number in 3 bits",
              TimingParameter.ACCESSSLOT,
              slot -> slot % 8),
          FddMode.defect(
              "preamble-to-ai-fixed",
              "keeps the preamble 7680 chips before the AI at either AICH timing",
              s ->
                  new FddBehaviour(s) {
                    @Override
                    public int preamble() {
                      return ACCESS_SLOT * get(TimingParameter.ACCESSSLOT) - 7680;
                    }
                  }),
          event(
              "preambles-too-close",
              "leaves only 3 access slots between preambles at either AICH timing",
              TimedEvent.PREAMBLE_BEFORE,
              r -> r.preamble() - 3 * ACCESS_SLOT),
          event(
              "preamble-off-grid",
              "sends the earlier preamble half an access slot too soon",
              TimedEvent.PREAMBLE_BEFORE,
              r -> r.preamble() - r.preambleToPreamble() - SLOT),
          event(
              "message-3-slots",
              "sends the message 3 access slots after the preamble at either AICH timing",
              TimedEvent.MESSAGE,
              r -> r.preamble() + 3 * ACCESS_SLOT),
          skew(
              "message-skewed",
              "sends the message 1/4 chip late for its preamble",
              TimedEvent.MESSAGE,
              UeTime.ONE / 4),
          event(
              "fach-f-dpch-no-modulo",
              "leaves out the modulo 38400 of the F-DPCH offset in CELL_FACH",
              TimedEvent.FACH_F_DPCH,
              FddBehaviour::fachDownlink),
          event(
              "fach-ul-modulo",
              "applies the modulo 38400 to the uplink start in CELL_FACH too",
              TimedEvent.FACH_UL,
              r -> r.fachDownlink() % FRAME + T0),
          event(
              "fach-ul-no-t0",
              "leaves the 1024 chips out of the uplink start in CELL_FACH",
              TimedEvent.FACH_UL,
              FddBehaviour::fachDownlink),
          parameter("soffset-ignored", "ignores Soffset", TimingParameter.SOFFSET, offset -> 0),
          t0("t0-missing", "sends the uplink frame with no delay after the downlink frame", 0),
          t0("t0-negative", "sends the uplink frame 1024 chips before the downlink frame", -T0),
          t0(
              "t0-2-chips-late",
              "sends the uplink frame 1026 chips after the downlink frame",
              T0 + 2),
          t0(
              "t0-2-chips-early",
              "sends the uplink frame 1022 chips after the downlink frame",
              T0 - 2),
          FddMode.defect(
              "t0-from-p-ccpch",
              "times the uplink frame from the P-CCPCH, not from its DPCH",
              s ->
                  new FddBehaviour(s) {
                    @Override
                    public int ulDpcch() {
                      return T0;
                    }
                  }),
          skew(
              "dpdch-skewed",
              "sends the DPDCH 1/4 chip after the DPCCH",
              TimedEvent.UL_DPDCH,
              UeTime.ONE / 4),
          event(
              "hs-dpcch-wrong-frame",
              "counts m from the uplink frame after the right one when the HS-PDSCH starts before"
                  + " the DPCH frame",
              TimedEvent.HS_DPCCH,
              r -> r.ulDpcch() + r.txDiff() + 101 * SYMBOL),
          event(
              "hs-dpcch-m-100",
              "adds 100, not 101, in the formula for m",
              TimedEvent.HS_DPCCH,
              r -> r.hsDpcch() - SYMBOL),
          event(
              "hs-dpcch-m-modulo",
              "takes m modulo 150",
              TimedEvent.HS_DPCCH,
              r -> r.hsDpcch() - (r.txDiff() / SYMBOL + 101) / 150 * FRAME),
          event(
              "hs-dpcch-from-downlink",
              "counts m from the downlink frame",
              TimedEvent.HS_DPCCH,
              r -> r.hsDpcch() - T0),
          event(
              "hs-dpcch-from-hs-scch",
              "measures TTX_diff to the HS-SCCH",
              TimedEvent.HS_DPCCH,
              r -> r.hsDpcch() - 2 * SLOT),
          skew(
              "hs-dpcch-skewed",
              "sends the HS-DPCCH 1/4 chip off the symbols of its DPCCH",
              TimedEvent.HS_DPCCH,
              UeTime.ONE / 4),
          event(
              "hs-scch-follows-dpch",
              "aligns HS-SCCH sub-frames with its DPCH",
              TimedEvent.HS_SCCH,
              r -> r.hsScch() + r.dlDpch()),
          event(
              "hs-pdsch-3-slots",
              "expects the HS-PDSCH 3 slots after the HS-SCCH",
              TimedEvent.HS_PDSCH,
              r -> r.hsScch() + 3 * SLOT),
          event(
              "mich-at-s-ccpch",
              "ends the MICH frame where the S-CCPCH frame starts",
              TimedEvent.MICH_END,
              FddBehaviour::sCcpch),
          division(
              "e-hich-truncates",
              "divides toward zero in the E-HICH offset",
              symbols -> symbols / 30),
          division(
              "e-hich-rounds",
              "rounds to the nearest sub-frame in the E-HICH offset",
              symbols -> Math.floorDiv(symbols + 15, 30)),
          division(
              "e-hich-boundary",
              "is one sub-frame early when the E-HICH division is exact",
              symbols -> Math.floorDiv(symbols - 1, 30)),
          parameter(
              "e-hich-tti-ignored",
              "uses the E-HICH offset of the 10 ms TTI at 2 ms",
              TimingParameter.TTI,
              tti -> 10),
          event(
              "e-hich-modulo",
              "takes the E-HICH offset modulo 38400",
              TimedEvent.E_HICH,
              r -> Math.floorMod(r.eHich(), FRAME)),
          parameter(
              "e-rgch-always-serving",
              "times a non-serving E-RGCH like a serving one",
              TimingParameter.SERVING,
              serving -> 1),
          parameter(
              "e-rgch-never-serving",
              "times a serving E-RGCH like a non-serving one",
              TimingParameter.SERVING,
              serving -> 0),
          event(
              "e-agch-no-offset", "aligns the E-AGCH with the P-CCPCH", TimedEvent.E_AGCH, r -> 0),
          skew(
              "e-dpcch-skewed",
              "sends the E-DPCCH one chip after the DPCCH",
              TimedEvent.E_DPCCH,
              UeTime.ONE),
          skew(
              "e-dpdch-skewed",
              "sends the E-DPDCH 0.01 chip before the DPCCH",
              TimedEvent.E_DPDCH,
              -UeTime.ONE / 100),
          skew(
              "s-dpcch-skewed",
              "sends the S-DPCCH 1/2 chip after the DPCCH",
              TimedEvent.S_DPCCH,
              UeTime.ONE / 2),
          parameter(
              "f-tpich-softer-ignored",
              "keeps the signalled F-TPICH offset in softer handover",
              TimingParameter.SOFTER,
              softer -> 0),
          parameter(
              "f-tpich-always-softer",
              "ties the F-TPICH to its DPCH outside softer handover too",
              TimingParameter.SOFTER,
              softer -> 1),
          FddMode.defect(
              "offset-beyond-tolerance",
              "is 1.51 chips late in everything",
              s ->
                  new FddBehaviour(s) {
                    @Override
                    public long time(TimedEvent event) {
                      return chips(event) * UeTime.ONE + 1510 * UeTime.THOUSANDTH;
                    }
                  }));

  private FddFaults() {}
}
