package io.ulsync.oracle.ss;

import io.ulsync.oracle.BandListener;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Finding;
import io.ulsync.oracle.Rule;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.internal.Moves;
import io.ulsync.oracle.internal.StepMeter;
import io.ulsync.oracle.internal.TickJudge;
import io.ulsync.oracle.internal.Track;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Fails a trace only if no conformant UE could have produced it. */
final class SsJudge extends TickJudge {
  private final SsPlan plan;
  private final Window window;
  private final DeviationLimit deviation;
  private final StepMeter meter;
  private final Moves moves = new Moves();
  private final Track[] tracks;
  private final boolean[] allocated = new boolean[6];
  private final boolean[] intruding = new boolean[6];
  private final int commandsEnd;

  SsJudge(SsPlan plan, Declarations declarations, BandListener bands) {
    super(plan, plan.expected(), SsLoop.terms(plan, declarations), declarations, bands);
    this.plan = plan;
    window = new Window(plan, declarations);
    deviation = new DeviationLimit(declarations);
    meter = new StepMeter(6, declarations);
    tracks =
        plan.columns().stream()
            .map(c -> new Track(c.name(), declarations.uncertainty(), bands))
            .toArray(Track[]::new);
    commandsEnd =
        plan.transmissions().stream().mapToInt(Transmission::end).max().orElse(plan.ticks());
  }

  @Override
  protected void judgeTick(int tick, long[] readings) {
    window.advance(tick);
    if (window.config().tick() == tick) {
      List<Integer> uplink = window.config().uplinkSlots();
      deviation.allocate(uplink.stream().mapToInt(Integer::intValue).toArray());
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
  }

  private void judgeSilence(int tick, int ts, boolean sent) {
    tracks[ts - 1].forget();
    meter.interrupt(ts - 1);
    if (sent && !intruding[ts - 1]) {
      String given =
          window.config().uplinkSlots().stream()
              .map(slot -> "TS" + slot)
              .collect(Collectors.joining(", "));
      tally.violation(
          () ->
              tally.at(
                  "TS" + ts,
                  tick,
                  "was sent, but is not allocated",
                  "bursts in " + given + " only",
                  List.of(),
                  SsRules.ALLOCATION));
    }
    intruding[ts - 1] = sent;
  }

  private void judgeSlot(int tick, int ts, long reading) {
    intruding[ts - 1] = false;
    if (reading == Trace.MISSING) {
      tally.missing(plan.columns().get(ts - 1).name(), tick);
    }
    int sizes = window.stepSizes();
    int permitted = permitted(ts, sizes);
    collect(permitted, sizes);
    Track track = tracks[ts - 1];
    boolean fits = track.advance(tick, moves, reading);
    if (!fits) {
      tally.violation(() -> finding(tick, ts, permitted));
    }
    // The quiet tail only lets the last commands act: by itself it is no test.
    if (permitted != Window.ANY
        && track.move() != Trace.MISSING
        && window.reachesBefore(commandsEnd)) {
      tally.tested();
    }
    int steps = permitted & ~Window.STILL;
    if ((steps == Window.UP || steps == Window.DOWN) && Integer.bitCount(sizes) == 1) {
      meter.step(ts - 1, (steps == Window.UP ? 1 : -1) * window.config().k(), track);
    } else if (steps != 0 || !fits) {
      meter.interrupt(ts - 1);
    }
  }

  private int permitted(int ts, int sizes) {
    int permitted = window.moves(ts);
    if ((permitted & Window.STILL) != 0) {
      return permitted;
    }
    int largestK = 31 - Integer.numberOfLeadingZeros(sizes);
    return deviation.maySkip(ts, permitted == Window.UP ? 1 : -1, largestK)
        ? permitted | Window.STILL
        : permitted;
  }

  private void collect(int permitted, int sizes) {
    long low = declarations.stepTolerance().low().units();
    long high = declarations.stepTolerance().high().units();
    moves.clear();
    for (int rest = sizes; rest != 0; rest &= rest - 1) {
      int k = Integer.numberOfTrailingZeros(rest);
      if ((permitted & Window.UP) != 0) {
        moves.add(k * low, k * high);
      }
      if ((permitted & Window.DOWN) != 0) {
        moves.add(-k * high, -k * low);
      }
    }
    if ((permitted & Window.STILL) != 0) {
      moves.add(0, 0);
    }
  }

  private Finding finding(int tick, int ts, int permitted) {
    Track track = tracks[ts - 1];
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
    int asked = window.moves(ts) & ~Window.STILL;
    String why =
        switch (asked) {
          case Window.UP -> "up";
          case Window.DOWN -> "down";
          case 0 -> commands.isEmpty() ? "no command for this slot" : "do nothing";
          default -> "up and down";
        };
    long move = track.move();
    boolean rightWay =
        Math.abs(move) > 2 * declarations.uncertainty().units()
            && (permitted & (move > 0 ? Window.UP : Window.DOWN)) != 0;
    Rule rule = rightWay || track.accumulated(moves) ? SsRules.STEP : SsRules.ASSOCIATION;
    return tally.at(
        "TS" + ts,
        tick,
        track.seen(moves),
        moves + " (" + why + ", k = " + config.k() + since + ")",
        commands,
        rule);
  }

  @Override
  protected void conclude(Map<String, Long> values) {
    int smallestK = plan.configs().stream().mapToInt(SsConfig::k).min().orElseThrow();
    tally.needsResolution(
        smallestK * declarations.stepTolerance().low().units(), declarations.uncertainty());
    meter.report(tally, k -> "k = " + k);
  }
}
