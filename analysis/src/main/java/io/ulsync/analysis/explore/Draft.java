package io.ulsync.analysis.explore;

import io.ulsync.oracle.ss.Command;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.ss.SsScript;
import io.ulsync.oracle.ss.SsSymbols;
import io.ulsync.oracle.text.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A generated SS test, in a form that can be run, made simpler, and written as a feature. */
record Draft(int start, List<Phase> phases) {
  private static final String AT_NEXT_FRAME = " at the next radio frame";

  /**
   * A configuration, with tick 0, and what is sent under it. No {@code orders} means that the
   * commands keep changing.
   */
  record Phase(SsConfig config, Map<Integer, Command> orders, int count) {}

  SsPlan plan() {
    SsScript script = new SsScript();
    script.startAt(start);
    SsConfig before = null;
    for (Phase phase : phases) {
      SsConfig config = phase.config();
      if (!config.equals(before)) {
        if (before != null) {
          script.awaitRadioFrame();
        }
        script.uplink(config.uplink());
        script.downlink(config.downlink());
        script.stepSize(config.k());
        script.period(config.m());
      }
      if (phase.orders().isEmpty()) {
        script.shuffle(phase.count());
      } else {
        script.command(List.of(phase.orders()), phase.count());
      }
      before = config;
    }
    return script.build().orElseThrow();
  }

  /** A feature file whose one scenario compiles to {@link #plan()}. */
  String feature(String title, String name) {
    List<String> lines = new ArrayList<>(List.of("@ss", "Feature: " + title));
    lines.addAll(List.of("  @SS-EXPLORE-01", "  Scenario: " + name));
    SsConfig before = null;
    for (Phase phase : phases) {
      lines.addAll(before == null ? setUp(phase.config()) : changes(before, phase.config()));
      List<String> orders = new ArrayList<>();
      new TreeMap<>(phase.orders()).forEach((ts, command) -> orders.add("TS" + ts + " " + command));
      String action =
          orders.isEmpty()
              ? "keeps changing its commands"
              : "commands " + Prose.series(orders, "and");
      String length = Prose.count(phase.count(), "sub-frame");
      lines.add(
          "    %s the network %s for %s"
              .formatted(before == null ? "When" : "And", action, length));
      before = phase.config();
    }
    lines.add("    Then the uplink timing follows the specification");
    return String.join("\n", lines) + "\n";
  }

  private List<String> setUp(SsConfig config) {
    List<String> lines =
        new ArrayList<>(List.of("    Given a call on uplink " + slots(config.uplink().get(0))));
    lines.addAll(otherUplinks(config));
    DownlinkSlot first = config.downlink().get(0);
    if (config.downlink().equals(List.of(Drafts.plain(first.ts(), first.modulation())))) {
      lines.add("    And one " + first.modulation() + " SS symbol in TS" + first.ts());
    } else {
      lines.add("    And the downlink:");
      lines.addAll(table(config));
    }
    lines.add("    And k is " + config.k() + " and M is " + config.m());
    if (start != 0) {
      lines.add("    And the call starts at SFN' " + start);
    }
    return lines;
  }

  private static List<String> changes(SsConfig before, SsConfig config) {
    List<String> lines = new ArrayList<>();
    if (before.k() != config.k() || before.m() != config.m()) {
      lines.add("    And k becomes " + config.k() + " and M becomes " + config.m() + AT_NEXT_FRAME);
    }
    if (!before.uplink().equals(config.uplink())) {
      lines.add("    And the uplink becomes " + names(config.uplink().get(0)) + AT_NEXT_FRAME);
      lines.addAll(otherUplinks(config));
    }
    if (!before.downlink().equals(config.downlink())) {
      lines.add("    And at the next radio frame the downlink becomes:");
      lines.addAll(table(config));
    }
    return lines;
  }

  private static List<String> otherUplinks(SsConfig config) {
    return config.uplink().stream()
        .skip(1)
        .map(slots -> "    And another uplink CCTrCH on " + slots(slots))
        .toList();
  }

  private static List<String> table(SsConfig config) {
    int width = config.downlink().stream().mapToInt(slot -> codes(slot).length()).max().orElse(0);
    String format =
        "      | %-4s | %-2s | %-" + Math.max(5, width) + "s | %-10s | %-10s | %-19s | %-13s |";
    List<Object[]> rows = new ArrayList<>();
    rows.add(
        "slot,SF,codes,modulation,SS symbols,additional channels,channels left".split(",", -1));
    for (DownlinkSlot slot : config.downlink()) {
      String ss = slot.ss() == SsSymbols.ALL ? "16/SF" : slot.ss().name().toLowerCase(Locale.ROOT);
      rows.add(
          new Object[] {
            "TS" + slot.ts(), slot.sf(), codes(slot), slot.modulation(), ss, slot.nss(), slot.nrm()
          });
    }
    return rows.stream().map(row -> String.format(Locale.ROOT, format, row)).toList();
  }

  private static String codes(DownlinkSlot slot) {
    return slot.codes().stream().map(String::valueOf).collect(Collectors.joining(", "));
  }

  private static String slots(List<Integer> slots) {
    return Prose.plural(slots.size(), "slot") + " " + names(slots);
  }

  private static String names(List<Integer> slots) {
    return Prose.series(slots.stream().map(ts -> "TS" + ts).toList(), "and");
  }
}
