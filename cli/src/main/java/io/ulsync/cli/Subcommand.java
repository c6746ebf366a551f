package io.ulsync.cli;

import io.ulsync.cli.console.Terminal;
import java.util.concurrent.Callable;
import picocli.CommandLine.ParentCommand;

/** A command of ulsync, which returns its exit status. */
abstract class Subcommand implements Callable<Integer> {
  @ParentCommand private Main main;

  final Terminal terminal() {
    return main.terminal;
  }
}
