package io.ulsync.oracle.ss;

import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.internal.ss.Association;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Makes periods whose outcome hangs on one symbol. Commands that agree cannot show that a UE loses
 * a symbol, since the others for the same slot stand in for it.
 */
final class DecidingVotes {
  private final SsConfig config;
  private final Association association;
  private final List<List<Command>> rows = new ArrayList<>();
  private final int firstSfn;

  /** What the other symbols of the voter's slot say. Each way of combining needs one of these. */
  private enum Others {
    /** For a sum, a preference, and the newest or oldest. */
    ABSTAIN,
    /** For a majority: as many say up as down. */
    TIE,
    /** For unanimity: all agree, and the voter abstains. */
    AGREE
  }

  private DecidingVotes(SsConfig config, int firstSfn) {
    this.config = config;
    this.firstSfn = firstSfn;
    association = config.association();
  }

  /** One row per sub-frame from {@code sfn} on, with a command for each SSpos. */
  static List<List<Command>> rows(SsConfig config, int sfn) {
    DecidingVotes votes = new DecidingVotes(config, sfn);
    int symbols = votes.association.symbols();
    while (votes.sfn(0) % config.m() != 0) {
      votes.rows.add(Collections.nCopies(symbols, Command.NOTHING));
    }
    int voters = symbols * config.m();
    // Up and down alternate, so that the slots stay near where they began.
    for (int voter = 0; voter < voters; voter++) {
      votes.period(voter, Command.UP, Others.ABSTAIN);
      votes.period(voter, Command.DOWN, Others.ABSTAIN);
    }
    for (Others others : List.of(Others.TIE, Others.AGREE)) {
      for (int voter = 0; voter < voters; voter++) {
        votes.period(voter, voter % 2 == 0 ? Command.UP : Command.DOWN, others);
      }
    }
    return votes.rows;
  }

  private int sfn(int ahead) {
    return (firstSfn + rows.size() + ahead) % Procedure.SS.wrap();
  }

  /** The slot that a symbol of the coming period controls. */
  private int slot(int index) {
    return association.slot(sfn(index / association.symbols()), index % association.symbols());
  }

  private void period(int voter, Command vote, Others others) {
    int symbols = association.symbols();
    int count = symbols * config.m();
    int[] fellows = IntStream.range(0, count).filter(i -> slot(i) == slot(voter)).toArray();
    int own = Arrays.binarySearch(fellows, voter);
    List<Command> period = new ArrayList<>(Collections.nCopies(count, Command.NOTHING));
    for (int i = 0; i < fellows.length; i++) {
      // A tie is made of neighbouring pairs, so it holds wherever the latency cuts the period.
      boolean paired = i / 2 != own / 2 && (i ^ 1) < fellows.length;
      Command tie = i % 2 == 0 ? Command.UP : Command.DOWN;
      period.set(
          fellows[i],
          switch (others) {
            case ABSTAIN -> Command.NOTHING;
            case TIE -> paired ? tie : Command.NOTHING;
            case AGREE -> vote;
          });
    }
    period.set(voter, others == Others.AGREE ? Command.NOTHING : vote);
    for (int from = 0; from < count; from += symbols) {
      rows.add(period.subList(from, from + symbols));
    }
  }
}
