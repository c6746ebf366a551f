package io.ulsync.oracle.ss;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Finding;
import io.ulsync.oracle.Rule;
import io.ulsync.oracle.internal.Moves;
import io.ulsync.oracle.internal.Tally;
import io.ulsync.oracle.internal.Track;
import io.ulsync.oracle.internal.ss.MoveBits;
import io.ulsync.oracle.internal.ss.SsRules;
import java.util.List;
import java.util.stream.Collectors;

/** Puts an SS violation into words, and finds the rule that it breaks. */
record SlotFindings(Declarations declarations, Window window, Tally tally) {
  Finding intrusion(int tick, int ts) {
    String given =
        window.config().uplinkSlots().stream()
            .map(slot -> "TS" + slot)
            .collect(Collectors.joining(", "));
    return tally.at(
        "TS" + ts,
        tick,
        "was sent, but is not allocated",
        "bursts in " + given + " only",
        List.of(),
        SsRules.ALLOCATION);
  }

  Finding passedEnd(int tick, int ts, long reading, int stop) {
    return tally.at(
        "TS" + ts,
        tick,
        "is at "
            + new Chips(reading)
            + " chips, past the level at which a step was left out or cut short "
            + tally.where(stop),
        "every step in full, but at one level on each side that the advance never passes",
        List.of(),
        SsRules.ENDS);
  }

  Finding wrongMove(int tick, int ts, Track track, Moves moves) {
    SsConfig config = window.config();
    String since = config.tick() == 0 ? "" : " since tick " + config.tick();
    List<String> commands = window.describe(ts);
    if (!window.updates()) {
      return tally.at(
          "TS" + ts,
          tick,
          track.seen(moves),
          moves + " (no update is due, M = " + config.m() + since + ")",
          commands,
          SsRules.PERIOD);
    }
    Rule rule = rule(ts, track, moves);
    String why =
        switch (window.moves(ts) & ~MoveBits.STILL) {
          case MoveBits.UP -> "up";
          case MoveBits.DOWN -> "down";
          case 0 -> commands.isEmpty() ? "no command for this slot" : "do nothing";
          default -> "up and down";
        };
    String how =
        rule.equals(SsRules.COMBINING) ? " by " + declarations.asMap().get("combining") : "";
    return tally.at(
        "TS" + ts,
        tick,
        track.seen(moves),
        moves + " (" + why + how + ", k = " + config.k() + since + ")",
        commands,
        rule);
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
