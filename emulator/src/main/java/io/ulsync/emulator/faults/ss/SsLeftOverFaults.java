package io.ulsync.emulator.faults.ss;

import static io.ulsync.emulator.ss.SsMode.defect;

import io.ulsync.emulator.mode.Defect;
import io.ulsync.emulator.settings.Choices;
import io.ulsync.emulator.ss.Signalling;
import io.ulsync.emulator.ss.SsBehaviour;
import io.ulsync.emulator.ss.SsCommand;
import io.ulsync.emulator.ss.SsWindow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Commands that outlive the slot or the call that they were sent for (SS rule 10). */
final class SsLeftOverFaults {
  static final List<Defect> ALL =
      List.of(
          defect(
                  "released-slot-keeps-commands",
                  "keeps the commands that wait for a released slot, and acts on them when it is"
                      + " given back")
              .by(Hoarder::new),
          defect(
                  "commands-outlive-call",
                  "acts in a new call on the commands that were waiting when the last one ended")
              .by(
                  s ->
                      new Hoarder(s) {
                        @Override
                        public void succeed(SsBehaviour previous) {
                          if (previous instanceof Hoarder old) {
                            old.unspent.forEach(
                                (ts, commands) ->
                                    commands.forEach(
                                        c ->
                                            received(
                                                ts,
                                                new SsCommand(
                                                    0, Integer.MIN_VALUE, c.move(), c.k()))));
                          }
                        }

                        @Override
                        public Signalling reconfigure(Signalling old, Signalling next) {
                          unspent.keySet().retainAll(next.slots());
                          return next;
                        }
                      }));

  private SsLeftOverFaults() {}

  /** Forgets a slot's commands only at an update of that slot, however old they are by then. */
  private static class Hoarder extends SsBehaviour {
    final Map<Integer, List<SsCommand>> unspent = new HashMap<>();

    Hoarder(Choices settings) {
      super(settings);
    }

    @Override
    public void received(int ts, SsCommand command) {
      unspent.computeIfAbsent(ts, unused -> new ArrayList<>()).add(command);
    }

    @Override
    public List<SsCommand> waiting(int ts, List<SsCommand> commands, SsWindow window) {
      List<SsCommand> own = unspent.computeIfAbsent(ts, unused -> new ArrayList<>());
      Stream<SsCommand> stale =
          own.stream()
              .filter(c -> c.position() <= window.start())
              .map(c -> new SsCommand(window.configTick(), window.end(), c.move(), c.k()));
      List<SsCommand> all = Stream.concat(stale, commands.stream()).toList();
      own.removeIf(c -> c.position() <= window.end());
      return all;
    }
  }
}
