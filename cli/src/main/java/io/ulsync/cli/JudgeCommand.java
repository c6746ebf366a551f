package io.ulsync.cli;

import io.ulsync.drivers.Identity;
import io.ulsync.drivers.bench.Bench;
import io.ulsync.drivers.files.InputException;
import io.ulsync.drivers.files.TraceImport;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Verdict;
import io.ulsync.reports.DeviceInfo;
import io.ulsync.reports.RunFolder;
import io.ulsync.reports.RunInfo;
import io.ulsync.reports.ScenarioResult;
import io.ulsync.steps.run.RunInfos;
import io.ulsync.steps.suite.Suite;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    name = "judge",
    description = "Judges a CSV of timings from an analyser or a UE log against a scenario.",
    sortOptions = false)
final class JudgeCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "ID", description = "The scenario's id.")
  String id = "";

  @Parameters(index = "1", paramLabel = "TRACE", description = "The CSV file.")
  Path trace = Path.of("");

  @Mixin final FeatureOptions features = new FeatureOptions();

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description = "chips, thousandths, eighths, ns or us, if the header does not say.")
  @Nullable String unit;

  @Option(
      names = "--sign",
      paramLabel = "SIGN",
      description = "advance or delay, if the header does not say.")
  @Nullable String sign;

  @Option(names = "--model", paramLabel = "NAME", description = "The device, for the report.")
  String model = Identity.UNKNOWN;

  @Option(names = "--firmware", paramLabel = "NAME", description = "Its firmware, for the report.")
  String firmware = Identity.UNKNOWN;

  @Mixin final DeclarationOptions declarations = new DeclarationOptions();
  @Mixin final OutputOptions output = new OutputOptions();

  JudgeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Bench bench = declarations.bench();
    Suite suite = features.compile();
    TestCase testCase = suite.find(id);
    Plan plan = ExportCommand.openLoop(testCase);
    TraceImport file =
        UsageException.check(
            trace.toString(),
            () -> new TraceImport(trace, plan, new TraceImport.Options(unit, sign)));
    Instant started = Instant.now();
    RunInfo info =
        RunInfos.imported(
            started,
            trace,
            features.selection(suite, List.of(testCase), "", 0, 1),
            bench.declarations());
    RunFolder folder =
        output.create(
            info.withDevice(
                new DeviceInfo("", model, firmware, Identity.UNKNOWN, List.of(), false)));
    ScenarioResult result;
    try {
      result = folder.record(testCase, file::feed, List.of(), started, 0);
    } catch (InputException e) {
      folder.discard();
      throw e;
    }
    file.notes().forEach(terminal::line);
    terminal.line(Progress.describe(result));
    if (result.verdict() == Verdict.FAIL
        && file.resolution().compareTo(bench.declarations().uncertainty()) > 0) {
      terminal.line(
          "The file's numbers are rounded by up to "
              + file.resolution().exact()
              + " chip, which is more than the declared uncertainty. Check --uncertainty before you"
              + " blame the UE.");
    }
    return Conclusion.draw(folder, output.baseline(), terminal);
  }
}
