package io.ulsync.cli;

import io.ulsync.cli.console.Exit;
import io.ulsync.cli.console.Terminal;
import io.ulsync.steps.glue.Phrases;
import java.util.LinkedHashMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine;

@CommandLine.Command(name = "steps", description = "Lists the step phrases, with examples.")
final class StepsCommand implements Callable<Integer> {
  private final Terminal terminal;

  StepsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Phrases.all().stream()
        .collect(
            Collectors.groupingBy(Phrases.Entry::group, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (group, entries) -> {
              terminal.line(group);
              for (Phrases.Entry entry : entries) {
                terminal.line("  " + entry.keyword() + " " + entry.example());
                terminal.line("      " + entry.meaning());
              }
              terminal.line("");
            });
    return Exit.OK;
  }
}
