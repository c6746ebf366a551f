package io.ulsync.benchmarks;

import io.ulsync.drivers.Device;
import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.csv.TraceImport;
import io.ulsync.drivers.standard.StandardDevice;
import io.ulsync.emulator.Emulator;
import io.ulsync.emulator.UeSettings;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.SsScript;
import io.ulsync.oracle.ss.SsSymbols;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * The oracle against reading the same trace from CSV, on the densest call: sixteen SS symbols at SF
 * 1 for six uplink slots, with M = 1.
 */
@State(Scope.Benchmark)
@Fork(
    value = 2,
    jvmArgs = {"-XX:+UseSerialGC", "-XX:ActiveProcessorCount=1"})
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class OracleSpeed {
  private static final int TICKS = 50_000;

  private final Declarations declarations = Declarations.defaults();
  private final Plan plan = densestPlan();
  private final Trace trace = conformantTrace(plan);
  private final Path csv = written(plan, trace);

  static Figure measure() throws RunnerException {
    Result<?> judge = run("judge");
    Result<?> parse = run("parse");
    return Figure.atMost(
        "oracle: against parsing the CSV",
        parse.getScore() / judge.getScore(),
        1,
        "x",
        Figure.text(
            "%.2f +/- %.2f million sub-frames a second against %.2f +/- %.2f, at 99.9%%",
            judge.getScore() / 1e6,
            judge.getScoreError() / 1e6,
            parse.getScore() / 1e6,
            parse.getScoreError() / 1e6));
  }

  private static Result<?> run(String method) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include(OracleSpeed.class.getName() + "." + method)
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true)
                .build())
        .runSingle()
        .getPrimaryResult();
  }

  @Benchmark
  @OperationsPerInvocation(TICKS)
  public long parse() throws IOException {
    long[] sum = {0};
    new TraceImport(csv, plan, new TraceImport.Options(null, null)).feed(row -> sum[0] += row[0]);
    return sum[0];
  }

  private static Path written(Plan plan, Trace trace) {
    StringBuilder text = new StringBuilder("tick,TS1,TS2,TS3,TS4,TS5,TS6\n");
    for (int tick = 0; tick < plan.ticks(); tick++) {
      text.append(tick);
      for (long reading : trace.row(tick)) {
        text.append(',').append(new Chips(reading).exact());
      }
      text.append('\n');
    }
    try {
      Path file = Files.createTempFile("ulsync-bench", ".csv");
      file.toFile().deleteOnExit();
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Benchmark
  @OperationsPerInvocation(TICKS)
  public Judgement judge() {
    Judgement judgement = plan.judge(trace, declarations);
    if (judgement.verdict() != Verdict.PASS) {
      throw new IllegalStateException(judgement.reason());
    }
    return judgement;
  }

  private static Plan densestPlan() {
    SsScript script = new SsScript();
    script.uplink(List.of(List.of(1, 2, 3, 4, 5, 6)));
    script.downlink(
        List.of(new DownlinkSlot(0, 1, Modulation.QPSK, SsSymbols.ALL, 0, 1, List.of(1))));
    script.stepSize(2);
    script.period(1);
    // The plan goes on for M + 2 sub-frames after its last command.
    script.shuffle(TICKS - 3);
    return script.build().orElseThrow();
  }

  private static Trace conformantTrace(Plan plan) {
    Emulator emulator = new Emulator(UeSettings.defaults().with("noise", "0.001"));
    try (Device device =
        StandardDevice.inProcess(emulator::receive).connect(Transcript.discarding())) {
      return device.run(plan, 0, TICKS);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
