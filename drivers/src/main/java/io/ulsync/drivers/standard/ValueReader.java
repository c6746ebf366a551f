package io.ulsync.drivers.standard;

import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.at.Agreement;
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
    switch (plan.procedure()) {
      case SS -> {}
      case USTS -> {
        String query = "AT%USCFG?";
        store(
            query,
            Agreement.of(3, query, () -> Optional.of(exchange.ask(query, "%USCFG:"))),
            "%USCFG:",
            plan.values(),
            trace);
      }
      case FDD -> {
        for (Quantity event : plan.values()) {
          String query = "AT%FDGET=\"" + event.name() + "\"";
          List<String> lines =
              Agreement.of(
                  exchange.summed() ? 1 : times,
                  query,
                  () -> exchange.read(query, "%FDGET:").filter(reply -> !reply.isEmpty()));
          store(query, lines, "\"" + event.name() + "\",", List.of(event), trace);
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
