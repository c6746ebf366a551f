package io.ulsync.analysis.doctor;

import io.ulsync.analysis.doctor.Breach.Weight;
import io.ulsync.drivers.Capabilities;
import io.ulsync.drivers.at.Reply;
import io.ulsync.oracle.Capability;
import java.util.List;
import java.util.function.IntFunction;

/** Each figure of the interface's storage table, alone: no test of the suite needs all at once. */
final class StorageChecks {
  private static final Clause TICKS = Clause.saying("| Ticks |");
  private static final Clause DIGITS = Clause.saying("| Digits in all");

  // Below its longest scenario, the suite has several of just over this many ticks.
  private static final int OTHER_SCENARIOS = 1000;

  private StorageChecks() {}

  static List<InterfaceCheck> of(Capabilities can) {
    if (!can.has(Capability.SS)) {
      return List.of();
    }
    String open = "AT%SSCFG=0,1,1";
    List<String> sixteenChannels =
        List.of(open, "AT%SSDL=4,16,2,1,0,1," + Specimen.SIXTEEN_CODES, Specimen.UPLINK);
    int each = figure(DIGITS) / figure(lines("%SSTX"));
    return List.of(
        holds("%SSCFG", Specimen.SS.call(), i -> "AT%SSCFG=" + 2 * i + "," + (1 + i % 2) + ",1"),
        holds(
            "%SSDL",
            Specimen.SS.call(), i -> "AT%SSDL=" + (4 + i % 3) + ",16,2,1,0,1," + (1 + i / 3)),
        holds("%SSUL", Specimen.SS.call(), i -> "AT%SSUL=" + (1 + i % 3)),
        holds(
            "%SSTX",
            sixteenChannels,
            i ->
                "AT%SSTX=4,"
                    + (1 + i % 16)
                    + ","
                    + i / 16 * each
                    + ","
                    + each
                    + ",\""
                    + "1".repeat(each)
                    + "\""));
  }

  /** The most ticks that the suite asks of this device. */
  static int ticks(Capabilities can) {
    return can.maxTicks() >= figure(TICKS)
        ? figure(TICKS)
        : Math.min(can.maxTicks(), OTHER_SCENARIOS);
  }

  private static Clause lines(String command) {
    return Clause.saying("| `" + command + "` lines |");
  }

  private static int figure(Clause row) {
    return Integer.parseInt(row.cell(1).replace(",", ""));
  }

  /** Fills the test up to its figure with such lines, which are numbered from 0. */
  private static InterfaceCheck holds(
      String command, List<String> before, IntFunction<String> line) {
    Clause row = lines(command);
    int loaded = (int) before.stream().map(Specimen::name).filter(command::equals).count();
    return InterfaceCheck.routine(
        "storage",
        device -> {
          device.load(Specimen.SS, 0, before);
          for (int i = loaded; i < figure(row); i++) {
            Reply reply = device.send(line.apply(i), Weight.FIX_IF_IN_SUITE);
            if (!reply.ok()) {
              // With longer lines or fewer ticks, a device needs less than the table has.
              boolean full = ErrorChecks.hasCode(reply, 20);
              throw new Breach(
                  full ? row : Clause.MEMORY_FULL,
                  full ? Weight.NONE_UNLESS_IN_SUITE : Weight.FIX_IF_IN_SUITE,
                  "A test's "
                      + command
                      + " line number "
                      + (i + 1)
                      + " got "
                      + Conversation.quote(reply.result())
                      + ".",
                  reply.command(),
                  false);
            }
          }
          device.run(1);
        });
  }
}
