package io.ulsync.cli;

import io.ulsync.cli.console.Exit;
import io.ulsync.cli.console.Terminal;
import io.ulsync.drivers.link.Ports;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;

@CommandLine.Command(name = "ports", description = "Lists the serial ports.")
final class PortsCommand implements Callable<Integer> {
  private final Terminal terminal;

  PortsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    List<List<String>> rows =
        Ports.list().stream()
            .map(
                port ->
                    Stream.of(port.path(), port.usbSerial(), port.description(), port.stablePath())
                        .map(cell -> Objects.toString(cell, ""))
                        .toList())
            .toList();
    if (rows.isEmpty()) {
      terminal.line(
          "No serial port was found. Check the cable and the USB driver. Pseudo-terminals are not"
              + " listed, but --ue takes any path.");
    } else {
      terminal.table(
          Stream.concat(
                  Stream.of(List.of("Port", "USB serial", "Description", "Lasting name")),
                  rows.stream())
              .toList());
    }
    return Exit.OK;
  }
}
