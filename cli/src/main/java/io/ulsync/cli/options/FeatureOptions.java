package io.ulsync.cli.options;

import io.ulsync.cli.console.UsageException;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.TestCase;
import io.ulsync.reports.store.RunInfo;
import io.ulsync.reports.store.Selection;
import io.ulsync.steps.suite.FeatureFiles;
import io.ulsync.steps.suite.Shards;
import io.ulsync.steps.suite.Suite;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name features and further steps. */
public final class FeatureOptions {
  @Parameters(
      index = "+",
      arity = "0..*",
      paramLabel = "FEATURES",
      description = "Feature files or folders (default: the shipped suite).")
  public List<Path> paths = new ArrayList<>();

  @Option(
      names = "--glue",
      paramLabel = "PACKAGE",
      description = "A Java package with steps of your own, on ULSYNC_CLASSPATH.")
  List<String> glue = new ArrayList<>();

  public Suite compile() {
    return paths.isEmpty() ? Suite.shipped(glue) : Suite.compile(FeatureFiles.read(paths), glue);
  }

  /** The selection of these scenarios from the suite, with {@code shard} 0 for all of them. */
  public Selection selection(
      Suite suite, List<TestCase> cases, String tags, int shard, int shards) {
    return new Selection(
        suite.hash(),
        paths.stream().map(path -> path.toAbsolutePath().normalize().toString()).toList(),
        tags,
        suite.size(),
        suite.procedureSizes(),
        shard,
        shards,
        Shards.assign(cases, shards));
  }

  /** Takes the features and the encoding of an earlier run, where none are named now. */
  public void inherit(RunInfo earlier) {
    EncodingOption.inherit(earlier.settings());
    if (paths.isEmpty()) {
      paths = earlier.selection().features().stream().map(Path::of).toList();
    }
    if (glue.isEmpty() && earlier.settings().containsKey("--glue")) {
      glue = List.of(earlier.settings().getOrDefault("--glue", "").split(","));
    }
  }

  public Map<String, String> recorded() {
    Map<String, String> flags = new LinkedHashMap<>(EncodingOption.recorded());
    if (!glue.isEmpty()) {
      flags.put("--glue", String.join(",", glue));
    }
    return flags;
  }

  /** Refuses a scenario that has no commands of its own. */
  public static void checkCommanded(TestCase testCase) {
    if (testCase.plan() != null && testCase.plan().awaitsRecording()) {
      throw new UsageException(Judgement.of(ReasonCode.NEEDS_RECORDING, testCase.id()).reason());
    }
  }
}
