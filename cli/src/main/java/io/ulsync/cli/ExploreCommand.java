package io.ulsync.cli;

import io.ulsync.analysis.explore.Draft;
import io.ulsync.analysis.explore.Drafts;
import io.ulsync.analysis.explore.Shrinker;
import io.ulsync.cli.console.Exit;
import io.ulsync.cli.console.Interruption;
import io.ulsync.cli.console.Terminal;
import io.ulsync.cli.console.UsageException;
import io.ulsync.cli.options.BenchOptions;
import io.ulsync.cli.options.NewFiles;
import io.ulsync.drivers.Session;
import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.bench.Bench;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Verdict;
import io.ulsync.steps.run.Latency;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(
    name = "explore",
    description =
        "Runs random SS tests on a device, and writes the first failure, shrunk, as a feature"
            + " file.",
    sortOptions = false)
final class ExploreCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same tests (default: 1).")
  long seed = 1;

  @Option(
      names = "--tests",
      paramLabel = "N",
      description = "How many tests to run (default: 100).")
  int tests = 100;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the feature file (default: a new one under runs/).")
  @Nullable Path dir;

  @Mixin final BenchOptions device = new BenchOptions();

  ExploreCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    return Interruption.orderly(terminal, this::explore);
  }

  private int explore() throws IOException {
    UsageException.checkRange("--tests", tests, 1, 10_000_000);
    Bench bench = device.bench();
    Path file = NewFiles.place(dir, "explore", "explore-" + seed + ".feature");
    try (Session session =
        Session.open(bench.connector(), bench.retry(), Transcript.discarding())) {
      terminal.line("Device: " + session.identity());
      Declarations declarations = measured(session, bench.declarations());
      Function<Draft, Judgement> run =
          draft -> session.run(draft.plan(), declarations).judge(declarations);
      Drafts drafts = new Drafts(seed, session.capabilities());
      Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
      for (int test = 1; test <= tests && session.lost().isEmpty(); test++) {
        terminal.status("Test " + test + " of " + tests);
        Draft draft = drafts.next();
        Judgement judgement = run.apply(draft);
        if (judgement.verdict() == Verdict.FAIL) {
          return save(draft, judgement, test, run, file);
        }
        if (counts.merge(judgement.verdict(), 1, Integer::sum) == 1
            && judgement.verdict() != Verdict.PASS) {
          terminal.line(judgement.line("test " + test));
        }
      }
      terminal.line(
          "No FAIL with seed "
              + seed
              + ": "
              + counts.entrySet().stream()
                  .map(entry -> entry.getValue() + " " + entry.getKey().label())
                  .collect(Collectors.joining(", ")));
      // A random test that happens to permit every move says nothing against the device or the
      // bench.
      return counts.containsKey(Verdict.PASS) && !counts.containsKey(Verdict.ERROR)
          ? Exit.OK
          : Exit.OTHER;
    }
  }

  private Declarations measured(Session session, Declarations declared) throws IOException {
    if (declared.source(Latency.NAME) != Declarations.Source.DEFAULT) {
      return declared;
    }
    Latency.Probed probed = Latency.probe(session, declared);
    if (!probed.trouble().isEmpty()) {
      throw new IOException(
          "The latency could not be measured. "
              + probed.trouble()
              + " Check the link, or declare the latency.");
    }
    return probed.applyTo(declared);
  }

  private int save(
      Draft found, Judgement first, int test, Function<Draft, Judgement> run, Path file)
      throws IOException {
    terminal.line("Test " + test + " fails. Shrinking it...");
    Map<Draft, Judgement> judged = new HashMap<>(Map.of(found, first));
    Draft small =
        Shrinker.shrink(
            found, draft -> judged.computeIfAbsent(draft, run).verdict() == Verdict.FAIL);
    Judgement judgement = Objects.requireNonNull(judged.get(small));
    String feature =
        small.feature(
            "Found by ulsync explore with seed " + seed + ", test " + test,
            "A failure against " + judgement.findings().get(0).rule().title());
    terminal.line("\n" + feature);
    terminal.line("FAIL " + judgement.reason());
    NewFiles.write(file, feature);
    terminal.line(
        "Written to " + file + ". `ulsync run` with that file and the same device repeats it.");
    return Exit.FAIL;
  }
}
