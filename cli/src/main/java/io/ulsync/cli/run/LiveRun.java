package io.ulsync.cli.run;

import io.ulsync.cli.console.Interruption;
import io.ulsync.cli.console.Terminal;
import io.ulsync.cli.console.UsageException;
import io.ulsync.drivers.bench.Bench;
import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.text.Prose;
import io.ulsync.reports.disk.Disk;
import io.ulsync.reports.disk.ReportException;
import io.ulsync.reports.store.DeviceInfo;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.steps.air.SimulatedAir;
import io.ulsync.steps.live.RecordingBench;
import io.ulsync.steps.run.ChoiceProbe;
import io.ulsync.steps.run.Runner;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Runs what a run's folder still lacks on a bench, and concludes it. */
public record LiveRun(
    Terminal terminal, Bench bench, RunFolder folder, List<TestCase> cases, boolean failFast) {
  public int run() throws IOException {
    List<String> trouble = new ArrayList<>();
    try {
      if (!Interruption.stoppable(() -> useBench().ifPresent(trouble::add))) {
        trouble.clear();
        trouble.add("Interrupted. " + howToResume());
      }
      return Conclusion.draw(folder, terminal);
    } catch (ReportException e) {
      // By now this is a full disk or the like, not a wrong call.
      throw new IOException(e.getMessage(), e);
    } finally {
      trouble.forEach(terminal::error);
    }
  }

  /** Returns why the run stopped short, if it did. */
  private Optional<String> useBench() {
    // The embedded emulator's results can be had again in seconds.
    if (!bench.embedded()) {
      folder.forceWrites(Disk::force);
    }
    if (bench.recorder().isEmpty()) {
      return use(Runner.connect(bench));
    }
    try (RecordingBench recording = new RecordingBench(bench, folder)) {
      return use(recording.connect());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Optional<String> use(Runner runner) {
    try (runner) {
      if (folder.info().settings().containsKey(SimulatedAir.SETTING)) {
        runner.through(new SimulatedAir());
      }
      Optional<DeviceInfo> device = runner.device();
      device.ifPresent(this::admit);
      runner.caveat().filter(caveat -> bench.linked()).ifPresent(terminal::error);
      if (device.isEmpty()) {
        return runCases(runner, (result, skipped) -> {});
      }
      measureLatency(runner);
      for (Procedure procedure : runner.measureChoices(cases, folder)) {
        ChoiceProbe.measured(procedure, folder.declarations())
            .ifPresent(choices -> terminal.line(procedure + " timing, measured: " + choices));
      }
      if (bench.embedded()) {
        return runCases(runner, new Progress(terminal, cases));
      }
      try (Watch watch = Watch.start(terminal, folder, cases)) {
        return runCases(runner, watch);
      }
    }
  }

  private void measureLatency(Runner runner) {
    if (cases.stream()
        .noneMatch(testCase -> testCase.plan() instanceof SsPlan plan && !plan.awaitsRecording())) {
      return;
    }
    runner.measureLatency(folder);
    Declarations inForce = folder.declarations();
    if (Declaration.LATENCY.source(inForce) == Declarations.Source.MEASURED) {
      terminal.line("Latency: " + Prose.count(inForce.latency(), "slot") + ", measured");
    }
  }

  private Optional<String> runCases(Runner runner, Runner.Listener listener) {
    if (!failFast) {
      runner.runAll(cases, folder, listener);
    } else if (runner.runUntilFailure(cases, folder, listener)) {
      return Optional.of("Stopped at the first FAIL. " + howToResume());
    }
    return runner.trouble();
  }

  private String howToResume() {
    return "`ulsync run --resume " + folder.path() + "` finishes the run.";
  }

  private void admit(DeviceInfo device) {
    DeviceInfo earlier = folder.info().device();
    // A recording may have shown that the device is the emulator, and that mark stays.
    if (earlier != null && !earlier.asEmulator().equals(device.asEmulator())) {
      throw new UsageException(
          ("The run began on %s, but this is %s. Connect the same device with the same firmware, or"
                  + " start a new run.")
              .formatted(describe(earlier), describe(device)));
    }
    folder.update(folder.info().withDevice(Objects.requireNonNullElse(earlier, device)));
    terminal.line("Device: " + describe(device));
    terminal.line(Progress.extent(cases) + ", into " + folder.path());
  }

  private static String describe(DeviceInfo device) {
    String name = device.maker() + " " + device.model();
    return "%s, firmware %s, serial %s [%s]"
        .formatted(
            name, device.firmware(), device.serial(), String.join(" ", device.capabilities()));
  }
}
