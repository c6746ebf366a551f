package io.ulsync.oracle.ss;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Rule;
import io.ulsync.oracle.internal.Moves;
import io.ulsync.oracle.internal.Tally;
import io.ulsync.oracle.internal.Track;
import io.ulsync.oracle.internal.ss.MoveBits;
import io.ulsync.oracle.internal.ss.SsRules;
import io.ulsync.oracle.text.Prose;
import java.util.List;

/** Finds the rule that an SS violation breaks, puts it into words and adds it to the tally. */
final class SlotFindings {
  private final SsPlan plan;
  private final Declarations declarations;
  private final Window window;
  private final Tally tally;
  private boolean wrongInFirstConfig;

  SlotFindings(SsPlan plan, Declarations declarations, Window window, Tally tally) {
    this.plan = plan;
    this.declarations = declarations;
    this.window = window;
    this.tally = tally;
  }

  void intrusion(int tick, int ts) {
    tally.violation(
        SsRules.ALLOCATION,
        () ->
            tally.at(
                "TS" + ts,
                tick,
                "was sent, but is not allocated",
                "bursts in " + Prose.slots(window.config().uplinkSlots()) + " only",
                List.of(),
                SsRules.ALLOCATION));
  }

  void passedEnd(int tick, int ts, long reading, int stop) {
    tally.violation(
        SsRules.ENDS,
        () ->
            tally.at(
                "TS" + ts,
                tick,
                "is at "
                    + new Chips(reading)
                    + " chips, past the level at which a step was left out or cut short "
                    + tally.where(stop),
                "every step in full, but at one level on each side that the advance never passes",
                List.of(),
                SsRules.ENDS));
  }

  void wrongMove(int tick, int ts, Track track, Moves moves) {
    Rule rule = window.updates() ? rule(ts, track, moves) : SsRules.PERIOD;
    tally.violation(
        rule,
        () -> {
          List<String> commands = window.describe(ts);
          return tally.at(
              "TS" + ts,
              tick,
              track.seen(moves),
              moves + " (" + why(ts, rule, commands) + ")",
              commands,
              rule);
        });
    if (window.config().tick() == 0) {
      wrongInFirstConfig = true;
    } else if (!wrongInFirstConfig
        && (!rule.equals(SsRules.STEP)
            || (!track.accumulated(moves) && fitsEarlierK(track.move())))) {
      // The UE went wrong only after a reconfiguration. If that was in the size of a step, the step
      // is that of an old k.
      tally.broken(SsRules.RECONFIGURATION);
    }
  }

  private boolean fitsEarlierK(long move) {
    return plan.configs().stream()
        .filter(earlier -> earlier.tick() < window.config().tick())
        .anyMatch(
            earlier ->
                declarations
                    .stepTolerance()
                    .times(earlier.k())
                    .admits(Math.abs(move), 2 * declarations.uncertainty().units()));
  }

  private String why(int ts, Rule rule, List<String> commands) {
    SsConfig config = window.config();
    String since = config.tick() == 0 ? "" : " since tick " + config.tick();
    if (!window.updates()) {
      return "no update is due, M = " + config.m() + since;
    }
    String told =
        switch (window.moves(ts) & ~MoveBits.STILL) {
          case MoveBits.UP -> "up";
          case MoveBits.DOWN -> "down";
          case 0 -> commands.isEmpty() ? "no command for this slot" : "do nothing";
          default -> "up and down";
        };
    String how =
        rule.equals(SsRules.COMBINING) ? " by " + Declaration.COMBINING.text(declarations) : "";
    return told + how + ", k = " + config.k() + since;
  }

  private Rule rule(int ts, Track track, Moves moves) {
    if (track.accumulated(moves)) {
      return SsRules.STEP;
    }
    long move = track.move();
    int made =
        MoveBits.of(
            Math.abs(move) > 2 * declarations.uncertainty().units() ? Long.signum(move) : 0);
    if (made != MoveBits.STILL && (window.moves(ts) & made) != 0) {
      return SsRules.STEP;
    }
    return (window.moves(ts) & made) == 0 && window.anyCombiningGives(ts, made)
        ? SsRules.COMBINING
        : SsRules.ASSOCIATION;
  }
}
