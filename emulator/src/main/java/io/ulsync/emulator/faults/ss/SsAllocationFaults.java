package io.ulsync.emulator.faults.ss;

import static io.ulsync.emulator.faults.ss.SsFaultKinds.reallocated;
import static io.ulsync.emulator.ss.SsMode.defect;

import io.ulsync.emulator.mode.Defect;
import io.ulsync.emulator.ss.Advances;
import io.ulsync.emulator.ss.Ballot;
import io.ulsync.emulator.ss.Signalling;
import io.ulsync.emulator.ss.SsBehaviour;
import io.ulsync.emulator.ss.SsCommand;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Faults that show when uplink slots are added, released or given back. */
final class SsAllocationFaults {
  static final List<Defect> ALL =
      List.of(
          defect("returned-slot-frozen", "never moves a slot that was released and given back")
              .by(
                  s ->
                      new CallMemory(s) {
                        @Override
                        public int combine(int ts, Ballot ballot) {
                          return wasReleased(ts) ? SsCommand.NOTHING : super.combine(ts, ballot);
                        }
                      }),
          defect("returned-slot-old-k", "steps a slot that is given back by the k that it last had")
              .by(
                  s ->
                      new CallMemory(s) {
                        private final int[] lastK = new int[7];

                        @Override
                        public Advances move(Advances advances, int ts, long step) {
                          boolean stale = wasReleased(ts) && lastK[ts] > 0;
                          lastK[ts] = stale ? lastK[ts] : config().k();
                          return super.move(
                              advances, ts, stale ? step(lastK[ts], Long.signum(step)) : step);
                        }
                      }),
          defect("added-slot-numbered-last", "numbers an added uplink slot after those that it has")
              .by(
                  s ->
                      new SsBehaviour(s) {
                        private final Set<Integer> table = new LinkedHashSet<>();

                        @Override
                        public List<Integer> numberedSlots(Signalling config) {
                          table.retainAll(config.slots());
                          table.addAll(config.slots());
                          return List.copyOf(table);
                        }
                      }),
          defect(
                  "shared-slot-unnumbered",
                  "stops numbering a shared uplink slot when one of its CCTrCHs leaves it")
              .by(
                  s ->
                      new SsBehaviour(s) {
                        private List<List<Integer>> was = List.of();

                        @Override
                        public List<Integer> numberedSlots(Signalling config) {
                          List<Integer> kept =
                              config.slots().stream()
                                  .filter(ts -> users(config.uplink(), ts) >= users(was, ts))
                                  .toList();
                          was = config.uplink();
                          return kept.isEmpty() ? config.slots() : kept;
                        }
                      }),
          defect(
                  "new-k-first-cctrch-only",
                  "gives a new k only to the slots of its first uplink CCTrCH")
              .by(
                  s ->
                      new CallMemory(s) {
                        @Override
                        public Advances move(Advances advances, int ts, long step) {
                          boolean stale =
                              !config().uplink().get(0).contains(ts)
                                  && previous().slots().contains(ts);
                          return super.move(
                              advances, ts, stale ? step(previous().k(), Long.signum(step)) : step);
                        }
                      }),
          defect(
                  "first-slot-release-shifts",
                  "keeps advances relative to its first slot, so that they jump when that is"
                      + " released")
              .by(
                  reallocated(
                      (old, next) -> {
                        int first = next.slots().get(0);
                        long shift =
                            old.slots().contains(first)
                                ? old.of(old.slots().get(0)) - old.of(first)
                                : 0;
                        return next.map(ts -> next.of(ts) + shift);
                      })),
          defect(
                  "last-slot-left-averaged",
                  "gives the old average advance to the one slot that is left of several")
              .by(
                  reallocated(
                      (old, next) ->
                          next.slots().size() == 1 ? next.map(ts -> old.average()) : next)));

  private SsAllocationFaults() {}

  private static long users(List<List<Integer>> uplink, int ts) {
    return uplink.stream().filter(slots -> slots.contains(ts)).count();
  }
}
