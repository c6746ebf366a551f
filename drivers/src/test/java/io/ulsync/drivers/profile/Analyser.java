package io.ulsync.drivers.profile;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;

/**
 * The invented SCPI analyser of the example bench. It has results only of a run that it was armed
 * for.
 */
final class Analyser {
  private static final double THOUSANDTHS_PER_SECOND = 1.28e9;

  private final DialectUe ue;
  private final Deque<String> errors = new ArrayDeque<>();
  private int armedAt = -1;

  Analyser(DialectUe ue) {
    this.ue = ue;
  }

  synchronized List<String> answer(String command) {
    boolean ready = armedAt >= 0 && ue.runs() > armedAt;
    switch (command.split(" ", 2)[0]) {
      case "*IDN?":
        return List.of("Example Instruments,EA-9,7,1.0");
      case "SYST:ERR?":
        return List.of(errors.isEmpty() ? "+0,\"No error\"" : errors.remove());
      case "STAT:MEAS?":
        return List.of(ready ? "RDY" : "RUN");
      case "FETC:TIM?":
        return List.of(ready ? fetch(command.split(" ", 2)[1]) : "1,INV");
      case "*RST", "ABOR", "SENS:COUN":
        armedAt = -1;
        return List.of();
      case "INIT":
        armedAt = ue.runs();
        return List.of();
      default:
        errors.add("-113,\"Undefined header\"");
        return List.of();
    }
  }

  private String fetch(String range) {
    StringBuilder reply = new StringBuilder("0");
    for (String row : ue.standard("AT%TGET=" + range)) {
      String[] cells = row.replace("%TGET: ", "").split(",", -1);
      for (int i = 0; row.startsWith("%TGET") && i < cells.length; i++) {
        reply.append(',').append(i == 0 ? cells[0] : delay(cells[i]));
      }
    }
    return reply.toString();
  }

  private static String delay(String advance) {
    return advance.isEmpty()
        ? "9.91E+37"
        : String.format(Locale.ROOT, "%+.6E", -Long.parseLong(advance) / THOUSANDTHS_PER_SECOND);
  }
}
