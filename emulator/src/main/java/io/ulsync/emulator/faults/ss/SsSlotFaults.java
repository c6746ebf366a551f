package io.ulsync.emulator.faults.ss;

import static io.ulsync.emulator.faults.ss.SsFaultKinds.sent;
import static io.ulsync.emulator.ss.SsMode.defect;

import io.ulsync.emulator.mode.Defect;
import io.ulsync.emulator.ss.Advances;
import io.ulsync.emulator.ss.Ballot;
import io.ulsync.emulator.ss.SsBehaviour;
import io.ulsync.emulator.ss.SsCommand;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Uplink slots that are not controlled independently, or were never given. */
final class SsSlotFaults {
  static final List<Defect> ALL =
      List.of(
          defect("slots-move-together", "applies each step to all its uplink slots")
              .by(
                  s ->
                      new SsBehaviour(s) {
                        @Override
                        public Advances move(Advances advances, int ts, long step) {
                          return advances.map(other -> advances.of(other) + step);
                        }
                      }),
          defect("new-slot-frozen", "never moves a slot that was added during the call")
              .by(
                  s ->
                      new SsBehaviour(s) {
                        private List<Integer> first = List.of();

                        @Override
                        public Advances initialAdvances(List<Integer> slots) {
                          first = slots;
                          return super.initialAdvances(slots);
                        }

                        @Override
                        public int combine(int ts, Ballot ballot) {
                          return first.contains(ts) ? super.combine(ts, ballot) : SsCommand.NOTHING;
                        }
                      }),
          defect("slots-averaged", "sends every slot with the average advance")
              .by(sent(a -> a.map(ts -> a.average()))),
          defect("slots-follow-first", "sends every slot with the advance of the first")
              .by(sent(a -> a.map(ts -> a.of(a.slots().get(0))))),
          defect("always-sends-ts1", "sends in TS1 even when it was not given")
              .by(sentIn(slots -> Stream.concat(Stream.of(1), slots.stream()))),
          defect("sends-in-gaps", "sends in the unused slots between its uplink slots")
              .by(sentIn(SsFaultKinds::withGaps)),
          defect("sends-slot-too-many", "also sends in the slot after its last")
              .by(sentIn(slots -> Stream.concat(slots.stream(), Stream.of(after(slots))))));

  private SsSlotFaults() {}

  private static int after(List<Integer> slots) {
    return Math.min(6, Collections.max(slots) + 1);
  }

  private static SsBehaviour.Factory sentIn(Function<List<Integer>, Stream<Integer>> used) {
    return sent(a -> a.using(used.apply(a.slots()).distinct().toList()));
  }
}
