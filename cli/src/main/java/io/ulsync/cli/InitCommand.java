package io.ulsync.cli;

import io.ulsync.cli.console.Exit;
import io.ulsync.cli.console.Terminal;
import io.ulsync.cli.options.NewFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

@CommandLine.Command(name = "init", description = "Writes a bench file and an example feature.")
final class InitCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "DIR", description = "The folder, which is made if need be.")
  Path dir = Path.of("");

  InitCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Path bench = dir.resolve("bench.toml");
    Path features = dir.resolve("features");
    List<Path> files = List.of(bench, features.resolve("example.feature"));
    files.forEach(NewFiles::free);
    for (Path file : files) {
      try (InputStream template =
          Objects.requireNonNull(
              InitCommand.class.getResourceAsStream(String.valueOf(file.getFileName())))) {
        NewFiles.write(file, new String(template.readAllBytes(), StandardCharsets.UTF_8));
      }
      terminal.line("Wrote " + file);
    }
    terminal.line("Next: ulsync run --bench \"" + bench + "\" \"" + features + "\"");
    return Exit.OK;
  }
}
