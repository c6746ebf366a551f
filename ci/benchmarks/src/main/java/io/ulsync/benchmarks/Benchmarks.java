package io.ulsync.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind {@code ci/bench}. */
@CommandLine.Command(
    name = "ci/bench",
    description = "Runs the benchmarks and prints each figure beside its target.",
    footer =
        "%nExit status: 0 all met; 1 a target missed; 2 a wrong call; 3 a benchmark could not run.")
public final class Benchmarks implements Callable<Integer> {
  private static final List<String> NAMES =
      List.of(
          "real-time",
          "cold",
          "one",
          "failing",
          "oracle",
          "day",
          "tenfold",
          "air-error",
          "air-speed",
          "air-long",
          "smoke",
          "qualify");

  @Parameters(
      paramLabel = "NAME",
      description =
          "real-time, cold, one, failing, oracle, day, tenfold, air-error, air-speed, air-long,"
              + " smoke or qualify (default: all).")
  List<String> names = new ArrayList<>();

  @Option(
      names = "--ue",
      paramLabel = "ADDRESS",
      description =
          "For real-time: a device at 115200 baud, on a serial port or tcp://HOST:PORT (default:"
              + " the emulator).")
  @Nullable String ue;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this help.")
  boolean help;

  public static void main(String[] args) {
    System.exit(new CommandLine(new Benchmarks()).execute(args));
  }

  @Override
  public Integer call() {
    if (!NAMES.containsAll(names)) {
      System.err.println("The benchmarks are " + String.join(", ", NAMES) + ".");
      return 2;
    }
    System.out.println(
        Figure.text(
            "Java %s on %s %s, %d cores",
            Runtime.version(),
            System.getProperty("os.name"),
            System.getProperty("os.arch"),
            Runtime.getRuntime().availableProcessors()));
    int status = 0;
    for (String name : names.isEmpty() ? NAMES : names) {
      try (Workshop workshop =
          new Workshop(Path.of(System.getProperty("ulsync.checkout", "")).toAbsolutePath())) {
        for (Figure figure : measure(name, workshop)) {
          System.out.println(figure.line());
          status = Math.max(status, figure.met() ? 0 : 1);
        }
      } catch (Exception e) {
        System.out.println(name + ": MISSED, with no figure. " + e.getMessage());
        status = 3;
      }
    }
    return status;
  }

  private List<Figure> measure(String name, Workshop workshop) throws Exception {
    return switch (name) {
      case "real-time" -> List.of(RealTime.measure(workshop, ue));
      case "cold" -> ColdStart.measure(workshop);
      case "one" -> List.of(OneScenario.measure(workshop));
      case "failing" -> FailingRun.measure(workshop);
      case "oracle" -> List.of(OracleSpeed.measure());
      case "day" -> List.of(LongTrace.measure(workshop));
      case "tenfold" -> List.of(Tenfold.measure(workshop));
      case "air-error" -> AirAccuracy.measure(workshop);
      case "air-speed" -> List.of(AirSpeed.againstHashing(workshop));
      case "air-long" -> List.of(AirSpeed.tenTimes(workshop));
      case "smoke" -> Qualifying.smoke(workshop);
      default -> List.of(Qualifying.againstOneRun(workshop));
    };
  }
}
