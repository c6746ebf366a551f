package io.ulsync.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.ulsync.analysis.qualify.Qualification;
import io.ulsync.analysis.qualify.RecordedQualification;
import io.ulsync.analysis.qualify.Survivors;
import io.ulsync.cli.console.Exit;
import io.ulsync.cli.console.Terminal;
import io.ulsync.cli.console.UsageException;
import io.ulsync.cli.options.EmulatorOptions;
import io.ulsync.cli.options.FeatureOptions;
import io.ulsync.cli.options.NewFiles;
import io.ulsync.emulator.Build;
import io.ulsync.emulator.Fault;
import io.ulsync.emulator.UeSettings;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.text.Prose;
import io.ulsync.steps.run.RunInfos;
import io.ulsync.steps.suite.Suite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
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
final class QualifyCommand implements Callable<Integer> {
  private static final int SHOWN = 3;

  private final Terminal terminal;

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

  QualifyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** The saved file. */
  record Saved(
      int format,
      String harness,
      String suiteHash,
      String tags,
      int scenarios,
      boolean qualified,
      List<String> survivors,
      Qualification results,
      List<Survivors> everyBuild,
      boolean recorded) {}

  @Override
  public Integer call() throws IOException {
    UeSettings base =
        build == null
            ? UeSettings.defaults()
            : EmulatorOptions.named("--build", build, Build.conformant(), Build::name).settings();
    return recorded ? onRecordedCalls(base) : onSuite(base);
  }

  private int onSuite(UeSettings base) throws IOException {
    Suite suite = features.compile();
    List<TestCase> cases = suite.select(tags);
    cases.forEach(FeatureOptions::checkCommanded);
    Path file = NewFiles.place(dir, "qualify", "qualification.json");
    terminal.status(
        "Running " + Prose.count(cases.size(), "scenario") + " on each fault and build...");
    Qualification result = Qualification.of(cases, base);
    print(result);
    List<Survivors> elsewhere = everyBuild ? Survivors.onEveryBuild(cases) : List.of();
    elsewhere.forEach(this::print);
    return save(file, suite.hash(), cases.size(), result, elsewhere);
  }

  private int onRecordedCalls(UeSettings base) throws IOException {
    if (everyBuild || !tags.isEmpty() || !features.paths.isEmpty()) {
      throw new UsageException(
          "--recorded makes its own calls. Leave out features, --tags and --every-build.");
    }
    Path file = NewFiles.place(dir, "qualify", "qualification.json");
    terminal.status("Judging recorded calls of each fault and build...");
    Qualification result = RecordedQualification.of(base, Fault.all());
    print(result);
    return save(file, "", RecordedQualification.calls(), result, List.of());
  }

  private int save(
      Path file, String suiteHash, int scenarios, Qualification result, List<Survivors> elsewhere)
      throws IOException {
    List<String> survivors =
        result.survivors().stream().map(Qualification.FaultResult::name).toList();
    boolean qualified = (recorded || survivors.isEmpty()) && result.wronged().isEmpty();
    Saved saved =
        new Saved(
            1,
            RunInfos.harnessVersion(),
            suiteHash,
            tags,
            scenarios,
            qualified,
            survivors,
            result,
            elsewhere,
            recorded);
    NewFiles.write(
        file, new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(saved) + "\n");
    terminal.line(
        (qualified ? "Qualified. " : "Not qualified. ")
            + (recorded ? "Each fault's first catch" : "Every catch")
            + " is listed in "
            + file);
    return qualified ? Exit.OK : Exit.FAIL;
  }

  private void print(Survivors on) {
    terminal.line(
        on.build()
            + (on.declared() ? ": " : ", with nothing declared: ")
            + (on.tried() - on.faults().size())
            + " of "
            + on.tried()
            + " caught"
            + (on.faults().isEmpty() ? "." : "; survivors: " + String.join(", ", on.faults())));
  }

  private void print(Qualification result) {
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("", "Fault", "Catches", "Caught by")));
    for (Qualification.FaultResult fault : result.faults()) {
      List<String> by = fault.caughtBy();
      rows.add(
          List.of(
              fault.procedure(),
              fault.name(),
              Integer.toString(by.size()),
              by.stream().limit(SHOWN).collect(Collectors.joining(", "))
                  + (by.size() > SHOWN ? ", ..." : "")));
    }
    terminal.table(rows);
    terminal.line("");
    result
        .survivors()
        .forEach(
            fault ->
                terminal.line("SURVIVED " + fault.name() + ": a UE that " + fault.description()));
    for (Qualification.BuildResult wronged : result.wronged()) {
      terminal.line(
          "The conformant UE "
              + wronged.name()
              + " did not pass "
              + Prose.count(wronged.failures().size(), "scenario")
              + ":");
      wronged.failures().stream().limit(SHOWN).forEach(failure -> terminal.line("  " + failure));
    }
    result
        .proceduresNotTried()
        .forEach(
            procedure ->
                terminal.line(
                    "The "
                        + procedure
                        + " faults were not tried, since no scenario tests "
                        + procedure
                        + "."));
    terminal.line(
        (result.faults().size() - result.survivors().size())
            + " of "
            + result.faults().size()
            + " faults caught; "
            + (result.builds().size() - result.wronged().size())
            + " of "
            + result.builds().size()
            + " conformant UEs passed.");
  }
}
