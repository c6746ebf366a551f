package io.ulsync.cli;

import io.ulsync.cli.console.Exit;
import picocli.AutoComplete;
import picocli.CommandLine;

@CommandLine.Command(
    name = "completion",
    description = "Prints the completion script for bash and zsh.")
final class CompletionCommand extends Subcommand {

  @Override
  public Integer call() {
    terminal().output().print(AutoComplete.bash("ulsync", Main.commandLine(terminal(), "")));
    terminal().output().flush();
    return Exit.OK;
  }
}
