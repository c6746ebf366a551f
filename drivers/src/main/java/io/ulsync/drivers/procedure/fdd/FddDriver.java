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
import io.ulsync.oracle.fdd.FddConfiguration;
import io.ulsync.oracle.fdd.FddEvent;
import io.ulsync.oracle.fdd.FddParameter;
import io.ulsync.oracle.fdd.FddPlan;
import io.ulsync.oracle.fdd.FddSequence;
import io.ulsync.oracle.fdd.FddSweep;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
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
  public List<Request> load(Plan plan, Round round) {
    return FddSequence.of(plan).configurations().subList(round.from(), round.to()).stream()
        .flatMap(
            one -> one.set().stream().map(parameter -> SET.with(parameter, one.get(parameter))))
        .toList();
  }

  @Override
  public Optional<String> optionalAs(Plan plan, Request request) {
    return Optional.of(request)
        .filter(line -> line.operation().equals(SET))
        .map(line -> FddParameter.valueOf(line.values().get(0)))
        .filter(FddParameter::optional)
        .map(parameter -> FddSequence.of(plan).configurations().get(0).nameOf(parameter));
  }

  @Override
  public boolean isOptional(Quantity value) {
    return FddEvent.valueOf(value.bareName()).optional();
  }

  @Override
  public List<Map.Entry<String, ExportedTable>> export(Plan plan) {
    return List.of(
        plan instanceof FddPlan single
            ? Map.entry("configuration.csv", out -> parameters(single, out))
            : Map.entry("configurations.csv", out -> configurations(plan, out)));
  }

  @Override
  public String exampleHeader() {
    return "\"name,time (chips)\"";
  }

  @Override
  public String label(Quantity value) {
    return value.name().replace(value.bareName(), FddEvent.valueOf(value.bareName()).label());
  }

  private static void configurations(Plan plan, CSVPrinter out) throws IOException {
    out.printRecord(
        Stream.concat(Stream.of("tick", "new call"), Stream.of(FddParameter.values())).toList());
    int tick = 0;
    for (FddConfiguration one : FddSequence.of(plan).configurations()) {
      int newCall = tick == 0 || plan instanceof FddSweep ? 1 : 0;
      Stream<Integer> values = Stream.of(FddParameter.values()).map(one::get);
      ExportedTable.row(out, Stream.concat(Stream.of(tick++, newCall), values).toArray());
    }
  }

  private static void parameters(FddPlan plan, CSVPrinter out) throws IOException {
    out.printRecord("name", "value");
    for (Map.Entry<FddParameter, Integer> parameter : plan.parameters().entrySet()) {
      out.printRecord(parameter.getKey(), parameter.getValue());
    }
  }
}
