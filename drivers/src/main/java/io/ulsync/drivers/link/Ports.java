package io.ulsync.drivers.link;

import com.fazecast.jSerialComm.SerialPort;
import io.ulsync.drivers.Transcript;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The serial ports of this computer. */
public final class Ports {
  /**
   * One port. The other texts are null where the system gives none.
   *
   * @param stablePath a name that survives a reset, such as a link in /dev/serial/by-id
   */
  public record Port(
      String path,
      @Nullable String description,
      @Nullable String usbSerial,
      @Nullable String stablePath) {
    /** Whether a user means this port by that name, which may be a link to it. */
    public boolean isNamed(String name) {
      String bare = name.replace("\\\\.\\", "");
      return path.equals(name)
          || path.equalsIgnoreCase("\\\\.\\" + bare)
          || path.endsWith("/" + name)
          || real(path).equals(real(name));
    }
  }

  private Ports() {}

  /**
   * The ports in the order of their numbers, without pseudo-terminals. On Linux none is opened.
   * Elsewhere jSerialComm lists them, and may open a port to do so.
   */
  public static List<Port> list() throws IOException {
    Path sys = Path.of("/sys");
    List<Port> ports =
        Files.isDirectory(sys.resolve(LinuxPorts.CLASS))
            ? LinuxPorts.list(sys, Path.of("/dev"))
            : Arrays.stream(SerialLibrary.call(SerialPort::getCommPorts)).map(Ports::port).toList();
    return ports.stream()
        .sorted(
            Comparator.comparing((Port port) -> port.path().replaceAll("\\d+$", ""))
                .thenComparingInt(port -> port.path().length())
                .thenComparing(Port::path))
        .toList();
  }

  /** The ports of the USB device with this serial number; at least one. */
  public static List<Port> ofDevice(String usbSerial, List<Port> all) throws IOException {
    List<Port> ports = all.stream().filter(port -> usbSerial.equals(port.usbSerial())).toList();
    if (ports.isEmpty()) {
      throw absent("with the USB serial number " + usbSerial, null);
    }
    return ports;
  }

  static IOException absent(String which, @Nullable Exception cause) {
    return new IOException(
        "There is no serial port %s. Check the cable and the name; `ulsync ports` lists the ports."
            .formatted(which),
        cause);
  }

  private static Port port(SerialPort port) {
    return port(port.getSystemPortPath(), port.getPortDescription(), port.getSerialNumber(), null);
  }

  static Port port(
      String path,
      @Nullable String description,
      @Nullable String usbSerial,
      @Nullable String stablePath) {
    return new Port(path, text(description), text(usbSerial), stablePath);
  }

  /** A USB device chooses these texts itself, and jSerialComm writes "Unknown" for none. */
  private static @Nullable String text(@Nullable String given) {
    return given == null || given.isBlank() || given.equals("Unknown")
        ? null
        : Transcript.printable(given.strip());
  }

  static String real(String path) {
    try {
      return Path.of(path).toRealPath().toString();
    } catch (IOException | InvalidPathException e) {
      return path;
    }
  }
}
