package io.ulsync.cli;

import io.ulsync.cli.console.Exit;
import io.ulsync.reports.Reports;
import io.ulsync.reports.store.RunFolder;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    name = "report",
    description = "Rebuilds every page of a stored run. No verdict changes.")
final class ReportCommand extends Subcommand {

  @Parameters(paramLabel = "DIR", description = "The run.")
  Path dir = Path.of("");

  @Override
  public Integer call() throws IOException {
    RunFolder run = RunFolder.open(dir);
    try (Closeable unused = run.lock()) {
      Reports.rebuild(run);
    }
    terminal().line("Summary: " + dir.resolve("summary.html"));
    terminal().line("Report:  " + dir.resolve("allure.html"));
    return Exit.OK;
  }
}
