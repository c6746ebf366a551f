package io.ulsync.analysis.ss;

import static io.ulsync.analysis.diagnose.condition.Attribute.ABSENT;
import static io.ulsync.analysis.diagnose.condition.Attribute.Kind.CATEGORY;
import static io.ulsync.analysis.diagnose.condition.Attribute.Kind.COUNT;
import static io.ulsync.analysis.diagnose.condition.Attribute.Kind.COUNTER;
import static io.ulsync.analysis.diagnose.condition.Attribute.Kind.LEVEL;

import io.ulsync.analysis.diagnose.checks.MoveAttributes;
import io.ulsync.analysis.diagnose.checks.StepHistory;
import io.ulsync.analysis.diagnose.condition.Attribute;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.text.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Everything that can be said of an SS check. */
final class SsAttributes {

  private final List<Attribute<SsCheck>> all = new ArrayList<>();

  private SsAttributes() {}

  static List<Attribute<SsCheck>> all() {
    SsAttributes attributes = new SsAttributes();
    ConfigAttributes.all()
        .forEach(one -> attributes.all.add(one.ofEither(c -> c.active, c -> c.earlier)));
    attributes.all.addAll(MoveAttributes.forProcedure(Procedure.SS));
    attributes.slot();
    attributes.commands();
    attributes.sources();
    attributes.timing();
    attributes.distances();
    return attributes.all;
  }

  /** For a recorded call, whose start was not seen and whose SFN' may only have been inferred. */
  static List<Attribute<SsCheck>> inMidCall() {
    Pattern unknown = Pattern.compile("sfn|product|.*wrap.*|.*-start|first-.*|tick|.*steps|travel");
    return all().stream().filter(one -> !unknown.matcher(one.name()).matches()).toList();
  }

  private void slot() {
    add("slot", CATEGORY, 3, "in {}", ts -> "TS" + ts, c -> c.ts);
    add(
        "ulpos",
        COUNT,
        3,
        "in a slot whose ULpos is {}",
        Prose::grouped,
        c -> c.active.slots.indexOf(c.ts));
    flag(
        "last-slot",
        3,
        "in the last of several uplink slots",
        c -> c.active.slots.size() > 1 && c.ts == c.active.slots.get(c.active.slots.size() - 1));
    flag(
        "added-slot",
        1,
        "in a slot that the call did not begin with",
        c -> (c.active.firstSlots & (1 << c.ts)) == 0 && c.active.slots.contains(c.ts));
    flag(
        "released-slot",
        1,
        "in a slot that was released earlier in the call",
        c -> (c.active.released & (1 << c.ts)) != 0);
    flag(
        "later-cctrch",
        1,
        "in a slot outside the first uplink CCTrCH",
        c -> c.active.slots.contains(c.ts) && !c.active.config.uplink().get(0).contains(c.ts));
  }

  private void commands() {
    precondition(
        "slots-differ",
        "with several uplink slots that do not all get the same command",
        c -> c.slotsDiffer);
    precondition(
        "commands-change",
        "where a slot's commands change, within a period or from one to the next",
        c -> c.commandsChange);
    precondition(
        "mixed",
        "when the commands of an update disagree",
        c -> Integer.bitCount(c.period.kinds) > 1);
    flag(
        "no-command",
        1,
        "when an update has no command for the slot",
        c -> c.period.commands == 0 && c.active.slots.contains(c.ts));
    flag(
        "nothing",
        2,
        "when an update has a 'do nothing' for the slot",
        c -> (c.period.kinds & UpdateCommands.NOTHING) != 0);
    flag("reserved", 0, "next to a reserved word", c -> c.reservedNear);
    flag("after-reserved", 0, "once the call has had a reserved word", c -> c.reservedBefore);

    precondition("commanded", null, c -> c.period.commands > 0);
    precondition("stepping", null, c -> c.period.steps > 0);
    flag(
        "one-command",
        6,
        "when an update has just one command for the slot",
        c -> c.period.commands == 1);
    flag(
        "commands",
        2,
        "when an update has several commands for the slot",
        c -> c.period.commands > 1);
    add(
        "many-commands",
        LEVEL,
        2,
        "when an update has {} commands for the slot",
        Prose::grouped,
        c -> c.period.commands);
  }

