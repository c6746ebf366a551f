package io.ulsync.drivers.export;

import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Quantity;
import io.ulsync.oracle.fdd.FddParameter;
import io.ulsync.oracle.fdd.FddPlan;
import io.ulsync.oracle.ss.Air;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.usts.UstsCodes;
import io.ulsync.oracle.usts.UstsPlan;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVPrinter;

/** The contents of the exported files. */
final class ExportTables {
  /** Makes a spreadsheet take a string of bits for text, and keep its leading zeros. */
  private static final String BITS = "0b";

  interface Table {
    void print(CSVPrinter out) throws IOException;
  }

  private ExportTables() {}

  /** By file name. */
  static Map<String, Table> of(Plan plan) {
    Map<String, Table> tables = new LinkedHashMap<>();
    tables.put("test.csv", out -> test(plan, out));
    if (plan instanceof SsPlan ss) {
      tables.put("configuration.csv", out -> configuration(ss, out));
      tables.put("symbols.csv", out -> symbols(ss, out));
    } else if (plan instanceof UstsPlan usts) {
      tables.put("configuration.csv", out -> codes(usts.codes(), out));
      tables.put("frames.csv", out -> frames(usts, out));
    } else {
      tables.put("configuration.csv", out -> parameters((FddPlan) plan, out));
    }
    tables.put("trace-template.csv", out -> template(plan, out));
    return tables;
  }

  private static void test(Plan plan, CSVPrinter out) throws IOException {
    out.printRecord("name", "value");
    out.printRecord("format", PlanExport.FORMAT);
    out.printRecord("procedure", plan.procedure());
    out.printRecord("start", plan.start());
    out.printRecord("ticks", plan.ticks());
    out.printRecord("tick-ms", plan.procedure().tickMillis());
    out.printRecord("chip-rate", plan.procedure().chipRate());
  }

  private static void configuration(SsPlan plan, CSVPrinter out) throws IOException {
    out.printRecord(
        "tick",
        "SFN'",
        "k",
        "M",
        "direction",
        "slots",
        "SF",
        "modulation",
        "SS symbols",
        "NSS",
        "NRM",
        "codes");
    for (SsConfig config : plan.configs()) {
      int sfn = plan.counterAt(config.tick());
      for (List<Integer> slots : config.uplink()) {
        out.printRecord(
            config.tick(),
            sfn,
            config.k(),
            config.m(),
            "uplink",
            spaced(slots),
            "",
            "",
            "",
            "",
            "",
            "");
      }
      for (DownlinkSlot slot : config.downlink()) {
        out.printRecord(
            config.tick(),
            sfn,
            config.k(),
            config.m(),
            "downlink",
            slot.ts(),
            slot.sf(),
            slot.modulation(),
            slot.ss().name().toLowerCase(Locale.ROOT),
            slot.nss(),
            slot.nrm(),
            spaced(slot.codes()));
      }
    }
  }

  private static String spaced(List<Integer> numbers) {
    return numbers.stream().map(String::valueOf).collect(Collectors.joining(" "));
  }

  private static void symbols(SsPlan plan, CSVPrinter out) throws IOException {
    out.printRecord("tick", "SFN'", "slot", "code", "SF", "modulation", "SS symbols", "bits");
    Air air = new Air(plan);
    for (int tick = 0; tick < plan.ticks(); tick++) {
      for (DownlinkSlot slot : plan.configAt(tick).downlink()) {
        for (int code : slot.codes()) {
          StringBuilder bits = new StringBuilder(BITS);
          for (int index = 0; index < slot.width(); index++) {
            bits.append(slot.modulation().spell(air.word(slot, code, index, tick)));
          }
          row(
              out,
              tick,
              plan.counterAt(tick),
              slot.ts(),
              code,
              slot.sf(),
              slot.modulation(),
              slot.ssSymbolsOn(code),
              bits);
        }
      }
    }
  }

  private static void codes(UstsCodes codes, CSVPrinter out) throws IOException {
    out.printRecord("name", "value");
    out.printRecord("scrambling", codes.scrambling());
    out.printRecord("dpcch", codes.dpcch().index());
    out.printRecord("sf", codes.dpdch().sf());
    out.printRecord("dpdch", codes.dpdch().index());
  }

  private static void frames(UstsPlan plan, CSVPrinter out) throws IOException {
    out.printRecord("tick", "SFN", "TPC bits", "message (eighths late)");
    Deque<UstsPlan.TpcField> fields = new ArrayDeque<>(plan.fields());
    Deque<UstsPlan.FachMessage> messages = new ArrayDeque<>(plan.messages());
    for (int tick = 0; tick < plan.ticks(); tick++) {
      UstsPlan.TpcField field = fields.peek();
      UstsPlan.FachMessage message = messages.peek();
      row(
          out,
          tick,
          plan.counterAt(tick),
          field != null && tick >= field.tick() ? BITS + field.frame(tick) : "",
          message != null && tick == message.tick()
              ? Integer.toString(messages.remove().eighths())
              : "");
      if (field != null && tick + 1 == field.tick() + field.count()) {
        fields.remove();
      }
    }
  }

  private static void parameters(FddPlan plan, CSVPrinter out) throws IOException {
    out.printRecord("name", "value");
    for (Map.Entry<FddParameter, Integer> parameter : plan.parameters().entrySet()) {
      out.printRecord(parameter.getKey(), parameter.getValue());
    }
  }

  private static void template(Plan plan, CSVPrinter out) throws IOException {
    out.printRecord("ulsync trace format " + PlanExport.FORMAT);
    if (!plan.columns().isEmpty()) {
      List<Object> row = new ArrayList<>(List.of("tick", plan.procedure().counter()));
      plan.columns().forEach(column -> row.add(heading(plan, column)));
      out.printRecord(row);
      Collections.fill(row, "");
      for (int tick = 0; tick < plan.ticks(); tick++) {
        row.set(0, tick);
        row.set(1, plan.counterAt(tick));
        row(out, row.toArray());
      }
    }
    if (!plan.values().isEmpty()) {
      out.printRecord("name", plan.procedure() == Procedure.FDD ? "time (chips)" : "value");
      for (Quantity value : plan.values()) {
        out.printRecord(value.name(), "");
      }
    }
  }

  private static String heading(Plan plan, Quantity column) {
    return column.name()
        + (plan.procedure() == Procedure.SS ? " advance" : "")
        + (column.time() ? " (chips)" : "");
  }

  /** Several times faster than {@code printRecord}, which builds a stream for each row. */
  private static void row(CSVPrinter out, Object... cells) throws IOException {
    for (Object cell : cells) {
      out.print(cell);
    }
    out.println();
  }
}
