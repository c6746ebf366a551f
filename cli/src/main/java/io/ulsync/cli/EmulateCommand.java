package io.ulsync.cli;

import io.ulsync.cli.air.EmulatedSignal;
import io.ulsync.cli.console.Exit;
import io.ulsync.cli.console.UsageException;
import io.ulsync.cli.options.EmulatorOptions;
import io.ulsync.drivers.link.SerialLibrary;
import io.ulsync.drivers.link.SerialSettings;
import io.ulsync.emulator.Build;
import io.ulsync.emulator.EmulatorServer;
import io.ulsync.emulator.Fault;
import io.ulsync.emulator.Setting;
import io.ulsync.emulator.UeSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(
    name = "emulate",
    description = "Serves the emulated UE until Ctrl-C. The first line printed is its address.",
    sortOptions = false)
final class EmulateCommand extends Subcommand {

  @Option(
      names = "--tcp",
      paramLabel = "PORT",
      description = "On loopback TCP; 0, the default, takes any free port.")
  @Nullable Integer port;

  @Option(
      names = "--pty",
      paramLabel = "LINK",
      description = "On a pseudo-terminal behind this symbolic link.")
  @Nullable Path link;

  @Option(names = "--serial", paramLabel = "PORT", description = "On a serial port.")
  @Nullable String serial;

  @Option(
      names = "--baud",
      paramLabel = "N",
      description = "The speed of the serial port, or of a real-time link (default: 115200).")
  int baud = SerialSettings.DEFAULT.baud();

  @Option(names = "--real-time", description = "Runs ticks on the wall clock, and paces the bytes.")
  boolean realTime;

  @Option(
      names = "--list",
      description = "Lists the faults, the conformant builds and the settings.")
  boolean list;

  @Mixin final EmulatedSignal signal = new EmulatedSignal();

  @Mixin final EmulatorOptions emulator = new EmulatorOptions();

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (list) {
      list();
      return Exit.OK;
    }
    if (signal.given()) {
      if (port != null || link != null || serial != null || realTime) {
        throw new UsageException(
            "--air writes a file and serves nothing. Leave out --tcp, --pty, --serial and"
                + " --real-time.");
      }
      signal.write(emulator.settings(), terminal());
      return Exit.OK;
    }
    try (EmulatorServer server = serve()) {
      Runtime.getRuntime().addShutdownHook(new Thread(server::close));
      terminal().output().println(server.address());
      server.await();
    }
    return Exit.OK;
  }

  private EmulatorServer serve() throws IOException {
    if (Stream.of(port, link, serial).filter(Objects::nonNull).count() > 1) {
      throw new UsageException("Give only one of --tcp, --pty and --serial.");
    }
    UsageException.checkRange("--baud", baud, 50, 100_000_000);
    int pace = realTime ? baud : 0;
    if (link != null) {
      return EmulatorServer.pty(emulator.settings(), link, pace);
    }
    if (serial != null) {
      SerialLibrary.load();
      return EmulatorServer.serial(emulator.settings(), serial, baud, realTime);
    }
    int number = port == null ? 0 : port;
    UsageException.checkRange("--tcp", number, 0, 65535);
    return EmulatorServer.tcp(emulator.settings(), number, pace);
  }

  private void list() {
    terminal().line("Faults (--fault NAME): a UE that...");
    terminal()
        .table(
            Fault.all().stream()
                .map(fault -> List.of("", fault.mode(), fault.name(), fault.description()))
                .toList());
    terminal().line("\nConformant builds (--build NAME)");
    terminal()
        .table(
            Build.conformant().stream()
                .map(build -> List.of("", build.name(), build.description()))
                .toList());
    terminal().line("\nSettings (--set KEY=VALUE)");
    for (Setting setting : UeSettings.known()) {
      String values = setting.values() + " (default: " + setting.defaultValue() + ")";
      terminal().line("  " + setting.key() + ": " + values + "\n      " + setting.description());
    }
  }
}
