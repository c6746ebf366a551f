package io.ulsync.emulator.ss;

import io.ulsync.emulator.settings.SsChoices;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * The commands for one uplink slot at one update, oldest first.
 *
 * @param heeded those that this UE takes into account
 * @param permitted the binding and the optional ones (rule 10)
 * @param bound whether any is binding
 */
public record Ballot(List<SsCommand> heeded, List<SsCommand> permitted, boolean bound) {
  public int votes(int move) {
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

  /** Rule 11. */
  public int move(SsChoices.Combining combining, SplittableRandom random) {
    int count = heeded.size();
    int ups = votes(SsCommand.UP);
    int downs = votes(SsCommand.DOWN);
    int lead = Integer.signum(ups - downs);
    return switch (combining) {
      case MAJORITY -> Math.max(ups, downs) > count - ups - downs ? lead : SsCommand.NOTHING;
      case SUM -> lead;
      case NEWEST -> follow(count - 1);
      case OLDEST -> follow(0);
      case UNANIMOUS -> Math.max(ups, downs) == count ? lead : SsCommand.NOTHING;
      case RANDOM -> follow(random.nextInt(Math.max(count, 1)));
      case PREFER_UP -> prefer(SsCommand.UP);
      case PREFER_DOWN -> prefer(SsCommand.DOWN);
      case PREFER_STILL -> prefer(SsCommand.NOTHING);
    };
  }

  private int follow(int index) {
    return heeded.isEmpty() ? SsCommand.NOTHING : heeded.get(index).move();
  }

  private int prefer(int move) {
    return permits(move) ? move : follow(heeded.size() - 1);
  }
}
