package io.ulsync.oracle.usts;

import io.ulsync.oracle.BandListener;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Range;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Rule;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.choice.FrameDelay;
import io.ulsync.oracle.internal.Moves;
import io.ulsync.oracle.internal.StepMeter;
import io.ulsync.oracle.internal.Tally;
import io.ulsync.oracle.internal.Track;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Checks the advance against the FACH messages and TABs (rules USTS-1, USTS-2 and USTS-5). A
 * command waits for the UE's delay. If that is a range, the UE may have made any part of the move
 * within it.
 */
final class AdvanceCheck {
  private static final String SERIES = "advance";

  private final UstsTiming timing;
  private final Declarations declarations;
  private final Tally tally;
  private final BandListener bands;
  private final Track track;
  private final StepMeter meter;
  private final Moves moves = new Moves();
  private final List<Pending> pending = new ArrayList<>();
  private long smallestStep = Long.MAX_VALUE;
  private boolean tabWasDue;
  private boolean hadMessage;

  // The present tick: its reading, and the limits of the moves that are under way in it.
  private long reading;
  private long partLow;
  private long partHigh;

  /**
   * A command that has not had to act yet. It may from tick {@code from}, and must by {@code to}.
   */
  private record Pending(UstsFrame frame, boolean isTab, int from, int to, Range move) {
    Pending(UstsFrame frame, boolean isTab, FrameDelay delay, Range move) {
      this(frame, isTab, frame.tick() + delay.least(), frame.tick() + delay.most(), move);
    }

    /** The same command for a UE that need not heed it. */
    Pending optional() {
      return new Pending(
          frame,
          isTab,
          from,
          to,
          Range.ofUnits(Math.min(0, move.low().units()), Math.max(0, move.high().units())));
    }

    String text() {
      return (isTab ? frame.bitsText() : frame.messageText()).orElseThrow();
    }
  }

  AdvanceCheck(UstsTiming timing, Declarations declarations, Tally tally, BandListener bands) {
    this.timing = timing;
    this.declarations = declarations;
    this.tally = tally;
    this.bands = bands;
    track = new Track(SERIES, declarations.uncertainty(), this::draw);
    meter = new StepMeter(1, declarations);
  }

  private void draw(String series, int tick, long settled, long low, long high) {
    boolean known = low != Trace.MISSING;
    bands.sample(
        series, tick, reading, known ? low + partLow : low, known ? high + partHigh : high);
  }

  /** Takes the commands of a frame. {@code tracking} is whether the UE must heed its TAB. */
  void receive(UstsFrame frame, boolean tracking) {
    UstsPlan.FachMessage message = frame.message();
    if (message != null) {
      if (pending.stream().anyMatch(waiting -> !waiting.isTab())) {
        // The UE may replace a message that still waits by the newer one.
        pending.replaceAll(waiting -> waiting.isTab() ? waiting : waiting.optional());
        tally.doubt(
            ReasonCode.WAITS_TOO_SHORT, "a FACH message comes before the one before it has acted");
      }
      hadMessage = true;
      long jump = message.eighths() * Chips.UNITS_PER_EIGHTH;
      long slack = declarations.fachTolerance().units();
      pending.add(
          new Pending(frame, false, timing.fachDelay(), Range.ofUnits(jump - slack, jump + slack)));
      smallestStep = jump == 0 ? smallestStep : Math.min(smallestStep, Math.abs(jump));
    }
    if (frame.tab() != 0) {
      Pending step =
          new Pending(
              frame, true, timing.tabDelay(), declarations.stepTolerance().times(frame.tab()));
      // A UE that waits for its first message may begin to track at any time while that is on its
      // way.
      if (tracking || hadMessage) {
        pending.add(tracking ? step : step.optional());
      }
      smallestStep = Math.min(smallestStep, declarations.stepTolerance().low().units());
      if (!tracking) {
        tally.doubt(
            ReasonCode.WAITS_TOO_SHORT, "a TAB comes before the first FACH message has acted");
      }
    }
  }

  void judge(int tick, UstsFrame before, long advance) {
    List<Pending> active = pending.stream().filter(command -> command.from() <= tick).toList();
    pending.removeIf(command -> command.to() == tick);
    reading = advance;
    permit(tick, active);
    boolean settled = partLow == 0 && partHigh == 0;
    boolean known = track.known();
    // The track follows the advance without the moves that are under way.
    boolean fits = track.advance(tick, moves, settled ? reading : Trace.MISSING);
    if (!fits) {
      violation(tick, before, active, () -> track.seen(moves), moves::toString);
    } else if (!settled && known && reading != Trace.MISSING) {
      Range band = Range.ofUnits(track.edge(-1) + partLow, track.edge(1) + partHigh);
      if (!band.admits(reading, declarations.uncertainty().units())) {
        violation(
            tick,
            before,
            active,
            () -> "is at " + new Chips(reading).signed() + " chip",
            band::toString);
      }
    }
    if (known && settled && reading != Trace.MISSING) {
      tally.tested();
    }
    if (active.size() == 1 && active.get(0).isTab()) {
      meter.step(0, active.get(0).frame().tab(), track);
    } else if (!active.isEmpty() || !fits) {
      meter.interrupt(0);
    }
  }

  /** Adds up the moves that end in this tick, and apart from them those that may be under way. */
  private void permit(int tick, List<Pending> active) {
    long low = 0;
    long high = 0;
    partLow = 0;
    partHigh = 0;
    for (Pending command : active) {
      if (command.to() == tick) {
        tabWasDue |= command.isTab();
        low += command.move().low().units();
        high += command.move().high().units();
      } else {
        partLow += command.optional().move().low().units();
        partHigh += command.optional().move().high().units();
      }
    }
    moves.clear();
    moves.add(low, high);
  }

  private void violation(
      int tick,
      UstsFrame before,
      List<Pending> active,
      Supplier<String> seen,
      Supplier<String> permitted) {
    Rule commanded =
        active.stream().allMatch(Pending::isTab) ? UstsRules.TRACKING : UstsRules.INITIAL;
    Rule rule = active.isEmpty() ? UstsRules.STILL : commanded;
    tally.violation(
        rule,
        () ->
            tally.at(
                SERIES,
                tick,
                seen.get(),
                permitted.get(),
                active.isEmpty() ? before.commands() : active.stream().map(Pending::text).toList(),
                rule));
  }

  void conclude() {
    if (pending.stream().anyMatch(command -> !command.isTab())) {
      tally.doubt(ReasonCode.WAITS_TOO_SHORT, "the test ends before a FACH message has acted");
    } else if (!pending.isEmpty() && !tabWasDue) {
      tally.doubt(ReasonCode.WAITS_TOO_SHORT, "the test ends before any TAB has acted");
    }
    tally.needsResolution(smallestStep, declarations.uncertainty());
    meter.report(tally, size -> "TAB");
  }
}
