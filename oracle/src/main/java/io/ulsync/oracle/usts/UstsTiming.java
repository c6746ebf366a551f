package io.ulsync.oracle.usts;

import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.choice.FrameDelay;
import io.ulsync.oracle.choice.TabPhase;

/** What the UE's maker has chosen where clause 9 is silent, as it is declared or was measured. */
record UstsTiming(
    TabPhase phase,
    FrameDelay tabDelay,
    FrameDelay fachDelay,
    boolean afterFach,
    int tpcDelaySlots,
    boolean repeatsTpc) {

  static UstsTiming of(Declarations declarations) {
    return new UstsTiming(
        Declaration.TAB_PHASE.in(declarations),
        Declaration.TAB_DELAY.in(declarations),
        Declaration.FACH_DELAY.in(declarations),
        Declaration.TRACKS_AFTER_FACH.in(declarations),
        Declaration.TPC_DELAY.in(declarations),
        Declaration.TAB_REPEATS_TPC.in(declarations));
  }

  /** The first frame whose TPC bits the UE must heed. */
  int trackingStart(UstsPlan plan) {
    if (!afterFach) {
      return 0;
    }
    return plan.messages().isEmpty()
        ? Integer.MAX_VALUE
        : plan.messages().get(0).tick() + fachDelay.most() + 1;
  }

  /** Whether the plan has its TABs in this UE's frames, and waits long enough for it. */
  boolean suits(UstsPlan plan) {
    UstsPlan.Layout layout = plan.layout();
    boolean tracks =
        plan.fields().isEmpty()
            || (layout.tabDelay() >= tabDelay.most()
                && plan.tabParity(phase) == plan.tabParity(layout.phase())
                && plan.fields().get(0).tick() >= trackingStart(plan));
    return tracks && (plan.messages().isEmpty() || layout.fachDelay() >= fachDelay.most());
  }
}
