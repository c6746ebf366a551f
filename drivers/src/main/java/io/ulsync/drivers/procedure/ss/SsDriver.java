package io.ulsync.drivers.procedure.ss;

import io.ulsync.drivers.setup.ExportedTable;
import io.ulsync.drivers.setup.Operation;
import io.ulsync.drivers.setup.ProcedureDriver;
import io.ulsync.drivers.setup.Read;
import io.ulsync.drivers.setup.Request;
import io.ulsync.drivers.setup.Round;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Quantity;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.ss.Transmission;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** How an SS test is loaded, read and exported. */
public final class SsDriver implements ProcedureDriver {
  public static final Operation CONFIG = Operation.control("ss-config", "AT%SSCFG={tick},{k},{m}");
  public static final Operation DOWNLINK =
      Operation.control("ss-downlink", "AT%SSDL={ts},{sf},{bits},{ss},{nss},{nrm},{codes}");
  public static final Operation UPLINK = Operation.control("ss-uplink", "AT%SSUL={slots}");
  public static final Operation SYMBOLS =
      Operation.stimulus("ss-symbols", "AT%SSTX={ts},{code},{tick},{count},\"{symbols}\"");

  private static final List<String> SLOTS = List.of("ts1", "ts2", "ts3", "ts4", "ts5", "ts6");
  public static final Read ROWS =
      Read.rows("ss-rows", SLOTS, List.of("slot", "time"), SsDriver::flaw);

  /** A profile reads either a row for each burst, or a row for each tick. */
  private static Optional<String> flaw(Predicate<String> uses) {
    boolean columns = SLOTS.stream().anyMatch(uses);
    return uses.test("slot") != columns && uses.test("time") != columns
        ? Optional.empty()
        : Optional.of(
            "mixes or lacks the readings. Put either {slot} and {time}, or some of {ts1} to"
                + " {ts6}, in its reply.");
  }

  @Override
  public Procedure procedure() {
    return Procedure.SS;
  }

  @Override
  public List<Operation> operations() {
    return List.of(CONFIG, DOWNLINK, UPLINK, SYMBOLS);
  }

  @Override
  public List<Read> reads() {
    return List.of(ROWS);
  }

  @Override
  public List<Request> load(Plan test, Round round) {
    SsPlan plan = (SsPlan) test;
    List<Request> lines = new ArrayList<>();
    SsConfig before = null;
    for (SsConfig config : plan.configs()) {
      if (round.covers(config.tick())) {
        lines.add(CONFIG.with(config.tick(), config.k(), config.m()));
        if (before == null || !before.downlink().equals(config.downlink())) {
          config.downlink().forEach(slot -> lines.add(downlink(slot)));
        }
        if (before == null || !before.uplink().equals(config.uplink())) {
          config.uplink().forEach(slots -> lines.add(UPLINK.with(joined(slots))));
        }
      }
      before = config;
    }
    for (Transmission sent : plan.transmissions()) {
      if (round.covers(sent.tick())) {
        int width =
            plan.configAt(sent.tick()).downlink().stream()
                .filter(slot -> slot.ts() == sent.ts())
                .findFirst()
                .orElseThrow()
                .width();
        Round.Line line =
            (tick, count, text) -> SYMBOLS.with(sent.ts(), sent.code(), tick, count, text);
        lines.addAll(round.pattern(sent.tick(), sent.count(), sent.symbols(), width, line));
      }
    }
    return lines;
  }

  private static Request downlink(DownlinkSlot slot) {
    int ss =
        switch (slot.ss()) {
          case NONE -> 0;
          case ONE -> 1;
          case ALL -> 2;
        };
    int bits = slot.modulation().bits();
    return DOWNLINK.with(
        slot.ts(), slot.sf(), bits, ss, slot.nss(), slot.nrm(), joined(slot.codes()));
  }

  private static String joined(List<Integer> numbers) {
    return numbers.stream().map(String::valueOf).collect(Collectors.joining(","));
  }

  @Override
  public List<Map.Entry<String, ExportedTable>> export(Plan plan) {
    return List.of(
        Map.entry("configuration.csv", out -> SsExport.configuration((SsPlan) plan, out)),
        Map.entry("symbols.csv", out -> SsExport.symbols((SsPlan) plan, out)));
  }

  @Override
  public String exampleHeader() {
    return "\"tick,TS1,TS2\" or \"SFN',slot,delay (ns)\"";
  }

  @Override
  public String heading(Quantity column) {
    return column.name() + " advance";
  }

  @Override
  public List<Integer> uplinkSlots(Plan plan) {
    return ((SsPlan) plan)
        .configs().stream()
            .flatMap(config -> config.uplinkSlots().stream())
            .distinct()
            .sorted()
            .toList();
  }

  @Override
  public boolean allocated(Plan plan, int tick, int column) {
    return ((SsPlan) plan)
        .configAt(tick).uplink().stream().anyMatch(slots -> slots.contains(column + 1));
  }

  @Override
  public boolean measurableFromAir() {
    return true;
  }
}
