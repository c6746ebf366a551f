package io.ulsync.drivers.procedure.fdd;

import io.ulsync.drivers.setup.ExportedTable;
import io.ulsync.drivers.setup.Operation;
import io.ulsync.drivers.setup.ProcedureDriver;
import io.ulsync.drivers.setup.Read;
import io.ulsync.drivers.setup.Request;
import io.ulsync.drivers.setup.Round;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Quantity;
import io.ulsync.oracle.fdd.FddEvent;
import io.ulsync.oracle.fdd.FddParameter;
import io.ulsync.oracle.fdd.FddPlan;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVPrinter;

/** How an FDD test is loaded, read and exported. */
public final class FddDriver implements ProcedureDriver {
  private static final Operation SET = Operation.control("fdd-set", "AT%FDSET=\"{name}\",{value}");
  private static final Read VALUE =
      Read.event("fdd-value", "AT%FDGET=\"{name}\"", "%FDGET: \"{name}\",{time}");

  @Override
  public Procedure procedure() {
    return Procedure.FDD;
  }

  @Override
  public List<Operation> operations() {
    return List.of(SET);
  }

  @Override
  public List<Read> reads() {
    return List.of(VALUE);
  }

  @Override
  public List<Request> load(Plan test, Round round) {
    FddPlan plan = (FddPlan) test;
    return plan.parameters().entrySet().stream()
        .map(entry -> SET.with(entry.getKey(), entry.getValue()))
        .toList();
  }

  @Override
  public List<Map.Entry<String, ExportedTable>> export(Plan plan) {
    return List.of(Map.entry("configuration.csv", out -> parameters((FddPlan) plan, out)));
  }

  @Override
  public String exampleHeader() {
    return "\"name,time (chips)\"";
  }

  @Override
  public String label(Quantity value) {
    return FddEvent.valueOf(value.name()).label();
  }

  private static void parameters(FddPlan plan, CSVPrinter out) throws IOException {
    out.printRecord("name", "value");
    for (Map.Entry<FddParameter, Integer> parameter : plan.parameters().entrySet()) {
      out.printRecord(parameter.getKey(), parameter.getValue());
    }
  }
}
