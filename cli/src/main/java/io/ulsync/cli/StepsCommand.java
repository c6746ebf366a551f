package io.ulsync.cli;

import io.ulsync.cli.console.Exit;
import io.ulsync.reports.view.Groups;
import io.ulsync.steps.glue.Phrases;
import java.util.List;
import picocli.CommandLine;

@CommandLine.Command(name = "steps", description = "Lists the step phrases, with examples.")
final class StepsCommand extends Subcommand {

  @Override
  public Integer call() {
    for (List<Phrases.Entry> group : Groups.by(Phrases.all(), Phrases.Entry::group).values()) {
      terminal().line(group.get(0).group());
      for (Phrases.Entry entry : group) {
        terminal().line("  " + entry.keyword() + " " + entry.example());
        terminal().line("      " + entry.meaning());
      }
      terminal().line("");
    }
    return Exit.OK;
  }
}
