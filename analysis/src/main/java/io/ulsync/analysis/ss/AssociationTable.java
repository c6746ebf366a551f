package io.ulsync.analysis.ss;

import io.ulsync.analysis.Printer;
import io.ulsync.oracle.ss.Air;
import io.ulsync.oracle.ss.Command;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.ss.Symbol;
import io.ulsync.oracle.text.Prose;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** Prints which SS symbol controls which uplink slot in each sub-frame, and with what command. */
final class AssociationTable {
  private AssociationTable() {}

  static void print(SsPlan plan, int from, int to, Printer out) {
    Air air = new Air(plan);
    for (int tick = from; tick < to; ) {
      SsConfig config = plan.configAt(tick);
      String slots = Prose.slots(config.uplinkSlots());
      String step = "k = " + config.k() + ", M = " + config.m();
      out.line("\nFrom tick " + config.tick() + ": " + step + "; uplink slots by ULpos: " + slots);
      List<String> header = new ArrayList<>(List.of("tick", "SFN'", "update"));
      List<List<String>> legend = new ArrayList<>();
      for (Symbol symbol : config.symbols()) {
        String name = "SSpos " + legend.size();
        header.add(name);
        legend.add(List.of("", name, symbol.toString()));
      }
      out.table(legend);
      List<List<String>> rows = new ArrayList<>(List.of(header));
      for (; tick < to && plan.configAt(tick).tick() == config.tick(); tick++) {
        rows.add(row(config, air, tick, plan.counterAt(tick)));
      }
      out.table(rows);
    }
  }

  private static List<String> row(SsConfig config, Air air, int tick, int sfn) {
    String update = sfn % config.m() == 0 ? "yes" : "";
    List<String> row =
        new ArrayList<>(List.of(Integer.toString(tick), Integer.toString(sfn), update));
    Iterator<Integer> slots = config.controlledSlots(sfn).iterator();
    for (Symbol symbol : config.symbols()) {
      int word = air.word(symbol.slot(), symbol.code(), symbol.index(), tick);
      Optional<Command> command = symbol.slot().modulation().command(word);
      row.add("TS" + slots.next() + " " + command.map(Object::toString).orElse("reserved"));
    }
    return row;
  }
}