  private void sources() {
    for (int ts : List.of(0, 2, 3, 4, 5, 6)) {
      source("ts" + ts, ts % 6 == 0 ? 2 : 4, 1 << ts, "in TS" + ts);
    }
    source("8psk", 1, UpdateCommands.PSK8, "in 8PSK");
    source("qpsk", 1, UpdateCommands.QPSK, "in QPSK");
    source("sf1", 1, UpdateCommands.SF1, "at SF 1");
    source(
        "later-channel",
        2,
        UpdateCommands.LATER_CHANNEL,
        "on channels other than a CCTrCH's first");
    String some = "when an up or down of the update ";
    String every = "when every up or down of the update ";
    String pos = "has an SSpos of {}";
    String index = "is a symbol numbered {}, from 0, on its channel";
    add("some-sspos", LEVEL, 3, some + pos, Prose::grouped, c -> c.period.highestPos);
    add("all-sspos", COUNT, 3, every + pos, Prose::grouped, c -> c.period.lowestPos);
    add("some-index", LEVEL, 3, some + index, Prose::grouped, c -> c.period.highestIndex);
    add("all-index", COUNT, 3, every + index, Prose::grouped, c -> c.period.lowestIndex);
    add(
        "age",
        COUNT,
        2,
        every + "is {} old",
        count -> Prose.grouped(count, "sub-frame"),
        c -> c.period.steps == 0 ? ABSENT : c.tick - c.sinceUpdate - c.period.lastTick);
  }

  private void source(String name, int cost, int bit, String where) {
    flag(
        "some-" + name,
        cost,
        "when the update has an up or down " + where,
        c -> (c.period.someFrom & bit) != 0);
    flag(
        "all-" + name,
        cost + 3,
        "when the update's ups and downs all come " + where,
        c -> c.period.steps > 0 && (c.period.allFrom & bit) != 0);
  }

  private void timing() {
    flag("first-update", 0, "in the first updates of a call", c -> c.justBegun);
    flag("after-call", 0, "when the call before ended with commands waiting", c -> c.afterCall);
    flag(
        "at-reconfiguration",
        0,
        "in the first sub-frame of a new configuration",
        c -> c.active.number > 0 && c.tick == c.active.config.tick());
    flag(
        "after-reconfiguration",
        0,
        "in the first updates after a reconfiguration",
        c -> c.justReconfigured);
    flag(
        "before-reconfiguration",
        1,
        "in the last radio frames before a reconfiguration",
        c -> c.soonReconfigured);
    flag(
        "near-reconfiguration",
        1,
        "just before or after a reconfiguration",
        c -> c.justReconfigured || c.soonReconfigured);
    flag(
        "pending",
        1,
        "when an update has commands from before a reconfiguration",
        c -> c.period.firstTick < c.active.config.tick());
    add(
        "product",
        LEVEL,
        3,
        "when SFN' times the number of SS symbols is {}",
        Prose::grouped,
        c -> MoveAttributes.recentCounter(c, Procedure.SS) * c.active.symbols.size());
    add(
        "all-steps",
        COUNTER,
        4,
        "when the count of steps in the call, over all slots, is {}",
        Prose::grouped,
        c -> c.stepsOfAllSlots);
  }

  private void distances() {
    String average = " is, or after a step would be, {} from the average of the slots";
    add("deviation", LEVEL, 1, "when the slot" + average, StepHistory::chips, c -> c.deviation);
    add("widest", LEVEL, 3, "when some slot" + average, StepHistory::chips, c -> c.widestDeviation);
    add(
        "spread",
        LEVEL,
        3,
        "when two slots are, or would be, {} apart",
        StepHistory::chips,
        c -> c.spread);
    flag("outward", 2, "on steps away from the average of the slots", c -> c.outward);
    flag("inward", 2, "on steps towards the average of the slots", c -> c.inward);
  }

  private void precondition(String name, @Nullable String phrase, Predicate<SsCheck> holds) {
    all.add(Attribute.precondition(name, phrase, holds));
  }

  private void flag(String name, int cost, String phrase, Predicate<SsCheck> holds) {
    all.add(Attribute.flag(name, cost, phrase, holds));
  }

  private void add(
      String name,
      Attribute.Kind kind,
      int cost,
      String phrase,
      IntFunction<String> format,
      ToIntFunction<SsCheck> value) {
    all.add(Attribute.of(name, kind, cost, phrase, value).formatted(format));
  }
}
