package io.ulsync.drivers.standard;

import io.ulsync.drivers.at.Agreement;
import io.ulsync.drivers.procedure.Procedures;
import io.ulsync.drivers.setup.ProcedureDriver;
import io.ulsync.drivers.setup.Read;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Quantity;
import io.ulsync.oracle.Trace;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Reads what a plan reads once, after its run. */
final class ValueReader {
  private ValueReader() {}

  /** {@code times} is how often an answer must come back the same where no checksum covers it. */
  static void read(Exchange exchange, Plan plan, int ticksRun, int times, Trace.Builder trace)
      throws IOException {
    ProcedureDriver procedure = Procedures.of(plan);
    for (Read read : procedure.reads()) {
      for (List<Quantity> values : read.questions(plan.valuesAfter(ticksRun))) {
        long[] readings =
            read.kind() == Read.Kind.EVENT
                ? event(exchange, read, values.get(0), procedure.isOptional(values.get(0)), times)
                : numbers(exchange, read, values);
        for (int i = 0; i < readings.length; i++) {
          trace.value(values.get(i).name(), readings[i]);
        }
      }
    }
  }

  private static long[] event(
      Exchange exchange, Read read, Quantity event, boolean optional, int times)
      throws IOException {
    String query = read.question().replace("{name}", event.bareName());
    String prefix = prefix(read);
    List<String> lines =
        Agreement.of(
            exchange.summed() ? 1 : times,
            query,
            () ->
                (optional ? exchange.readOptional(query, prefix) : exchange.read(query, prefix))
                    .filter(reply -> !reply.isEmpty()));
    return lines.equals(Exchange.UNSUPPORTED)
        ? new long[] {Trace.REFUSED}
        : parse(query, String.join(" ", lines), "\"" + event.bareName() + "\",", List.of(event));
  }

  /** No checksum covers the reply to a read command such as AT%USCFG?. */
  private static long[] numbers(Exchange exchange, Read read, List<Quantity> values)
      throws IOException {
    String query = read.question();
    List<String> lines =
        Agreement.of(3, query, () -> Optional.of(exchange.ask(query, prefix(read))));
    return parse(query, String.join(" ", lines), prefix(read), values);
  }

  private static String prefix(Read read) {
    return read.reply().substring(0, read.reply().indexOf(':') + 1);
  }

  private static long[] parse(String query, String line, String lead, List<Quantity> values)
      throws IOException {
    int at = line.indexOf(lead);
    Optional<long[]> readings =
        at < 0 ? Optional.empty() : Replies.readings(line, at + lead.length(), values);
    return readings.orElseThrow(
        () -> Exchange.misfit(query, line, "which is not the form that the test interface gives."));
  }
}
