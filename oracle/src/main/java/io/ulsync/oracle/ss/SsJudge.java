package io.ulsync.oracle.ss;

import io.ulsync.oracle.BandListener;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Range;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.internal.Moves;
import io.ulsync.oracle.internal.StepMeter;
import io.ulsync.oracle.internal.TickJudge;
import io.ulsync.oracle.internal.Track;
import io.ulsync.oracle.internal.ss.AdvanceEnds;
import io.ulsync.oracle.internal.ss.DeviationLimit;
import io.ulsync.oracle.internal.ss.MoveBits;
import io.ulsync.oracle.internal.ss.NearerEnds;
import io.ulsync.oracle.internal.ss.Realignment;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Fails a trace only if no conformant UE with these declarations could have produced it. */
final class SsJudge extends TickJudge {
  private final SsPlan plan;
  private final Window window;
  private final DeviationLimit deviation;
  private final Realignment realignment;
  private final AdvanceEnds ends;
  private final NearerEnds nearerEnds;
  private final SlotFindings findings;
  private final StepMeter meter;
  private final Moves moves = new Moves();
  private final Track[] tracks;
  private final boolean[] allocated = new boolean[6];
  private final boolean[] intruding = new boolean[6];
  private final int commandsEnd;
  private final long shortest;
  private final long longest;
  private final long slack;

  /**
   * Of the present slot's steps, those that rule 14 lets it cut short, and those that an end may.
   */
  private int atLimit;

  private int atEnd;

  /**
   * In this tick: whether any slot has stepped, and whether an update would have had to move one.
   */
  private boolean tickStepped;

  private boolean tickPressed;
  private int everAsked;
  private boolean heldBack;
  private boolean stepped;
  private boolean movedWrongly;

  SsJudge(SsPlan plan, Declarations declarations, BandListener bands) {
    super(plan, plan.expected(), SsLoop.terms(plan, declarations), declarations, bands);
    this.plan = plan;
    window = new Window(plan, declarations);
    deviation = new DeviationLimit(declarations);
    realignment = new Realignment(declarations);
    ends = AdvanceEnds.of(declarations);
    nearerEnds = new NearerEnds(declarations);
    findings = new SlotFindings(plan, declarations, window, tally);
    meter = new StepMeter(6, declarations, declarations.drift());
    tracks =
        plan.columns().stream()
            .map(c -> new Track(c.name(), declarations.uncertainty(), declarations.drift(), bands))
            .toArray(Track[]::new);
    commandsEnd =
        plan.transmissions().stream().mapToInt(Transmission::end).max().orElse(plan.ticks());
    shortest = declarations.stepTolerance().low().units();
    longest = declarations.stepTolerance().high().units();
    slack = 2 * declarations.uncertainty().units() + declarations.drift().units();
  }

  /** Whether any violation so far was a move, and not the lack of one. */
  boolean movedWrongly() {
    return movedWrongly;
  }

  /** The undeclared {@code advance-range} that would lift every violation so far, if any would. */
  Optional<Range> nearerEnds() {
    return nearerEnds.range(violations());
  }

  @Override
  protected void judgeTick(int tick, long[] readings) {
    window.advance(tick);
    if (window.config().tick() == tick) {
      List<Integer> uplink = window.config().uplinkSlots();
      deviation.allocate(uplink.stream().mapToInt(Integer::intValue).toArray());
      realignment.allocate(tick, uplink, tracks);
      for (int ts = 1; ts <= 6; ts++) {
        allocated[ts - 1] = uplink.contains(ts);
      }
    }
    for (int ts = 1; ts <= 6; ts++) {
      if (allocated[ts - 1]) {
        judgeSlot(tick, ts, readings[ts - 1]);
      } else {
        judgeSilence(tick, ts, readings[ts - 1] != Trace.MISSING);
      }
    }
    deviation.remember(readings);
    window.observe(tick, tickStepped, tickPressed);
    tickStepped = false;
    tickPressed = false;
  }

  private void judgeSilence(int tick, int ts, boolean sent) {
    tracks[ts - 1].forget();
    meter.interrupt(ts - 1);
    if (sent && !intruding[ts - 1]) {
      findings.intrusion(tick, ts);
    }
    intruding[ts - 1] = sent;
  }

