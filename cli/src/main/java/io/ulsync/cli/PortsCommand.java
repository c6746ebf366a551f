package io.ulsync.cli;

import io.ulsync.cli.console.Exit;
import io.ulsync.drivers.link.Ports;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine;

@CommandLine.Command(name = "ports", description = "Lists the serial ports.")
final class PortsCommand extends Subcommand {

  @Override
  public Integer call() throws IOException {
    List<List<String>> rows = new ArrayList<>();
    for (Ports.Port port : Ports.list()) {
      rows.add(
          Stream.of(port.path(), port.usbSerial(), port.description(), port.stablePath())
              .map(cell -> Objects.toString(cell, ""))
              .toList());
    }
    if (rows.isEmpty()) {
      terminal()
          .line(
              "No serial port was found. Check the cable and the USB driver. Pseudo-terminals are"
                  + " not listed, but --ue takes any path.");
    } else {
      rows.add(0, List.of("Port", "USB serial", "Description", "Lasting name"));
      terminal().table(rows);
    }
    return Exit.OK;
  }
}
