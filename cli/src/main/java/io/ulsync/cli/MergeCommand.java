package io.ulsync.cli;

import io.ulsync.cli.options.OutputOptions;
import io.ulsync.cli.run.Conclusion;
import io.ulsync.reports.store.Merge;
import io.ulsync.reports.store.RunFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@CommandLine.Command(name = "merge", description = "Joins the runs of several shards into one.")
final class MergeCommand extends Subcommand {

  @Parameters(arity = "1..*", paramLabel = "DIR", description = "The shards' runs.")
  List<Path> dirs = new ArrayList<>();

  @Mixin final OutputOptions output = new OutputOptions();

  @Override
  public Integer call() {
    RunFolder merged = Merge.merge(dirs.stream().map(RunFolder::open).toList(), output::create);
    terminal().line(merged.info().origin());
    return Conclusion.draw(merged, terminal());
  }
}
