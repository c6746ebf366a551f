package io.ulsync.drivers.procedure;

import io.ulsync.drivers.procedure.fdd.FddDriver;
import io.ulsync.drivers.procedure.ss.SsDriver;
import io.ulsync.drivers.procedure.usts.UstsDriver;
import io.ulsync.drivers.setup.Operation;
import io.ulsync.drivers.setup.ProcedureDriver;
import io.ulsync.drivers.setup.Read;
import io.ulsync.drivers.setup.Request;
import io.ulsync.drivers.setup.Round;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Trace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The driver of each procedure. */
public final class Procedures {
  public static final List<ProcedureDriver> ALL =
      List.of(new SsDriver(), new UstsDriver(), new FddDriver());

  public static final List<Operation> OPERATIONS =
      Stream.concat(
              Stream.of(Operation.NEW), ALL.stream().flatMap(one -> one.operations().stream()))
          .toList();

  public static final List<Read> READS =
      Stream.concat(Stream.of(Read.IDENTIFY), ALL.stream().flatMap(one -> one.reads().stream()))
          .toList();

  private Procedures() {}

  public static ProcedureDriver of(Plan plan) {
    return ALL.stream()
        .filter(one -> one.procedure() == plan.procedure())
        .findFirst()
        .orElseThrow();
  }

  /**
   * A trace in which to read the same ticks again. It keeps the values that cannot be read again.
   */
  public static Trace.Builder again(Plan plan, Trace read) {
    Map<String, Long> kept = new HashMap<>(read.values());
    plan.valuesAfter(read.to()).forEach(value -> kept.remove(value.name()));
    Trace.Builder trace = Trace.builder(plan, read.from(), read.to());
    kept.forEach(trace::value);
    return trace;
  }

  /**
   * The requests that load what begins in the ticks {@code from} up to {@code to}.
   *
   * @param fits whether the device's line is long enough for a request
   */
  public static List<Request> setUp(Plan plan, int from, int to, Predicate<Request> fits) {
    List<Request> requests = new ArrayList<>();
    if (from == 0) {
      requests.add(Operation.NEW.with(plan.procedure(), plan.start()));
    }
    requests.addAll(of(plan).load(plan, new Round(from, to, fits)));
    return requests;
  }
}
