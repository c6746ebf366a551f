package io.ulsync.analysis.ss;

import static io.ulsync.analysis.ss.SsInterface.SS;

import io.ulsync.analysis.doctor.checks.Breach;
import io.ulsync.analysis.doctor.checks.Breach.Severity;
import io.ulsync.analysis.doctor.checks.Clause;
import io.ulsync.analysis.doctor.checks.Conversation;
import io.ulsync.analysis.doctor.checks.ErrorChecks;
import io.ulsync.analysis.doctor.checks.Fixture;
import io.ulsync.analysis.doctor.checks.InterfaceCheck;
import io.ulsync.drivers.Capabilities;
import io.ulsync.drivers.at.Reply;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;

/** A device must store as much as the shipped suite needs. Each figure is tried by itself. */
final class StorageChecks {
  static final int TICKS = 4203;
  static final int DIGITS = 8640;
  static final Map<String, Integer> LINES =
      Map.of("%SSCFG", 19, "%SSDL", 7, "%SSUL", 6, "%SSTX", 270);

  /** Apart from its longest scenario, the suite has none that is much longer than this. */
  private static final int OTHER_SCENARIOS_TICKS = 1000;

  private StorageChecks() {}

  static List<InterfaceCheck> all() {
    List<String> sixteenChannels =
        List.of(
            "AT%SSCFG=0,1,1",
            "AT%SSDL=4,16,2,1,0,1," + SsInterface.SIXTEEN_CODES, SsInterface.UPLINK);
    int each = DIGITS / lines("%SSTX");
    String digits = "," + each + ",\"" + "1".repeat(each) + "\"";
    return List.of(
        holds("%SSCFG", SS.call(), i -> 2 * i + "," + (1 + i % 2) + ",1"),
        holds("%SSDL", SS.call(), i -> (4 + i % 3) + ",16,2,1,0,1," + (1 + i / 3)),
        holds("%SSUL", SS.call(), i -> Integer.toString(1 + i % 3)),
        holds("%SSTX", sixteenChannels, i -> "4," + (1 + i % 16) + "," + i / 16 * each + digits));
  }

  /** The most ticks that the suite asks of this device. */
  static int ticks(Capabilities can) {
    return can.maxTicks() >= TICKS ? TICKS : Math.min(can.maxTicks(), OTHER_SCENARIOS_TICKS);
  }

  private static int lines(String command) {
    return Objects.requireNonNull(LINES.get(command));
  }

  /** Fills a test with lines of this command. {@code values} is given each line's index. */
  private static InterfaceCheck holds(
      String command, List<String> before, IntFunction<String> values) {
    int most = lines(command);
    Clause clause = new Clause("Storage", "A test has up to " + most + " " + command + " lines.");
    int loaded = (int) before.stream().map(Fixture::name).filter(command::equals).count();
    return InterfaceCheck.routine(
        "storage",
        device -> {
          device.load(SS, 0, before);
          for (int i = loaded; i < most; i++) {
            Reply reply =
                device.send("AT" + command + "=" + values.apply(i), Severity.FIX_IF_IN_SUITE);
            if (!reply.ok()) {
              // With longer lines or fewer ticks, a device needs less than these figures.
              boolean full = ErrorChecks.hasCode(reply, 20);
              String line = "A test's " + command + " line number " + (i + 1);
              throw new Breach(
                  full ? clause : Clause.MEMORY_FULL,
                  full ? Severity.NONE_UNLESS_IN_SUITE : Severity.FIX_IF_IN_SUITE,
                  line + " got " + Conversation.abridged(reply.result()) + ".",
                  reply.command(),
                  false);
            }
          }
          device.run(1);
        });
  }
}
