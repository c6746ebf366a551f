package io.ulsync.drivers.standard;

import io.ulsync.drivers.at.Agreement;
import io.ulsync.drivers.procedure.Procedures;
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
  static void read(Exchange exchange, Plan plan, int times, Trace.Builder trace)
      throws IOException {
    for (Read read : Procedures.of(plan).reads()) {
      String prefix = read.reply().substring(0, read.reply().indexOf(':') + 1);
      for (List<Quantity> values : read.valuesOf(plan)) {
        String name = values.get(0).name();
        String query = read.question().replace("{name}", name);
        boolean event = read.kind() == Read.Kind.EVENT;
        // No checksum covers the reply to a read command such as AT%USCFG?.
        List<String> lines =
            event
                ? Agreement.of(
                    exchange.summed() ? 1 : times,
                    query,
                    () -> exchange.read(query, prefix).filter(reply -> !reply.isEmpty()))
                : Agreement.of(3, query, () -> Optional.of(exchange.ask(query, prefix)));
        long[] readings =
            parse(query, String.join(" ", lines), event ? "\"" + name + "\"," : prefix, values);
        for (int i = 0; i < readings.length; i++) {
          trace.value(values.get(i).name(), readings[i]);
        }
      }
    }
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
