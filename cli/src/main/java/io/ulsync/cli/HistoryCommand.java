package io.ulsync.cli;

import io.ulsync.cli.console.Exit;
import io.ulsync.reports.history.History;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    name = "history",
    description = "Makes one page of many runs: whether each device's firmware is getting better.")
final class HistoryCommand extends Subcommand {

  @Parameters(
      arity = "1..*",
      paramLabel = "DIR",
      description = "Runs, or folders that hold runs at any depth.")
  List<Path> dirs = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "The page (default: history.html). It replaces only an earlier history.")
  Path file = Path.of("history.html");

  @Override
  public Integer call() {
    History.Listener progress =
        (done, all) -> terminal().status("Reading run " + done + " of " + all + "...");
    History.write(dirs, file, progress).forEach(terminal()::line);
    terminal().line("History: " + file);
    return Exit.OK;
  }
}