  private void judgeSlot(int tick, int ts, long reading) {
    intruding[ts - 1] = false;
    if (reading == Trace.MISSING) {
      tally.missing(plan.columns().get(ts - 1).name(), tick);
    }
    Track track = tracks[ts - 1];
    int ifUpdated = window.moves(ts);
    int asked = window.mayWait() ? ifUpdated | MoveBits.STILL : ifUpdated;
    int sizes = window.stepSizes();
    int largestK = 31 - Integer.numberOfLeadingZeros(sizes);
    long reach = largestK * longest;
    collect(ts, asked, sizes, largestK);
    if (realignment.at(tick) && track.known()) {
      realignment.addTo(moves, track, asked == MoveBits.STILL ? 0 : reach);
    }
    long lowest = track.edge(-1);
    long highest = track.edge(1);
    boolean fits = track.advance(tick, moves, reading);
    if (fits) {
      nearerEnds.fits(track.move());
    } else {
      findings.wrongMove(tick, ts, track, moves);
      movedWrongly |= track.move() != Trace.MISSING && Math.abs(track.move()) > slack;
      nearerEnds.violates(tick, track, asked, reach);
    }
    if (track.move() != Trace.MISSING && !realignment.at(tick)) {
      tickStepped |= Math.abs(track.move()) > slack;
      tickPressed |= (ifUpdated & MoveBits.STILL) == 0 && (atLimit | atEnd) == 0;
    }
    long cut = track.cutShort();
    if (cut != 0) {
      ends.stopped(Long.signum(cut), cut + (cut > 0 ? highest : lowest), tick);
    }
    if (reading != Trace.MISSING) {
      checkEnds(tick, ts, reading);
    }
    account(tick, ts, asked, sizes, fits);
  }

  /** Fills {@link #moves} with what the slot may do in this tick. */
  private void collect(int ts, int asked, int sizes, int largestK) {
    moves.clear();
    atLimit = 0;
    atEnd = 0;
    Track track = tracks[ts - 1];
    for (int sign = 1; sign >= -1; sign -= 2) {
      if ((asked & MoveBits.of(sign)) == 0) {
        continue;
      }
      for (int rest = sizes; rest != 0; rest &= rest - 1) {
        long k = sign * (long) Integer.numberOfTrailingZeros(rest);
        moves.add(Math.min(k * shortest, k * longest), Math.max(k * shortest, k * longest));
      }
      long reach = longest * sign * largestK;
      atLimit |= deviation.maySkip(ts, sign, largestK) ? MoveBits.of(sign) : 0;
      atEnd |=
          track.known() && ends.mayStop(sign, track.edge(sign) + reach) ? MoveBits.of(sign) : 0;
      if (((atLimit | atEnd) & MoveBits.of(sign)) != 0) {
        moves.addPart(reach, (atLimit & MoveBits.of(sign)) == 0);
      }
    }
    if ((asked & MoveBits.STILL) != 0) {
      moves.add(0, 0);
    }
  }

  private void checkEnds(int tick, int ts, long reading) {
    nearerEnds.read(reading);
    int stop = ends.passes(reading);
    if (stop >= 0) {
      findings.passedEnd(tick, ts, reading, stop);
    }
  }

  /** Notes what a slot's tick has tested and measured. */
  private void account(int tick, int ts, int asked, int sizes, boolean fits) {
    Track track = tracks[ts - 1];
    long move = track.move();
    if (move != Trace.MISSING) {
      // The quiet tail only lets the last commands act: by itself it is no test.
      if (asked != MoveBits.ANY && window.reachesBefore(commandsEnd)) {
        tally.tested();
      }
      boolean whole = Math.abs(move) + slack >= Integer.numberOfTrailingZeros(sizes) * shortest;
      stepped |= whole;
      everAsked |= window.sent(ts) & ~MoveBits.STILL;
      heldBack |= track.cutShort() != 0;
      if (atEnd != 0 && (!whole || track.cutShort() != 0)) {
        obstruct(ts - 1, track.cutShort() != 0);
      }
    }
    int steps = asked & ~MoveBits.STILL;
    boolean onlyWholeSteps = (atLimit | atEnd) == 0 && !realignment.at(tick);
    if ((steps == MoveBits.UP || steps == MoveBits.DOWN)
        && Integer.bitCount(sizes) == 1
        && onlyWholeSteps) {
      meter.step(ts - 1, (steps == MoveBits.UP ? 1 : -1) * window.config().k(), track);
    } else if (steps != 0 || !fits || !onlyWholeSteps) {
      meter.interrupt(ts - 1);
    }
  }

  @Override
  protected void conclude(Map<String, Long> values) {
    int smallestK = plan.configs().stream().mapToInt(SsConfig::k).min().orElseThrow();
    tally.needsResolution(smallestK * shortest, declarations.uncertainty());
    if (2 * slack >= smallestK * shortest) {
      tally.doubt(
          ReasonCode.CLOCK_ERROR_TOO_LARGE,
          declarations.clockError().toPlainString(),
          declarations.drift());
    }
    if (heldBack && !stepped && Integer.bitCount(everAsked) == 1) {
      tally.doubt(ReasonCode.END_BLOCKED_STEPS);
    }
    if (plan.commands() instanceof RecordedCall) {
      CallCoverage coverage = CallCoverage.of(plan, declarations);
      coverage.shortfall(stepped).ifPresent(tally::doubt);
      tally.remark(coverage.describe(violations() > 0));
    }
    meter.report(tally, k -> "k = " + k);
  }
}
