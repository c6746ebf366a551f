package io.ulsync.emulator.faults.ss;

import static io.ulsync.emulator.faults.ss.SsFaultKinds.sent;

import io.ulsync.emulator.mode.Defect;
import io.ulsync.emulator.ss.Advances;
import io.ulsync.emulator.ss.Ballot;
import io.ulsync.emulator.ss.SsBehaviour;
import io.ulsync.emulator.ss.SsCommand;
import io.ulsync.emulator.ss.SsMode;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Uplink slots that are not controlled independently, or were never given. */
public final class SsSlotFaults {
  public static final List<Defect> ALL =
      List.of(
          SsMode.defect(
              "slots-move-together",
              "applies each step to all its uplink slots",
              s ->
                  new SsBehaviour(s) {
                    @Override
                    public Advances move(Advances advances, int ts, long step) {
                      return advances.map(other -> advances.of(other) + step);
                    }
                  }),
          SsMode.defect(
              "new-slot-frozen",
              "never moves a slot that was added during the call",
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
          sent(
              "slots-averaged",
              "sends every slot with the average advance",
              a -> a.map(ts -> a.average())),
          sent(
              "slots-follow-first",
              "sends every slot with the advance of the first",
              a -> a.map(ts -> a.of(a.slots().get(0)))),
          sent(
              "always-sends-ts1",
              "sends in TS1 even when it was not given",
              a -> a.using(Stream.concat(Stream.of(1), a.slots().stream()).distinct().toList())),
          sent(
              "sends-in-gaps",
              "sends in the unused slots between its uplink slots",
              a ->
                  a.using(
                      IntStream.rangeClosed(Collections.min(a.slots()), Collections.max(a.slots()))
                          .boxed()
                          .toList())),
          sent(
              "sends-slot-too-many",
              "also sends in the slot after its last",
              a ->
                  a.using(
                      Stream.concat(
                              a.slots().stream(),
                              Stream.of(Math.min(6, Collections.max(a.slots()) + 1)))
                          .distinct()
                          .toList())));

  private SsSlotFaults() {}
}
