package io.ulsync.drivers.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A tree laid out as sysfs and /dev are. */
@EnabledOnOs(OS.LINUX)
class LinuxPortsTest {
  @TempDir Path root;

  private Path file(String path, String text) throws IOException {
    Files.createDirectories(root.resolve(path).getParent());
    return Files.writeString(root.resolve(path), text + "\n");
  }

  private Path link(String path, String target) throws IOException {
    Files.createDirectories(root.resolve(path).getParent());
    return Files.createSymbolicLink(root.resolve(path), root.resolve(target));
  }

  private String tty(String name, String device) throws IOException {
    Files.createDirectories(root.resolve(device));
    link("sys/class/tty/" + name + "/device", device);
    return file("dev/" + name, "").toString();
  }

  @Test
  void usbPortsGetTheirDevicesSerialNumberAndTheirLastingName() throws IOException {
    file("sys/hub/idVendor", "1d6b");
    file("sys/hub/serial", "of the hub");
    file("sys/hub/1-1/idVendor", "19d2");
    file("sys/hub/1-1/serial", "A1");
    file("sys/hub/1-1/product", "Modem");
    file("sys/hub/1-1/1.2/bInterfaceNumber", "02");
    file("sys/hub/1-1/1.2/interface", "AT");
    file("sys/hub/1-2/idVendor", "1a86");
    String modem = tty("ttyUSB2", "sys/hub/1-1/1.2/ttyUSB2");
    String nameless = tty("ttyACM0", "sys/hub/1-2/1.0");
    String byId = link("dev/serial/by-id/usb-Modem-if02", "dev/ttyUSB2").toString();
    tty("ttyS1", "sys/platform");
    file("sys/class/tty/ttyS1/type", "0");
    file("sys/class/tty/tty1/dev", "4:1");
    file("dev/tty1", "");

    List<Ports.Port> ports = LinuxPorts.list(root.resolve("sys"), root.resolve("dev"));

    assertThat(ports)
        .containsExactly(
            new Ports.Port(nameless, null, null, null),
            new Ports.Port(modem, "Modem AT", "A1", byId));
    assertThat(List.of(modem, byId, "ttyUSB2")).allMatch(ports.get(1)::isNamed);
    assertThat(List.of(nameless, "USB2", "2")).noneMatch(ports.get(1)::isNamed);
  }
}
