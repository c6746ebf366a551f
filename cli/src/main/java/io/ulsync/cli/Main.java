package io.ulsync.cli;

import io.ulsync.cli.console.Exit;
import io.ulsync.cli.console.Interruption;
import io.ulsync.cli.console.Terminal;
import io.ulsync.cli.options.EncodingOption;
import io.ulsync.drivers.text.Decoding;
import io.ulsync.steps.run.RunInfos;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.LogManager;
import picocli.CommandLine;

/** The {@code ulsync} command. */
@CommandLine.Command(
    name = "ulsync",
    description = "Conformance tests for the uplink timing of mobile devices.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    footer = "%nExit status: 0 passed; 1 a FAIL; 2 a wrong call or a bad file; 3 anything else.")
public final class Main {
  final Terminal terminal;

  private Main(Terminal terminal) {
    this.terminal = terminal;
  }

  public static void main(String[] args) {
    // Jackson, FreeMarker and the JUnit Platform would otherwise log over the verdicts.
    LogManager.getLogManager().reset();
    int status = execute(Terminal.system(), args);
    Interruption.exit(status);
  }

  static int execute(Terminal terminal, String... args) {
    try {
      CommandLine line = commandLine(terminal, args.length == 0 ? "" : args[0]);
      if (args.length == 0) {
        line.usage(terminal.errors());
        return Exit.USAGE;
      }
      return new Decoding(terminal::error).during(() -> line.execute(args));
    } catch (OutOfMemoryError e) {
      terminal.error(
          "Java ran out of memory. Run fewer or shorter scenarios, or give it more, as in"
              + " JAVA_OPTS=-Xmx2g.");
      return Exit.OTHER;
    } catch (RuntimeException | Error e) {
      // Left to Java, this would end with status 1, which means FAIL.
      return Exit.report(e, terminal);
    }
  }

  /**
   * With only the command that is {@code wanted}, if there is one of that name: picocli takes long
   * to inspect them all.
   */
  static CommandLine commandLine(Terminal terminal, String wanted) {
    List<Subcommand> commands =
        List.of(
            new RunCommand(),
            new DoctorCommand(),
            new PortsCommand(),
            new InitCommand(),
            new ListCommand(),
            new StepsCommand(),
            new ExplainCommand(),
            new EmulateCommand(),
            new QualifyCommand(),
            new ExploreCommand(),
            new ExportCommand(),
            new MeasureCommand(),
            new JudgeCommand(),
            new RejudgeCommand(),
            new ReportCommand(),
            new CompareCommand(),
            new HistoryCommand(),
            new MergeCommand(),
            new CompletionCommand());
    List<Subcommand> named = commands.stream().filter(one -> name(one).equals(wanted)).toList();
    CommandLine line = new CommandLine(new Main(terminal));
    (named.isEmpty() ? commands : named).forEach(line::addSubcommand);
    line.getSubcommands().values().forEach(EncodingOption::addTo);
    // Tags begin with @, which picocli would take for a file of arguments.
    return line.registerConverter(Path.class, Main::path)
        .setExpandAtFiles(false)
        .setUsageHelpWidth(100)
        .setOut(terminal.output())
        .setErr(terminal.errors())
        .setExecutionExceptionHandler((error, command, parsed) -> Exit.report(error, terminal))
        .setParameterExceptionHandler((error, given) -> refuse(error, terminal));
  }

  private static String name(Subcommand command) {
    return command.getClass().getAnnotation(CommandLine.Command.class).name();
  }

  private static int refuse(CommandLine.ParameterException error, Terminal terminal) {
    terminal.error(String.valueOf(error.getMessage()).replace("option option", "option"));
    CommandLine.UnmatchedArgumentException.printSuggestions(error, terminal.errors());
    String command = error.getCommandLine().getCommandSpec().qualifiedName();
    terminal.errors().println("See `" + command + " --help`.");
    return Exit.USAGE;
  }

  private static Path path(String text) {
    // An unset shell variable would otherwise mean the working folder.
    if (text.isBlank()) {
      throw new CommandLine.TypeConversionException(
          "the path is empty. Write . for the working folder.");
    }
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new CommandLine.TypeConversionException(
          "this system cannot name the file \""
              + text
              + "\". If it has letters beyond ASCII, set a UTF-8 locale that is installed.");
    }
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"ulsync " + RunInfos.harnessVersion()};
    }
  }
}
