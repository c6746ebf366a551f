package io.ulsync.drivers.standard;

import io.ulsync.drivers.Transcript;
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
        if (read.kind() == Read.Kind.EVENT) {
          String name = values.get(0).name();
          String query = read.question().replace("{name}", name);
          List<String> lines =
              Agreement.of(
                  exchange.summed() ? 1 : times,
                  query,
                  () -> exchange.read(query, prefix).filter(reply -> !reply.isEmpty()));
          store(query, lines, "\"" + name + "\",", values, trace);
        } else {
          // No checksum covers the reply to a read command.
          String query = read.question();
          store(
              query,
              Agreement.of(3, query, () -> Optional.of(exchange.ask(query, prefix))),
              prefix,
              values,
              trace);
        }
      }
    }
  }

  private static void store(
      String query, List<String> lines, String lead, List<Quantity> quantities, Trace.Builder trace)
      throws IOException {
    String line = String.join(" ", lines);
    long[] readings =
        Optional.of(line.indexOf(lead))
            .filter(at -> at >= 0)
            .flatMap(at -> Replies.readings(line, at + lead.length(), quantities))
            .orElseThrow(
                () ->
                    new IOException(
                        "The device answers "
                            + query
                            + " with \""
                            + Transcript.printable(line.substring(0, Math.min(line.length(), 120)))
                            + "\", which is not the form that the test interface gives."));
    for (int i = 0; i < readings.length; i++) {
      trace.value(quantities.get(i).name(), readings[i]);
    }
  }
}
