package io.ulsync.analysis.ss;

import static io.ulsync.analysis.diagnose.condition.Attribute.ABSENT;
import static io.ulsync.analysis.diagnose.condition.Attribute.Kind.CATEGORY;
import static io.ulsync.analysis.diagnose.condition.Attribute.Kind.COUNT;
import static io.ulsync.analysis.diagnose.condition.Attribute.Kind.COUNTER;
import static io.ulsync.analysis.diagnose.condition.Attribute.Kind.LEVEL;

import io.ulsync.analysis.diagnose.checks.MoveAttributes;
import io.ulsync.analysis.diagnose.checks.StepHistory;
import io.ulsync.analysis.diagnose.condition.Attribute;
import io.ulsync.analysis.diagnose.condition.AttributeList;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.text.Prose;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;

/** Everything that can be said of an SS check. */
final class SsAttributes {
  private final AttributeList<SsCheck> all = new AttributeList<>();

  private SsAttributes() {
    // An update may have commands from two configurations, and a term may hold for either.
    for (Attribute<ActiveConfig> one : ConfigAttributes.all()) {
      ToIntFunction<ActiveConfig> value = one.value();
      all.add(one.name(), one.kind(), one.cost(), one.phrase())
          .isEither(c -> c.active.cached(value), c -> c.earlier.cached(value), one.format());
    }
    MoveAttributes.addTo(all, Procedure.SS);
    slot();
    commands();
    sources();
    timing();
    distances();
  }

  static List<Attribute<SsCheck>> all() {
    return new SsAttributes().all.toList();
  }

  /** For a recorded call, whose start was not seen and whose SFN' may only have been inferred. */
  static List<Attribute<SsCheck>> inMidCall() {
    Pattern unknown = Pattern.compile("sfn|product|.*wrap.*|.*-start|first-.*|tick|.*steps|travel");
    return all().stream().filter(one -> !unknown.matcher(one.name()).matches()).toList();
  }

  private void slot() {
    all.add("slot", CATEGORY, 3, "in {}").is(c -> c.ts, ts -> "TS" + ts);
    all.add("ulpos", COUNT, 3, "in a slot whose ULpos is {}")
        .is(c -> c.active.slots.indexOf(c.ts), Prose::grouped);
    all.flag("last-slot", 3, "in the last of several uplink slots")
        .when(
            c ->
                c.active.slots.size() > 1 && c.ts == c.active.slots.get(c.active.slots.size() - 1));
    all.flag("added-slot", 1, "in a slot that the call did not begin with")
        .when(c -> (c.active.firstSlots & (1 << c.ts)) == 0 && c.active.slots.contains(c.ts));
    all.flag("released-slot", 1, "in a slot that was released earlier in the call")
        .when(c -> (c.active.released & (1 << c.ts)) != 0);
    all.flag("later-cctrch", 1, "in a slot outside the first uplink CCTrCH")
        .when(
            c -> c.active.slots.contains(c.ts) && !c.active.config.uplink().get(0).contains(c.ts));
  }

  private void commands() {
    all.precondition(
            "slots-differ", "with several uplink slots that do not all get the same command")
        .when(c -> c.slotsDiffer);
    all.precondition(
            "commands-change",
            "where a slot's commands change, within a period or from one to the next")
        .when(c -> c.commandsChange);
    all.precondition("mixed", "when the commands of an update disagree")
        .when(c -> Integer.bitCount(c.period.kinds) > 1);
    all.flag("no-command", 1, "when an update has no command for the slot")
        .when(c -> c.period.commands == 0 && c.active.slots.contains(c.ts));
    all.flag("nothing", 2, "when an update has a 'do nothing' for the slot")
        .when(c -> (c.period.kinds & UpdateCommands.NOTHING) != 0);
    all.flag("reserved", 0, "next to a reserved word").when(c -> c.reservedNear);
    all.flag("after-reserved", 0, "once the call has had a reserved word")
        .when(c -> c.reservedBefore);

    all.precondition("commanded", null).when(c -> c.period.commands > 0);
    all.precondition("stepping", null).when(c -> c.period.steps > 0);
    all.flag("one-command", 6, "when an update has just one command for the slot")
        .when(c -> c.period.commands == 1);
    all.flag("commands", 2, "when an update has several commands for the slot")
        .when(c -> c.period.commands > 1);
    all.add("many-commands", LEVEL, 2, "when an update has {} commands for the slot")
        .is(c -> c.period.commands, Prose::grouped);
  }

