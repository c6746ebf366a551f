package io.ulsync.emulator;

import java.util.SplittableRandom;

/** The ways to make one move out of several commands (SS rule 11). */
enum Combining {
  /** The most frequent command; still on a tie. */
  MAJORITY,
  /** The sign of ups minus downs. */
  SUM,
  NEWEST,
  OLDEST,
  UNANIMOUS,
  RANDOM,
  PREFER_UP,
  PREFER_DOWN,
  PREFER_STILL;

  int move(Ballot ballot, SplittableRandom random) {
    int count = ballot.heeded().size();
    int ups = ballot.votes(SsCommand.UP);
    int downs = ballot.votes(SsCommand.DOWN);
    int lead = Integer.signum(ups - downs);
    return switch (this) {
      case MAJORITY -> Math.max(ups, downs) > count - ups - downs ? lead : SsCommand.NOTHING;
      case SUM -> lead;
      case NEWEST -> follow(ballot, count - 1);
      case OLDEST -> follow(ballot, 0);
      case UNANIMOUS -> Math.max(ups, downs) == count ? lead : SsCommand.NOTHING;
      case RANDOM -> follow(ballot, random.nextInt(Math.max(count, 1)));
      case PREFER_UP -> prefer(ballot, SsCommand.UP);
      case PREFER_DOWN -> prefer(ballot, SsCommand.DOWN);
      case PREFER_STILL -> prefer(ballot, SsCommand.NOTHING);
    };
  }

  private static int follow(Ballot ballot, int index) {
    return ballot.heeded().isEmpty() ? SsCommand.NOTHING : ballot.heeded().get(index).move();
  }

  private static int prefer(Ballot ballot, int move) {
    return ballot.permits(move) ? move : follow(ballot, ballot.heeded().size() - 1);
  }
}
