package io.ulsync.emulator.faults.fdd;

import static io.ulsync.emulator.faults.fdd.FddFaultKinds.dropped;
import static io.ulsync.emulator.faults.fdd.FddFaultKinds.stale;
import static io.ulsync.emulator.fdd.FddMode.defect;

import io.ulsync.emulator.fdd.TimedEvent;
import io.ulsync.emulator.fdd.TimingParameter;
import io.ulsync.emulator.mode.Defect;
import java.util.List;

/** FDD faults that show only when a parameter changes in mid-call. */
public final class FddChangeFaults {
  public static final List<Defect> ALL =
      List.of(
          defect(
                  "tti-change-keeps-e-hich",
                  "does not recompute the E-HICH when only the TTI changes")
              .by(stale(TimingParameter.TTI, TimedEvent.E_HICH)),
          defect(
                  "dpch-change-keeps-e-rgch",
                  "does not recompute the E-RGCH when only the DPCH offset changes")
              .by(stale(TimingParameter.DPCH, TimedEvent.E_RGCH)),
          defect(
                  "dpch-change-keeps-f-tpich",
                  "does not move the F-TPICH with its DPCH in softer handover")
              .by(stale(TimingParameter.DPCH, TimedEvent.F_TPICH)),
          defect(
                  "s-ccpch-change-keeps-pich",
                  "does not move the PICH when the S-CCPCH offset changes")
              .by(stale(TimingParameter.SCCPCH, TimedEvent.PICH_END)),
          defect(
                  "aich-change-keeps-preambles",
                  "does not move its preambles when only the AICH timing changes")
              .by(
                  stale(
                      TimingParameter.AICHTIMING, TimedEvent.PREAMBLE, TimedEvent.PREAMBLE_BEFORE)),
          defect(
                  "change-to-zero-ignored",
                  "takes an S-CCPCH offset of 0 in mid-call for 'no change'")
              .by(dropped(TimingParameter.SCCPCH, offset -> offset == 0)),
          defect("mbsfn-stays-on", "cannot switch MBSFN off in mid-call")
              .by(dropped(TimingParameter.MBSFN, on -> on == 0)),
          defect(
                  "softer-never-ends",
                  "keeps the F-TPICH timing of softer handover after it has ended")
              .by(dropped(TimingParameter.SOFTER, softer -> softer == 0)),
          defect("serving-change-ignored", "ignores a change of the E-DCH serving radio link set")
              .by(dropped(TimingParameter.SERVING, serving -> true)));

  private FddChangeFaults() {}
}
