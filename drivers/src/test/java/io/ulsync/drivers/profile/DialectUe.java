package io.ulsync.drivers.profile;

import io.ulsync.emulator.Emulator;
import io.ulsync.emulator.UeSettings;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The invented UE of the example benches: a translator in front of the emulator. */
final class DialectUe {
  private static final List<List<String>> ORDERS =
      List.of(
          List.of("AT\\^CASE=LCR,(\\d+)", "AT%TNEW=\"SS\",$1"),
          List.of("AT\\^CASE=USTS,(\\d+)", "AT%TNEW=\"USTS\",$1"),
          List.of("AT\\^CASE=WCDMA,(\\d+)", "AT%TNEW=\"FDD\",$1"),
          List.of("AT\\^SYNC=(\\d+),(\\d+),(\\d+)", "AT%SSCFG=$3,$1,$2"),
          List.of("AT\\^DL=(\\d+,\\d+),QPSK,([\\d,]+),\"(.*)\"", "AT%SSDL=$1,2,$2,$3"),
          List.of("AT\\^DL=(\\d+,\\d+),8PSK,([\\d,]+),\"(.*)\"", "AT%SSDL=$1,3,$2,$3"),
          List.of("AT\\^UL=\"(.*)\"", "AT%SSUL=$1"),
          List.of("AT\\^SYM=(\\d+,\\d+),(\\d+,\\d+),(\\d+)", "AT%SSTX=$2,$1,\"$3\""),
          List.of("AT\\^CODES([=?].*)", "AT%USCFG$1"),
          List.of("AT\\^FACH=(.*)", "AT%USINIT=$1"),
          List.of("AT\\^TPC=(\\d+,\\d+),(\\d+)", "AT%USTPC=$1,\"$2\""),
          List.of("AT\\^SET=(\\w+),(\\d+)", "AT%FDSET=\"$1\",$2"),
          List.of("AT\\^WHEN=(\\w+)", "AT%FDGET=\"$1\""),
          List.of("AT\\^GO=(\\d+)", "AT%TRUN=$1"),
          List.of("AT\\^(?:ADV|FRAME)=(.*)", "AT%TGET=$1"));

  private final Emulator emulator;
  private boolean lab;
  private int runs;

  DialectUe(UeSettings settings) {
    emulator = new Emulator(settings);
    standard("ATE0");
  }

  /** The lines of the answer, the echo first. */
  synchronized List<String> answer(String command) {
    List<String> lines = new ArrayList<>(List.of(command));
    if (command.matches("AT|ATE1|AT\\^LAB=[01]")) {
      lab = command.startsWith("AT^") ? command.endsWith("1") : lab;
      lines.add("OK");
    } else if (command.equals("AT+CMEE=1")) {
      lines.addAll(standard(command));
    } else if (command.equals("ATI")) {
      lines.addAll(List.of("Example Radio; ER-1; FW 2.0; SN 42", "OK"));
    } else {

      ORDERS.stream()
          .filter(order -> lab && command.matches(order.get(0)))
          .findFirst()
          .map(order -> standard(command.replaceFirst(order.get(0), order.get(1))))
          .orElse(List.of("ERROR"))
          .forEach(line -> lines.addAll(translate(line)));
    }
    return lines;
  }

  private static List<String> translate(String line) {
    String[] cells = line.substring(line.indexOf(':') + 1).strip().split(",", -1);
    if (line.startsWith("%TGET") && cells.length == 3) {
      return List.of("^FRAME: " + cells[0] + "," + chips(cells[1]) + "," + cells[2]);
    }
    if (line.startsWith("%TGET")) {
      return IntStream.rangeClosed(1, 6)
          .filter(ts -> !cells[ts].isEmpty())
          .mapToObj(ts -> "^ADV: " + cells[0] + ",TS" + ts + "," + chips(cells[ts]))
          .toList();
    }
    if (line.startsWith("%FDGET")) {
      return List.of("^WHEN: " + cells[0].replace("\"", "") + "," + chips(cells[1]));
    }
    return List.of(line.replace("%TDONE", "^END").replace("%USCFG", "^CODES"));
  }

  private static String chips(String thousandths) {
    return new BigDecimal(thousandths).movePointLeft(3).toPlainString();
  }

  /** The test interface itself, which is also how the analyser sees the air. */
  synchronized List<String> standard(String command) {
    runs += command.startsWith("AT%TRUN") ? 1 : 0;
    byte[] reply = emulator.receive((command + "\r").getBytes(StandardCharsets.US_ASCII));
    return new String(reply, StandardCharsets.US_ASCII)
        .lines()
        .filter(line -> !line.isEmpty())
        .toList();
  }

  synchronized boolean inLabMode() {
    return lab;
  }

  synchronized int runs() {
    return runs;
  }
}
