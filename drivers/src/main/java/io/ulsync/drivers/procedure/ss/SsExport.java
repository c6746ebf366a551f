package io.ulsync.drivers.procedure.ss;

import io.ulsync.drivers.setup.ExportedTable;
import io.ulsync.oracle.ss.Air;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsPlan;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVPrinter;

/** The exported tables of an SS test. */
final class SsExport {
  private SsExport() {}

  static void configuration(SsPlan plan, CSVPrinter out) throws IOException {
    List<String> timing = List.of("tick", "SFN'", "k", "M", "direction", "slots");
    List<String> coding = List.of("SF", "modulation", "SS symbols", "NSS", "NRM", "codes");
    row(out, timing, coding);
    for (SsConfig config : plan.configs()) {
      int sfn = plan.counterAt(config.tick());
      for (List<Integer> slots : config.uplink()) {
        row(
            out,
            List.of(config.tick(), sfn, config.k(), config.m(), "uplink", spaced(slots)),
            Collections.nCopies(coding.size(), ""));
      }
      for (DownlinkSlot slot : config.downlink()) {
        String ss = slot.ss().name().toLowerCase(Locale.ROOT);
        row(
            out,
            List.of(config.tick(), sfn, config.k(), config.m(), "downlink", slot.ts()),
            List.of(
                slot.sf(), slot.modulation(), ss, slot.nss(), slot.nrm(), spaced(slot.codes())));
      }
    }
  }

  private static void row(CSVPrinter out, List<?> timing, List<?> coding) throws IOException {
    ExportedTable.row(out, Stream.concat(timing.stream(), coding.stream()).toArray());
  }

  private static String spaced(List<Integer> numbers) {
    return numbers.stream().map(String::valueOf).collect(Collectors.joining(" "));
  }

  static void symbols(SsPlan plan, CSVPrinter out) throws IOException {
    out.printRecord("tick", "SFN'", "slot", "code", "SF", "modulation", "SS symbols", "bits");
    Air air = new Air(plan);
    for (int tick = 0; tick < plan.ticks(); tick++) {
      for (DownlinkSlot slot : plan.configAt(tick).downlink()) {
        for (int code : slot.codes()) {
          StringBuilder bits = new StringBuilder(ExportedTable.BITS);
          for (int index = 0; index < slot.width(); index++) {
            bits.append(slot.modulation().spell(air.word(slot, code, index, tick)));
          }
          ExportedTable.row(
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
}
