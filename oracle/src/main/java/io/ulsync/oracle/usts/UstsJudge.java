package io.ulsync.oracle.usts;

import io.ulsync.oracle.BandListener;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.internal.TickJudge;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads each frame as the UE under test does, and has its advance, its power and its codes checked.
 */
final class UstsJudge extends TickJudge {
  private final UstsPlan plan;
  private final AdvanceCheck advance;
  private final PowerCheck power;
  private final int tabParity;
  private final int trackingStart;
  private int nextMessage;
  private int nextField;

  UstsJudge(UstsPlan plan, Declarations declarations, BandListener permitted) {
    this(plan, UstsTiming.of(declarations), declarations, permitted);
  }

  /**
   * Claims count the moves of the UE that the plan is laid out for, so no other UE is held to them.
   */
  private UstsJudge(
      UstsPlan plan, UstsTiming timing, Declarations declarations, BandListener permitted) {
    super(
        plan,
        timing.suits(plan) ? plan.expected() : List.of(),
        UstsLoop.terms(plan, declarations),
        declarations,
        permitted);
    this.plan = plan;
    advance = new AdvanceCheck(timing, declarations, tally, permitted);
    power = new PowerCheck(timing, tally);
    tabParity = plan.tabParity(timing.phase());
    trackingStart = timing.trackingStart(plan);
    boolean hasLimits =
        plan.path() != null || plan.expected().stream().anyMatch(claim -> claim.limit() != null);
    if (hasLimits && !timing.suits(plan)) {
      tally.doubt(ReasonCode.WAITS_TOO_SHORT, "its limits are for a UE with another timing");
    }
  }

  @Override
  protected void judgeTick(int tick, long[] readings) {
    for (int column = 0; column < readings.length; column++) {
      if (readings[column] == Trace.MISSING) {
        tally.missing("the " + plan.columns().get(column).name(), tick);
      }
    }
    UstsFrame before = frame(tick - 1);
    boolean tracking = before.tick() >= trackingStart;
    if (!tracking && !before.bits().isEmpty()) {
      power.forget();
    }
    advance.receive(before, tracking);
    advance.judge(tick, before, readings[0]);
    power.judge(tick, before, readings[1]);
  }

  private UstsFrame frame(int tick) {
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
    return new UstsFrame(
        tick,
        plan.counterAt(tick),
        message,
        bits,
        bits.isEmpty() || tick % 2 != tabParity ? 0 : lastBit);
  }

  @Override
  protected void conclude(Map<String, Long> values) {
    UstsCodes codes = plan.lastCodes();
    judgeCode(values.get("scrambling"), "The scrambling code", codes.scrambling());
    judgeCode(values.get("dpcch"), "The DPCCH code", codes.dpcch().index());
    judgeCode(values.get("sf"), "The DPDCH spreading factor", codes.dpdch().sf());
    judgeCode(values.get("dpdch"), "The DPDCH code", codes.dpdch().index());
    advance.conclude();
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
