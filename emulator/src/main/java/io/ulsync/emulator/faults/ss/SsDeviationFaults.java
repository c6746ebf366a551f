package io.ulsync.emulator.faults.ss;

import static io.ulsync.emulator.faults.ss.SsFaultKinds.reallocated;
import static io.ulsync.emulator.ss.SsMode.defect;

import io.ulsync.emulator.mode.Defect;
import io.ulsync.emulator.settings.Key;
import io.ulsync.emulator.settings.SsChoices;
import io.ulsync.emulator.settings.UeTime;
import io.ulsync.emulator.ss.Advances;
import io.ulsync.emulator.ss.DeviationRule;
import io.ulsync.emulator.ss.SsBehaviour;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Steps that are skipped where the note on a 3-chip deviation does not allow it (SS rule 14). */
final class SsDeviationFaults {
  private static final DeviationRule OWN_SLOT = new DeviationRule(SsChoices.Deviation.OWN_SLOT);

  private static final long LIMIT = DeviationRule.LIMIT;

  private interface Skips {
    boolean step(Advances before, int ts, long step);
  }

  static final List<Defect> ALL =
      List.of(
          defect("limit-in-eighths", "limits the deviation to 3/8 chip")
              .by(early(3 * UeTime.EIGHTH)),
          defect("limit-2-chips", "limits the deviation to 2 chips").by(early(2 * UeTime.ONE)),
          defect("limit-2-and-a-half", "limits the deviation to 2.5 chips")
              .by(early(5 * UeTime.ONE / 2)),
          defect("limit-between-slots", "keeps any two slots within 3 chips of each other")
              .by(
                  skips(
                      (a, ts, step) ->
                          a.slots().stream()
                              .anyMatch(
                                  other ->
                                      other != ts && beyond(a.of(ts) - a.of(other), step, LIMIT)))),
          defect("limit-both-ways", "also skips the steps that lead back from the limit")
              .by(
                  skips(
                      (a, ts, step) -> Math.abs(a.of(ts) - a.average()) + Math.abs(step) > LIMIT)),
          defect("limit-stops-all", "skips the steps of every slot once one slot is at the limit")
              .by(
                  skips(
                      (a, ts, step) ->
                          a.slots().stream()
                              .anyMatch(other -> Math.abs(a.of(other) - a.average()) >= LIMIT))),
          defect("limit-never-released", "never moves a slot again once it has met the limit")
              .by(
                  s ->
                      new SsBehaviour(s) {
                        private final boolean[] stuck = new boolean[7];

                        @Override
                        public boolean skips(Advances before, int ts, long step, int k) {
                          stuck[ts] |= OWN_SLOT.skips(before, ts, step, k);
                          return stuck[ts];
                        }
                      }),
          defect("limit-one-slot", "keeps a single uplink slot within 3 chips of where it began")
              .by(fromStart(slots -> slots == 1)),
          defect(
                  "limit-stale-average",
                  "measures the deviation of several slots from their average at the start of the"
                      + " call")
              .by(fromStart(slots -> slots > 1)),
          defect(
                  "limit-average-of-ends",
                  "measures the deviation from the average of its first and last slots")
              .by(average((call, slots) -> List.of(slots.get(0), slots.get(slots.size() - 1)))),
          defect(
                  "limit-average-of-four",
                  "measures the deviation from the average of its first four slots")
              .by(average((call, slots) -> slots.stream().limit(4).toList())),
          defect("limit-counts-released", "keeps released slots in the average")
              .by(
                  average(
                      (call, slots) ->
                          IntStream.rangeClosed(1, 6)
                              .filter(ts -> slots.contains(ts) || call.wasReleased(ts))
                              .boxed()
                              .toList())),
          defect("limit-looks-m-steps-ahead", "skips a step if M of them would pass the limit")
              .by(
                  s ->
                      new CallMemory(s) {
                        @Override
                        public boolean skips(Advances before, int ts, long step, int k) {
                          return OWN_SLOT.skips(before, ts, step * config().m(), k);
                        }
                      }),
          defect(
                  "limit-enforced-at-reconfiguration",
                  "pulls its slots to within 3 chips of their average at a reconfiguration")
              .by(reallocated((old, next) -> next.map(ts -> nearAverage(next, ts)))),
          defect("limit-snaps-back", "returns a slot to the average when it passes the limit")
              .by(
                  s ->
                      new SsBehaviour(s.with(Key.DEVIATION_LIMIT, "off")) {
                        @Override
                        public Advances move(Advances advances, int ts, long step) {
                          Advances moved = super.move(advances, ts, step);
                          return Math.abs(moved.of(ts) - moved.average()) > LIMIT
                              ? moved.with(ts, moved.average())
                              : moved;
                        }
                      }));

  private SsDeviationFaults() {}

  private static long nearAverage(Advances all, int ts) {
    return Math.max(all.average() - LIMIT, Math.min(all.average() + LIMIT, all.of(ts)));
  }

  private static boolean beyond(long deviation, long step, long limit) {
    return Long.signum(step) * (deviation + step) > limit;
  }

  private static SsBehaviour.Factory early(long limit) {
    return skips(
        (a, ts, step) -> a.slots().size() > 1 && beyond(a.of(ts) - a.average(), step, limit));
  }

  private static SsBehaviour.Factory skips(Skips skips) {
    return s ->
        new SsBehaviour(s) {
          @Override
          public boolean skips(Advances before, int ts, long step, int k) {
            return skips.step(before, ts, step);
          }
        };
  }

  private static SsBehaviour.Factory average(
      BiFunction<CallMemory, List<Integer>, List<Integer>> averaged) {
    return s ->
        new CallMemory(s) {
          @Override
          public boolean skips(Advances before, int ts, long step, int k) {
            long average = before.using(averaged.apply(this, before.slots())).average();
            return before.slots().size() > 1 && beyond(before.of(ts) - average, step, LIMIT);
          }
        };
  }

  private static SsBehaviour.Factory fromStart(IntPredicate slotCount) {
    return s ->
        new SsBehaviour(s) {
          private @Nullable Advances first;

          @Override
          public boolean skips(Advances before, int ts, long step, int k) {
            first = first == null ? before : first;
            return slotCount.test(before.slots().size())
                && beyond(before.of(ts) - first.average(), step, LIMIT);
          }
        };
  }
}
