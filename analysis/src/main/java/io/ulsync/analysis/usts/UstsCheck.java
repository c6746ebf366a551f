package io.ulsync.analysis.usts;

import static io.ulsync.analysis.diagnose.condition.Attribute.ABSENT;
import static io.ulsync.analysis.diagnose.condition.Attribute.Kind.COUNT;
import static io.ulsync.analysis.diagnose.condition.Attribute.flag;

import io.ulsync.analysis.diagnose.checks.MoveAttributes;
import io.ulsync.analysis.diagnose.checks.MoveCheck;
import io.ulsync.analysis.diagnose.checks.PermittedMoves;
import io.ulsync.analysis.diagnose.checks.Sample;
import io.ulsync.analysis.diagnose.checks.StepHistory;
import io.ulsync.analysis.diagnose.condition.Attribute;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.usts.UstsPlan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The advance in one frame under USTS, with what the frame before carried. */
final class UstsCheck extends MoveCheck {
  private int message = ABSENT;
  private int messages;
  private int sinceMessage = ABSENT;
  private int tab;
  private boolean silent;
  private boolean afterGap;

  private UstsCheck(int scenario, int tick, int counter) {
    super(scenario, tick, counter);
  }

  static List<UstsCheck> of(int scenario, Sample sample, Declarations declarations) {
    UstsPlan plan = (UstsPlan) sample.plan();
    int[] messages = new int[plan.ticks()];
    Arrays.fill(messages, ABSENT);
    plan.messages().forEach(message -> messages[message.tick()] = message.eighths());
    int[] lastBits = new int[plan.ticks()];
    for (UstsPlan.TpcField field : plan.fields()) {
      for (int tick = field.tick(); tick < field.tick() + field.count(); tick++) {
        lastBits[tick] = field.frame(tick).endsWith("1") ? 1 : -1;
      }
    }
    PermittedMoves permitted = new PermittedMoves(sample, declarations);
    StepHistory history = new StepHistory();
    List<UstsCheck> checks = new ArrayList<>();
    UstsCheck last = new UstsCheck(scenario, 0, 0);
    for (int tick = 1; tick < plan.ticks(); tick++) {
      UstsCheck check = new UstsCheck(scenario, tick, plan.counterAt(tick));
      check.silent = lastBits[tick - 1] == 0;
      check.afterGap = last.afterGap || (check.silent && tick > 1 && !last.silent);
      check.tab = plan.carriesTab(tick - 1) ? lastBits[tick - 1] : 0;
      check.follow(last, messages[tick - 1]);
      if (permitted.judged(tick, 0)) {
        int eighths = check.tab + (check.message == ABSENT ? 0 : check.message);
        int asked = eighths > 0 ? UP : eighths < 0 ? DOWN : 0;
        check.nominal = Math.abs(eighths) * Chips.UNITS_PER_EIGHTH;
        boolean due = check.message != ABSENT || plan.carriesTab(tick - 1);
        check.read(permitted, 0, due, asked, declarations.uncertainty().units());
        history.record(check, permitted.before(tick, 0), asked);
        checks.add(check);
      }
      last = check;
    }
    return checks;
  }

  private void follow(UstsCheck last, int eighths) {
    message = eighths;
    messages = last.messages + (eighths == ABSENT ? 0 : 1);
    sinceMessage = eighths != ABSENT ? 0 : messages == 0 ? ABSENT : last.sinceMessage + 1;
  }

  static List<Attribute<UstsCheck>> attributes() {
    List<Attribute<UstsCheck>> all = new ArrayList<>();
    all.add(flag("message", 0, "on a FACH message", c -> c.message != ABSENT));
    all.add(
        flag(
            "negative", 1, "on a FACH message below 0", c -> c.message != ABSENT && c.message < 0));
    all.add(flag("positive", 1, "on a FACH message above 0", c -> c.message > 0));
    all.add(
        flag(
            "fraction",
            1,
            "on a FACH message that is not in whole chips",
            c -> c.message % 8 != 0));
    all.add(
        Attribute.<UstsCheck>of(
                "size",
                COUNT,
                1,
                "on a FACH message of {} either way",
                c -> c.message == ABSENT ? ABSENT : Math.abs(c.message))
            .formatted(StepHistory::chips));
    all.add(
        Attribute.of(
            "messages", COUNT, 1, "when the count of FACH messages is {}", c -> c.messages));
    all.add(
        flag(
            "near-message",
            4,
            "on a FACH message, or in the frame after it acts",
            c -> c.sinceMessage == 0 || c.sinceMessage == 1));
    all.add(flag("tab", 0, "on a TAB", c -> c.tab != 0));
    all.add(flag("tab-1", 0, "on TAB 1", c -> c.tab > 0));
    all.add(flag("tab-0", 0, "on TAB 0", c -> c.tab < 0));
    all.add(flag("silent", 0, "after a frame without TPC bits", c -> c.silent));
    all.add(flag("after-gap", 1, "once the TPC bits have paused", c -> c.afterGap));
    all.addAll(MoveAttributes.forProcedure(Procedure.USTS));
    return all;
  }
}
