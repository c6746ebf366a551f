package io.ulsync.emulator.faults.ss;

import static io.ulsync.emulator.faults.ss.SsFaultKinds.reallocated;

import io.ulsync.emulator.mode.Defect;
import io.ulsync.emulator.settings.Key;
import io.ulsync.emulator.settings.SsChoices;
import io.ulsync.emulator.settings.UeTime;
import io.ulsync.emulator.ss.Advances;
import io.ulsync.emulator.ss.DeviationRule;
import io.ulsync.emulator.ss.SsBehaviour;
import io.ulsync.emulator.ss.SsMode;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Steps that are skipped where the note on a 3-chip deviation does not allow it (SS rule 14). */
public final class SsDeviationFaults {
  private static final DeviationRule OWN_SLOT = new DeviationRule(SsChoices.Deviation.OWN_SLOT);

  private static final long LIMIT = DeviationRule.LIMIT;

  private interface Skips {
    boolean step(Advances before, int ts, long step);
  }

  public static final List<Defect> ALL =
      List.of(
          early("limit-in-eighths", "limits the deviation to 3/8 chip", 3 * UeTime.EIGHTH),
          early("limit-2-chips", "limits the deviation to 2 chips", 2 * UeTime.ONE),
          early("limit-2-and-a-half", "limits the deviation to 2.5 chips", 5 * UeTime.ONE / 2),
          skips(
              "limit-between-slots",
              "keeps any two slots within 3 chips of each other",
              (a, ts, step) ->
                  a.slots().stream()
                      .anyMatch(
                          other -> other != ts && beyond(a.of(ts) - a.of(other), step, LIMIT))),
          skips(
              "limit-both-ways",
              "also skips the steps that lead back from the limit",
              (a, ts, step) -> Math.abs(a.of(ts) - a.average()) + Math.abs(step) > LIMIT),
          skips(
              "limit-stops-all",
              "skips the steps of every slot once one slot is at the limit",
              (a, ts, step) ->
                  a.slots().stream()
                      .anyMatch(other -> Math.abs(a.of(other) - a.average()) >= LIMIT)),
          SsMode.defect(
              "limit-never-released",
              "never moves a slot again once it has met the limit",
              s ->
                  new SsBehaviour(s) {
                    private final boolean[] stuck = new boolean[7];

                    @Override
                    public boolean skips(Advances before, int ts, long step, int k) {
                      stuck[ts] |= OWN_SLOT.skips(before, ts, step, k);
                      return stuck[ts];
                    }
                  }),
          fromStart(
              "limit-one-slot",
              "keeps a single uplink slot within 3 chips of where it began",
              slots -> slots == 1),
          fromStart(
              "limit-stale-average",
              "measures the deviation of several slots from their average at the start of the call",
              slots -> slots > 1),
          average(
              "limit-average-of-ends",
              "measures the deviation from the average of its first and last slots",
              (call, slots) -> List.of(slots.get(0), slots.get(slots.size() - 1))),
          average(
              "limit-average-of-four",
              "measures the deviation from the average of its first four slots",
              (call, slots) -> slots.stream().limit(4).toList()),
          average(
              "limit-counts-released",
              "keeps released slots in the average",
              (call, slots) ->
                  IntStream.rangeClosed(1, 6)
                      .filter(ts -> slots.contains(ts) || call.wasReleased(ts))
                      .boxed()
                      .toList()),
          SsMode.defect(
              "limit-looks-m-steps-ahead",
              "skips a step if M of them would pass the limit",
              s ->
                  new CallMemory(s) {
                    @Override
                    public boolean skips(Advances before, int ts, long step, int k) {
                      return OWN_SLOT.skips(before, ts, step * config().m(), k);
                    }
                  }),
          reallocated(
              "limit-enforced-at-reconfiguration",
              "pulls its slots to within 3 chips of their average at a reconfiguration",
              (old, next) ->
                  next.map(
                      ts ->
                          Math.max(
                              next.average() - LIMIT,
                              Math.min(next.average() + LIMIT, next.of(ts))))),
          SsMode.defect(
              "limit-snaps-back",
              "returns a slot to the average when it passes the limit",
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

  private static boolean beyond(long deviation, long step, long limit) {
    return Long.signum(step) * (deviation + step) > limit;
  }

  private static Defect early(String name, String description, long limit) {
    return skips(
        name,
        description,
        (a, ts, step) -> a.slots().size() > 1 && beyond(a.of(ts) - a.average(), step, limit));
  }

  private static Defect skips(String name, String description, Skips skips) {
    return SsMode.defect(
        name,
        description,
        s ->
            new SsBehaviour(s) {
              @Override
              public boolean skips(Advances before, int ts, long step, int k) {
                return skips.step(before, ts, step);
              }
            });
  }

  private static Defect average(
      String name,
      String description,
      BiFunction<CallMemory, List<Integer>, List<Integer>> averaged) {
    return SsMode.defect(
        name,
        description,
        s ->
            new CallMemory(s) {
              @Override
              public boolean skips(Advances before, int ts, long step, int k) {
                long average = before.using(averaged.apply(this, before.slots())).average();
                return before.slots().size() > 1 && beyond(before.of(ts) - average, step, LIMIT);
              }
            });
  }

  private static Defect fromStart(String name, String description, IntPredicate slotCount) {
    return SsMode.defect(
        name,
        description,
        s ->
            new SsBehaviour(s) {
              private @Nullable Advances first;

              @Override
              public boolean skips(Advances before, int ts, long step, int k) {
                first = first == null ? before : first;
                return slotCount.test(before.slots().size())
                    && beyond(before.of(ts) - first.average(), step, LIMIT);
              }
            });
  }
}
