package io.ulsync.oracle.usts;

import io.ulsync.oracle.BandListener;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Range;
import io.ulsync.oracle.Rule;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.internal.Moves;
import io.ulsync.oracle.internal.StepMeter;
import io.ulsync.oracle.internal.TickJudge;
import io.ulsync.oracle.internal.Track;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks each frame's change of advance and power against what the frame before carried. */
final class UstsJudge extends TickJudge {
  private final UstsPlan plan;
  private final Track track;
  private final StepMeter meter;
  private final Moves moves = new Moves();
  private int nextMessage;
  private int nextField;
  private long power = Trace.MISSING;
  private long smallestStep = Long.MAX_VALUE;

  /** What one frame carried; {@code tab} is 1 to advance, -1 to delay, or 0. */
  private record Frame(int sfn, UstsPlan.@Nullable FachMessage message, String bits, int tab) {
    int powerSteps() {
      return 2 * (int) bits.chars().filter(bit -> bit == '1').count() - bits.length() - tab;
    }

    List<String> commands() {
      List<String> commands = new ArrayList<>();
      if (message != null) {
        commands.add("FACH message " + message.eighths() + "/8 chip at SFN " + sfn);
      }
      if (!bits.isEmpty()) {
        commands.add(
            "TPC bits %s at SFN %s (%s)"
                .formatted(bits, sfn, tab == 0 ? "no TAB" : "the last is the TAB"));
      }
      return commands;
    }
  }

  UstsJudge(UstsPlan plan, Declarations declarations, BandListener permitted) {
    super(plan, plan.expected(), UstsLoop.terms(plan, declarations), declarations, permitted);
    this.plan = plan;
    track = new Track("advance", declarations.uncertainty(), permitted);
    meter = new StepMeter(1, declarations);
  }

  @Override
  protected void judgeTick(int tick, long[] readings) {
    Frame before = frame(tick - 1);
    for (int column = 0; column < readings.length; column++) {
      if (readings[column] == Trace.MISSING) {
        tally.missing("the " + plan.columns().get(column).name(), tick);
      }
    }
    judgeAdvance(tick, before, readings[0]);
    long was = power;
    long now = readings[1];
    if (was != Trace.MISSING && now != Trace.MISSING && now != was + before.powerSteps()) {
      tally.violation(
          UstsRules.SEPARATION,
          () ->
              tally.at(
                  "power",
                  tick,
                  "changed by " + (now - was) + " steps",
                  Integer.toString(before.powerSteps()),
                  before.commands(),
                  UstsRules.SEPARATION));
    }
    power = now == Trace.MISSING && was != Trace.MISSING ? was + before.powerSteps() : now;
  }

  private Frame frame(int tick) {
    UstsPlan.FachMessage message = null;
    if (nextMessage < plan.messages().size() && plan.messages().get(nextMessage).tick() == tick) {
      message = plan.messages().get(nextMessage++);
    }
    String bits = "";
    if (nextField < plan.fields().size() && plan.fields().get(nextField).tick() <= tick) {
      UstsPlan.TpcField field = plan.fields().get(nextField);
      bits = field.frame(tick);
      nextField += tick == field.tick() + field.count() - 1 ? 1 : 0;
    }
    int lastBit = bits.endsWith("1") ? 1 : -1;
    return new Frame(
        plan.counterAt(tick),
        message,
        bits,
        bits.isEmpty() || !plan.carriesTab(tick) ? 0 : lastBit);
  }

  private void judgeAdvance(int tick, Frame before, long reading) {
    Range step = declarations.stepTolerance().times(before.tab());
    UstsPlan.FachMessage message = before.message();
    long jump = message == null ? 0 : message.eighths() * Chips.UNITS_PER_EIGHTH;
    long slack = message == null ? 0 : declarations.fachTolerance().units();
    if (before.tab() != 0) {
      smallestStep = Math.min(smallestStep, declarations.stepTolerance().low().units());
    }
    if (jump != 0) {
      smallestStep = Math.min(smallestStep, Math.abs(jump));
    }
    moves.clear();
    moves.add(step.low().units() + jump - slack, step.high().units() + jump + slack);
    boolean fits = track.advance(tick, moves, reading);
    if (!fits) {
      Rule byBits =
          before.tab() == 0 && !before.bits().isEmpty() ? UstsRules.SEPARATION : UstsRules.TRACKING;
      Rule rule = message == null ? byBits : UstsRules.INITIAL;
      tally.violation(
          rule,
          () ->
              tally.at(
                  "advance", tick, track.seen(moves), moves.toString(), before.commands(), rule));
    }
    if (track.move() != Trace.MISSING) {
      tally.tested();
    }
    if (message == null && before.tab() != 0) {
      meter.step(0, before.tab(), track);
    } else if (message != null || !fits) {
      meter.interrupt(0);
    }
  }

  @Override
  protected void conclude(Map<String, Long> values) {
    UstsCodes codes = plan.codes();
    judgeCode(values.get("scrambling"), "The scrambling code", codes.scrambling());
    judgeCode(values.get("dpcch"), "The DPCCH code", codes.dpcch().index());
    judgeCode(values.get("sf"), "The DPDCH spreading factor", codes.dpdch().sf());
    judgeCode(values.get("dpdch"), "The DPDCH code", codes.dpdch().index());
    tally.needsResolution(smallestStep, declarations.uncertainty());
    meter.report(tally, size -> "TAB");
  }

  private void judgeCode(@Nullable Long used, String name, int given) {
    if (used == null) {
      tally.missing(name, -1);
    } else if (used != given) {
      tally.violation(name, "is " + used, given + ", which the cell gave", UstsRules.CODES);
    } else {
      tally.tested();
    }
  }
}
