package io.ulsync.drivers.link;

import com.fazecast.jSerialComm.SerialPort;
import io.ulsync.drivers.Transcript;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The serial ports of this computer. */
public final class Ports {
  /**
   * One port. {@code description} and {@code usbSerial} are printable ASCII, and empty where the
   * system gives none.
   */
  public record Port(String path, String description, String usbSerial) {}

  private Ports() {}

  /** The ports in the order of their paths. None is opened, and pseudo-terminals are not listed. */
  public static List<Port> list() {
    return Arrays.stream(SerialPort.getCommPorts())
        .map(
            port ->
                port(port.getSystemPortPath(), port.getPortDescription(), port.getSerialNumber()))
        .sorted(Comparator.comparing(Port::path))
        .toList();
  }

  static Port port(String path, @Nullable String description, @Nullable String usbSerial) {
    return new Port(path, text(description), text(usbSerial));
  }

  /** A USB device chooses these texts itself, and jSerialComm writes "Unknown" for none. */
  static String text(@Nullable String given) {
    return given == null || given.equals("Unknown") ? "" : Transcript.printable(given.strip());
  }
}
