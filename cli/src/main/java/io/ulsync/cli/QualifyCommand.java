package io.ulsync.cli;

import io.ulsync.analysis.qualify.QualificationReport;
import io.ulsync.cli.console.Exit;
import io.ulsync.cli.console.UsageException;
import io.ulsync.cli.options.EmulatorOptions;
import io.ulsync.cli.options.FeatureOptions;
import io.ulsync.cli.options.NewFiles;
import io.ulsync.emulator.UeSettings;
import io.ulsync.steps.suite.Suite;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(
    name = "qualify",
    description =
        "Runs a suite against every known fault and conformant build. Exits 1 if a fault survives"
            + " or a conformant UE does not pass.",
    sortOptions = false)
final class QualifyCommand extends Subcommand {

  @Mixin final FeatureOptions features = new FeatureOptions();

  @Option(names = "--tags", paramLabel = "EXPR", description = "Only the scenarios that match.")
  String tags = "";

  @Option(
      names = "--build",
      paramLabel = "NAME",
      description = "The conformant build that is given each fault (default: the plain emulator).")
  @Nullable String build;

  @Option(
      names = "--every-build",
      description =
          "Also gives each fault to every conformant build, and lists those that survive there."
              + " They do not set the exit status.")
  boolean everyBuild;

  @Option(
      names = "--recorded",
      description =
          "Instead of a suite, judges calls like a call box's, with SFN' unknown. Such calls cannot"
              + " catch every fault, so only a conformant UE that does not pass gives status 1.")
  boolean recorded;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for qualification.json (default: a new one under runs/).")
  @Nullable Path dir;

  @Override
  public Integer call() throws IOException {
    UeSettings base = EmulatorOptions.built(build);
    return recorded ? onRecordedCalls(base) : onSuite(base);
  }

  private int onSuite(UeSettings base) throws IOException {
    Suite suite = features.compile();
    suite.select(tags).forEach(FeatureOptions::checkCommanded);
    Path file = NewFiles.place(dir, "qualify", "qualification.json");

    return save(file, QualificationReport.ofSuite(suite, tags, base, everyBuild, terminal()));
  }

  private int onRecordedCalls(UeSettings base) throws IOException {
    if (everyBuild || !tags.isEmpty() || !features.paths.isEmpty()) {
      throw new UsageException(
          "--recorded makes its own calls. Leave out features, --tags and --every-build.");
    }
    Path file = NewFiles.place(dir, "qualify", "qualification.json");
    return save(file, QualificationReport.ofRecordedCalls(base, terminal()));
  }

  private int save(Path file, QualificationReport report) throws IOException {
    NewFiles.write(file, report.json());
    String verdict = report.qualified() ? "Qualified. " : "Not qualified. ";
    String catches = recorded ? "Each fault's first catch is" : "The catches are";
    terminal().line(verdict + catches + " listed in " + file);
    return report.qualified() ? Exit.OK : Exit.FAIL;
  }
}
