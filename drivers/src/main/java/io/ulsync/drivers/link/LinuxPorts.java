package io.ulsync.drivers.link;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists serial ports from sysfs. Opening one to ask it could reset the board on it. */
final class LinuxPorts {
  static final String CLASS = "class/tty";

  private LinuxPorts() {}

  static List<Ports.Port> list(Path sys, Path dev) throws IOException {
    Map<String, String> stable = new HashMap<>();
    for (Path link : entries(dev.resolve("serial/by-id"))) {
      stable.put(Ports.real(link.toString()), link.toString());
    }
    List<Ports.Port> ports = new ArrayList<>();
    for (Path tty : entries(sys.resolve(CLASS))) {
      Path node = dev.resolve(tty.getFileName().toString());
      // A virtual terminal has no device, and a UART of type 0 is only a placeholder.
      if (Files.exists(tty.resolve("device"))
          && Files.exists(node)
          && !attribute(tty, "type").equals(Optional.of("0"))) {
        Path device = Path.of(Ports.real(tty.resolve("device").toString()));
        String description =
            Stream.of(
                    above(device, "idVendor", "product"),
                    above(device, "bInterfaceNumber", "interface"))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" "));
        String serial = above(device, "idVendor", "serial").orElse(null);
        String path = node.toString();
        ports.add(Ports.port(path, description, serial, stable.get(Ports.real(path))));
      }
    }
    return ports;
  }

  /**
   * An attribute of the nearest folder with the {@code mark}, so never that of a hub further up.
   */
  private static Optional<String> above(Path device, String mark, String name) {
    for (Path folder = device; folder != null; folder = folder.getParent()) {
      if (Files.exists(folder.resolve(mark))) {
        return attribute(folder, name);
      }
    }
    return Optional.empty();
  }

  private static Optional<String> attribute(Path folder, String name) {
    try {
      return Optional.of(
          new String(Files.readAllBytes(folder.resolve(name)), StandardCharsets.UTF_8).strip());
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static List<Path> entries(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }
}
