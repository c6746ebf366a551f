package io.ulsync.cli;

import io.ulsync.cli.console.Exit;
import io.ulsync.cli.console.Terminal;
import io.ulsync.reports.Reports;
import io.ulsync.reports.store.RunFolder;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    name = "report",
    description = "Rebuilds every page of a stored run. No verdict changes.")
final class ReportCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "DIR", description = "The run.")
  Path dir = Path.of("");

  ReportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    RunFolder run = RunFolder.open(dir);
    try (Closeable unused = run.lock()) {
      Reports.rebuild(run);
    }
    terminal.line("Summary: " + dir.resolve("summary.html"));
    terminal.line("Report:  " + dir.resolve("allure.html"));
    return Exit.OK;
  }
}
