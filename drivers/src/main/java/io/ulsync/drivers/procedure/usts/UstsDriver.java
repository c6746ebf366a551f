package io.ulsync.drivers.procedure.usts;

import io.ulsync.drivers.setup.ExportedTable;
import io.ulsync.drivers.setup.Operation;
import io.ulsync.drivers.setup.ProcedureDriver;
import io.ulsync.drivers.setup.Read;
import io.ulsync.drivers.setup.Request;
import io.ulsync.drivers.setup.Round;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.usts.UstsCodes;
import io.ulsync.oracle.usts.UstsPlan;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVPrinter;

/** How a USTS test is loaded, read and exported. */
public final class UstsDriver implements ProcedureDriver {
  private static final Operation CODES =
      Operation.control("usts-codes", "AT%USCFG={scrambling},{dpcch},{sf},{dpdch}");
  private static final Operation MESSAGE =
      Operation.stimulus("usts-message", "AT%USINIT={tick},{eighths}");
  private static final Operation TPC =
      Operation.stimulus("usts-tpc", "AT%USTPC={tick},{count},\"{bits}\"");

  private static final Read ROWS = Read.rows("usts-rows", List.of("advance", "power"));
  private static final Read VALUES =
      Read.values("usts-values", "AT%USCFG?", "%USCFG: {scrambling},{dpcch},{sf},{dpdch}");

  @Override
  public Procedure procedure() {
    return Procedure.USTS;
  }

  @Override
  public List<Operation> operations() {
    return List.of(CODES, MESSAGE, TPC);
  }

  @Override
  public List<Read> reads() {
    return List.of(ROWS, VALUES);
  }

  @Override
  public List<Request> load(Plan test, Round round) {
    UstsPlan plan = (UstsPlan) test;
    List<Request> lines = new ArrayList<>();
    UstsPlan.Reallocation change = plan.reallocation();
    if (round.from() == 0) {
      lines.add(give(plan.codes()));
    } else if (change != null && round.from() == change.tick()) {
      lines.add(give(change.codes()));
    }
    plan.messages().stream()
        .filter(message -> round.covers(message.tick()))
        .forEach(message -> lines.add(MESSAGE.with(message.tick(), message.eighths())));
    for (UstsPlan.TpcField field : plan.fields()) {
      if (round.covers(field.tick())) {
        lines.addAll(
            round.pattern(field.tick(), field.count(), field.bits(), UstsPlan.BITS, TPC::with));
      }
    }
    return lines;
  }

  private static Request give(UstsCodes codes) {
    return CODES.with(
        codes.scrambling(), codes.dpcch().index(), codes.dpdch().sf(), codes.dpdch().index());
  }

  @Override
  public List<Map.Entry<String, ExportedTable>> export(Plan plan) {
    return List.of(
        Map.entry("configuration.csv", out -> configuration((UstsPlan) plan, out)),
        Map.entry("frames.csv", out -> frames((UstsPlan) plan, out)));
  }

  @Override
  public String exampleHeader() {
    return "\"SFN,advance,power\"";
  }

  private static void configuration(UstsPlan plan, CSVPrinter out) throws IOException {
    out.printRecord("name", "value");
    codes("", plan.codes(), out);
    UstsPlan.Reallocation change = plan.reallocation();
    if (change != null) {
      out.printRecord("tick of the new codes", change.tick());
      codes("new ", change.codes(), out);
    }
  }

  private static void codes(String prefix, UstsCodes codes, CSVPrinter out) throws IOException {
    out.printRecord(prefix + "scrambling", codes.scrambling());
    out.printRecord(prefix + "dpcch", codes.dpcch().index());
    out.printRecord(prefix + "sf", codes.dpdch().sf());
    out.printRecord(prefix + "dpdch", codes.dpdch().index());
  }

  private static void frames(UstsPlan plan, CSVPrinter out) throws IOException {
    out.printRecord("tick", "SFN", "TPC bits", "message (eighths late)");
    Deque<UstsPlan.TpcField> fields = new ArrayDeque<>(plan.fields());
    Deque<UstsPlan.FachMessage> messages = new ArrayDeque<>(plan.messages());
    for (int tick = 0; tick < plan.ticks(); tick++) {
      UstsPlan.TpcField field = fields.peek();
      UstsPlan.FachMessage message = messages.peek();
      String bits =
          field != null && tick >= field.tick() ? ExportedTable.BITS + field.frame(tick) : "";
      boolean sent = message != null && tick == message.tick();
      ExportedTable.row(
          out, tick, plan.counterAt(tick), bits, sent ? messages.remove().eighths() : "");
      if (field != null && tick + 1 == field.tick() + field.count()) {
        fields.remove();
      }
    }
  }
}