  private void sources() {
    for (int ts : List.of(0, 2, 3, 4, 5, 6)) {
      source("ts" + ts, ts % 6 == 0 ? 2 : 4, 1 << ts, "in TS" + ts);
    }
    source("8psk", 1, UpdateCommands.PSK8, "in 8PSK");
    source("qpsk", 1, UpdateCommands.QPSK, "in QPSK");
    source("sf1", 1, UpdateCommands.SF1, "at SF 1");
    String later = "on channels other than a CCTrCH's first";
    source("later-channel", 2, UpdateCommands.LATER_CHANNEL, later);
    String some = "when an up or down of the update ";
    String every = "when every up or down of the update ";
    String pos = "has an SSpos of {}";
    String index = "is a symbol numbered {}, from 0, on its channel";
    all.add("some-sspos", LEVEL, 3, some + pos).is(c -> c.period.highestPos, Prose::grouped);
    all.add("all-sspos", COUNT, 3, every + pos).is(c -> c.period.lowestPos, Prose::grouped);
    all.add("some-index", LEVEL, 3, some + index).is(c -> c.period.highestIndex, Prose::grouped);
    all.add("all-index", COUNT, 3, every + index).is(c -> c.period.lowestIndex, Prose::grouped);
    all.add("age", COUNT, 2, every + "is {} old")
        .is(
            c -> c.period.steps == 0 ? ABSENT : c.tick - c.sinceUpdate - c.period.lastTick,
            count -> Prose.grouped(count, "sub-frame"));
  }

  private void source(String name, int cost, int bit, String where) {
    all.flag("some-" + name, cost, "when the update has an up or down " + where)
        .when(c -> (c.period.someFrom & bit) != 0);
    all.flag("all-" + name, cost + 3, "when the update's ups and downs all come " + where)
        .when(c -> c.period.steps > 0 && (c.period.allFrom & bit) != 0);
  }

  private void timing() {
    all.flag("first-update", 0, "in the first updates of a call").when(c -> c.justBegun);
    all.flag("after-call", 0, "when the call before ended with commands waiting")
        .when(c -> c.afterCall);
    all.flag("at-reconfiguration", 0, "in the first sub-frame of a new configuration")
        .when(c -> c.active.number > 0 && c.tick == c.active.config.tick());
    all.flag("after-reconfiguration", 0, "in the first updates after a reconfiguration")
        .when(c -> c.justReconfigured);
    all.flag("before-reconfiguration", 1, "in the last radio frames before a reconfiguration")
        .when(c -> c.soonReconfigured);
    all.flag("near-reconfiguration", 1, "just before or after a reconfiguration")
        .when(c -> c.justReconfigured || c.soonReconfigured);
    all.flag("pending", 1, "when an update has commands from before a reconfiguration")
        .when(c -> c.period.firstTick < c.active.config.tick());
    all.add("product", LEVEL, 3, "when SFN' times the number of SS symbols is {}")
        .is(
            c -> MoveAttributes.recentCounter(c, Procedure.SS) * c.active.symbols.size(),
            Prose::grouped);
    all.add("all-steps", COUNTER, 4, "when the count of steps in the call, over all slots, is {}")
        .is(c -> c.stepsOfAllSlots, Prose::grouped);
  }

  private void distances() {
    String average = " is, or after a step would be, {} from the average of the slots";
    all.add("deviation", LEVEL, 1, "when the slot" + average)
        .is(c -> c.deviation, StepHistory::chips);
    all.add("widest", LEVEL, 3, "when some slot" + average)
        .is(c -> c.widestDeviation, StepHistory::chips);
    all.add("spread", LEVEL, 3, "when two slots are, or would be, {} apart")
        .is(c -> c.spread, StepHistory::chips);
    all.flag("outward", 2, "on steps away from the average of the slots").when(c -> c.outward);
    all.flag("inward", 2, "on steps towards the average of the slots").when(c -> c.inward);
  }
}
