package io.ulsync.cli;

import io.ulsync.cli.console.Exit;
import io.ulsync.cli.options.NewFiles;
import io.ulsync.reports.text.Html;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

@CommandLine.Command(name = "init", description = "Writes a bench file and an example feature.")
final class InitCommand extends Subcommand {

  @Parameters(paramLabel = "DIR", description = "The folder, which is made if need be.")
  Path dir = Path.of("");

  @Override
  public Integer call() throws IOException {
    Path bench = dir.resolve("bench.toml");
    Path features = dir.resolve("features");
    List<Path> files = List.of(bench, features.resolve("example.feature"));
    files.forEach(NewFiles::free);
    for (Path file : files) {
      byte[] template = Html.resource(InitCommand.class, String.valueOf(file.getFileName()));
      NewFiles.write(file, new String(template, StandardCharsets.UTF_8));
      terminal().line("Wrote " + file);
    }
    terminal().line("Next: ulsync run --bench \"" + bench + "\" \"" + features + "\"");
    return Exit.OK;
  }
}
