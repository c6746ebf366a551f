package io.ulsync.emulator;

import java.util.List;
import java.util.Optional;

/**
 * The commands for one uplink slot at one update, oldest first.
 *
 * @param heeded those that this UE takes into account
 * @param permitted the binding and the optional ones (rule 10)
 * @param bound whether any is binding
 */
record Ballot(List<SsCommand> heeded, List<SsCommand> permitted, boolean bound) {
  int votes(int move) {
    int votes = 0;
    for (SsCommand command : heeded) {
      votes += command.move() == move ? 1 : 0;
    }
    return votes;
  }

  /** The newest binding or optional command for that move. */
  Optional<SsCommand> newest(int move) {
    for (int i = permitted.size() - 1; i >= 0; i--) {
      if (permitted.get(i).move() == move) {
        return Optional.of(permitted.get(i));
      }
    }
    return Optional.empty();
  }

  /** Rule 11. */
  boolean permits(int move) {
    return newest(move).isPresent()
        || (move == SsCommand.NOTHING
            && (!bound || (permits(SsCommand.UP) && permits(SsCommand.DOWN))));
  }
}
