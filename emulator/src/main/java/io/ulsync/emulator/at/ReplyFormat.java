package io.ulsync.emulator.at;

import java.util.List;

/** How the UE talks: the settings of E, Q, V (V.250 6.2.4 to 6.2.6) and +CMEE, as at power-on. */
final class ReplyFormat {
  private static final String CRLF = "\r\n";

  boolean echo = true;
  boolean quiet;
  boolean verbose = true;
  int cmee;

  void information(List<String> lines, StringBuilder reply) {
    if (!lines.isEmpty()) {
      reply.append(verbose ? CRLF : "");
      lines.forEach(line -> reply.append(line).append(CRLF));
    }
  }

  /** Without verbose results, the two basic codes are numbers (V.250 5.7.1). */
  void result(String code, StringBuilder reply) {
    if (quiet) {
      return;
    }
    if (verbose) {
      information(List.of(code), reply);
    } else {
      reply.append(code.equals("OK") ? "0" : code.equals("ERROR") ? "4" : code).append('\r');
    }
  }
}
