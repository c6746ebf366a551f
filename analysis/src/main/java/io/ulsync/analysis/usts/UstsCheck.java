package io.ulsync.analysis.usts;

import static io.ulsync.analysis.diagnose.condition.Attribute.ABSENT;
import static io.ulsync.analysis.diagnose.condition.Attribute.Kind.COUNT;

import io.ulsync.analysis.diagnose.checks.MoveAttributes;
import io.ulsync.analysis.diagnose.checks.MoveCheck;
import io.ulsync.analysis.diagnose.checks.PermittedMoves;
import io.ulsync.analysis.diagnose.checks.Sample;
import io.ulsync.analysis.diagnose.checks.StepHistory;
import io.ulsync.analysis.diagnose.condition.Attribute;
import io.ulsync.analysis.diagnose.condition.AttributeList;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.usts.UstsPlan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The advance in one frame under USTS, with the commands that are due to act in it. */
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
      int tabTick = tick - Declaration.TAB_DELAY.in(declarations).most();
      int messageTick = tick - Declaration.FACH_DELAY.in(declarations).most();
      boolean tabDue = tabTick >= 0 && plan.carriesTab(tabTick);
      check.silent = tabTick < 0 || lastBits[tabTick] == 0;
      check.afterGap = last.afterGap || (check.silent && tick > 1 && !last.silent);
      check.tab = tabDue ? lastBits[tabTick] : 0;
      check.follow(last, messageTick < 0 ? ABSENT : messages[messageTick]);
      if (permitted.judged(tick, 0)) {
        int eighths = check.tab + (check.message == ABSENT ? 0 : check.message);
        int asked = eighths > 0 ? UP : eighths < 0 ? DOWN : 0;
        check.nominal = Math.abs(eighths) * Chips.UNITS_PER_EIGHTH;
        boolean due = check.message != ABSENT || tabDue;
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
    AttributeList<UstsCheck> all = new AttributeList<>();
    all.flag("message", 0, "on a FACH message").when(c -> c.message != ABSENT);
    all.flag("negative", 1, "on a FACH message below 0")
        .when(c -> c.message != ABSENT && c.message < 0);
    all.flag("positive", 1, "on a FACH message above 0").when(c -> c.message > 0);
    all.flag("fraction", 1, "on a FACH message that is not in whole chips")
        .when(c -> c.message % 8 != 0);
    all.add("size", COUNT, 1, "on a FACH message of {} either way")
        .is(c -> c.message == ABSENT ? ABSENT : Math.abs(c.message), StepHistory::chips);
    all.add("messages", COUNT, 1, "when the count of FACH messages is {}").is(c -> c.messages);
    all.flag("near-message", 4, "on a FACH message, or in the frame after it acts")
        .when(c -> c.sinceMessage == 0 || c.sinceMessage == 1);
    all.flag("tab", 0, "on a TAB").when(c -> c.tab != 0);
    all.flag("tab-1", 0, "on TAB 1").when(c -> c.tab > 0);
    all.flag("tab-0", 0, "on TAB 0").when(c -> c.tab < 0);
    all.flag("silent", 0, "after a frame without TPC bits").when(c -> c.silent);
    all.flag("after-gap", 1, "once the TPC bits have paused").when(c -> c.afterGap);
    MoveAttributes.addTo(all, Procedure.USTS);
    return all.toList();
  }
}
