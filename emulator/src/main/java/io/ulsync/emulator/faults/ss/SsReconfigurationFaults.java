package io.ulsync.emulator.faults.ss;

import static io.ulsync.emulator.faults.ss.SsFaultKinds.reallocated;
import static io.ulsync.emulator.faults.ss.SsFaultKinds.stale;
import static io.ulsync.emulator.ss.SsMode.defect;

import io.ulsync.emulator.mode.Defect;
import io.ulsync.emulator.settings.Choices;
import io.ulsync.emulator.settings.Key;
import io.ulsync.emulator.ss.Advances;
import io.ulsync.emulator.ss.Ballot;
import io.ulsync.emulator.ss.Signalling;
import io.ulsync.emulator.ss.SsBehaviour;
import io.ulsync.emulator.ss.SsCommand;
import io.ulsync.emulator.ss.SsWindow;
import java.util.List;

/** Reconfigurations that are incomplete, mistimed or disturb the timing (SS rule 13). */
final class SsReconfigurationFaults {
  static final List<Defect> ALL =
      List.of(
          defect("stale-k", "keeps the first k for the whole call")
              .by(stale((old, next) -> next.withK(old.k()))),
          defect("stale-m", "keeps the first M for the whole call")
              .by(stale((old, next) -> next.withM(old.m()))),
          defect("stale-downlink", "keeps the first downlink for the whole call")
              .by(stale((old, next) -> next.withDownlink(old.downlink()))),
          defect("stale-uplink", "keeps the first uplink slots for the whole call")
              .by(stale((old, next) -> next.withUplink(old.uplink()))),
          defect("k-never-lowered", "takes a new k only if it is larger")
              .by(stale((old, next) -> next.withK(Math.max(old.k(), next.k())))),
          defect("k-reset", "falls back to k = 1 when its uplink slots change")
              .by(stale((old, next) -> old.slots().equals(next.slots()) ? next : next.withK(1))),
          defect("released-slot-kept", "goes on sending in uplink slots that were released")
              .by(stale((old, next) -> next.withUplink(List.of(old.slots(), next.slots())))),
          defect("second-reconfiguration-lost", "takes only the first reconfiguration of a call")
              .by(stale((old, next) -> old.tick() == 0 ? next : old)),
          defect("stale-symbol-count", "keeps the first number of SS symbols in the equation")
              .by(
                  s ->
                      new SsBehaviour(s) {
                        private int first;

                        @Override
                        public int ulPos(int sfn, int symbols, int ssPos, int slots) {
                          first = first == 0 ? symbols : first;
                          return super.ulPos(sfn, first, ssPos, slots);
                        }
                      }),
          defect("stale-slot-count", "keeps the first number of uplink slots in the equation")
              .by(
                  s ->
                      new SsBehaviour(s) {
                        private int first;

                        @Override
                        public int ulPos(int sfn, int symbols, int ssPos, int slots) {
                          first = first == 0 ? slots : first;
                          return super.ulPos(sfn, symbols, ssPos, first);
                        }
                      }),
          defect("reconfiguration-subframe-late", "applies a reconfiguration one sub-frame late")
              .by(mistimed(1)),
          defect("reconfiguration-frame-late", "applies a reconfiguration one radio frame late")
              .by(mistimed(2)),
          defect("reconfiguration-frame-early", "applies a reconfiguration one radio frame early")
              .by(mistimed(-2)),
          defect(
                  "reconfiguration-deaf",
                  "ignores the commands in the first radio frame of a new configuration")
              .by(
                  s ->
                      new SsBehaviour(s) {
                        @Override
                        public Ballot ballot(List<SsCommand> commands, SsWindow window) {
                          int first = window.configTick();
                          return super.ballot(
                              commands.stream()
                                  .filter(c -> first == 0 || c.tick() > first + 1)
                                  .toList(),
                              window);
                        }
                      }),
          defect(
                  "reconfiguration-restarts-m",
                  "counts M from the second sub-frame of a new configuration")
              .by(
                  s ->
                      new SsBehaviour(s) {
                        @Override
                        public boolean updateDue(int start, int tick, Signalling config) {
                          return config.tick() == 0
                              ? super.updateDue(start, tick, config)
                              : (tick - config.tick() - 1) % config.m() == 0;
                        }
                      }),
          defect(
                  "reconfiguration-forces-update",
                  "updates at every reconfiguration, whether or not an update is due")
              .by(
                  s ->
                      new SsBehaviour(heedingOldCommands(s)) {
                        @Override
                        public boolean updateDue(int start, int tick, Signalling config) {
                          return tick == config.tick()
                              || (start + tick) % SFN_PERIOD % config.m() == 0;
                        }
                      }),
          defect(
                  "pending-renumbered",
                  "gives waiting commands to the slot that has their ULpos after a reconfiguration")
              .by(
                  s ->
                      new SsBehaviour(heedingOldCommands(s)) {
                        @Override
                        public int heir(int ts, List<Integer> oldSlots, List<Integer> slots) {
                          return oldSlots.contains(ts)
                              ? slots.get(oldSlots.indexOf(ts) % slots.size())
                              : ts;
                        }
                      }),
          defect(
                  "reconfiguration-resets-advance",
                  "goes back to its initial advance at a reconfiguration")
              .by(
                  s ->
                      new SsBehaviour(s) {
                        @Override
                        public Advances reallocate(Advances old, List<Integer> slots) {
                          return initialAdvances(slots);
                        }
                      }),
          defect(
                  "reconfiguration-levels-slots",
                  "sets every slot to the average advance at a reconfiguration")
              .by(reallocated((old, next) -> next.map(ts -> old.average()))),
          defect(
                  "advance-follows-ulpos",
                  "keeps advances by ULpos, so that they change slots when the slots are"
                      + " renumbered")
              .by(
                  reallocated(
                      (old, next) ->
                          next.map(
                              ts ->
                                  old.of(
                                      old.slots()
                                          .get(next.slots().indexOf(ts) % old.slots().size()))))));

  private SsReconfigurationFaults() {}

  /** A UE that drops waiting commands, or prefers to stay still, would hide a misuse of them. */
  private static Choices heedingOldCommands(Choices settings) {
    return settings.with(Key.PENDING_COMMANDS, "keep").with(Key.COMBINING, "newest");
  }

  private static SsBehaviour.Factory mistimed(int lateBy) {
    return s ->
        new SsBehaviour(s) {
          @Override
          public int activationTick(Signalling config) {
            return config.tick() + lateBy;
          }
        };
  }
}
