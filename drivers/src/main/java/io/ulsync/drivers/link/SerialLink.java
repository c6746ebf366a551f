package io.ulsync.drivers.link;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A serial port. Every hand-over between threads adds to each command's round trip, so it is read,
 * and where that cannot block also written, on the caller's thread.
 */
public final class SerialLink implements Link {
  /** jSerialComm's read time-outs come in steps of this, and an interrupt does not end them. */
  private static final int STEP_MILLIS = 100;

  private static final long POLL_NANOS = 250_000;
  private static final int PIECE = 256;
  private static final boolean WINDOWS = File.separatorChar == '\\';

  private final String name;
  private final SerialPort port;
  private final TimedWriter writer;
  private final boolean flowControl;
  private boolean answered;

  private SerialLink(String name, SerialPort port, SerialSettings settings, Duration timeout) {
    this.name = name;
    this.port = port;
    writer = new TimedWriter(timeout);
    flowControl = settings.flow() != SerialSettings.Flow.NONE;
  }

  /** Opens a port by any path or name; {@code timeout} bounds a write. */
  public static SerialLink open(String name, SerialSettings settings, Duration timeout)
      throws IOException {
    File file = new File(name);
    if (!WINDOWS && (file.isFile() || file.isDirectory())) {
      // Nothing may be written to a file that was named by mistake.
      throw new IOException(
          "Cannot open %s: it is a %s, not a serial port. `ulsync ports` lists the ports."
              .formatted(name, file.isFile() ? "file" : "folder"));
    }
    SerialPort port = find(name, settings.usbSerial());
    configure(port, settings);
    if (!port.openPort()) {
      throw new IOException(
          "Cannot open " + name + ": " + explain(port.getLastErrorCode(), WINDOWS));
    }
    return new SerialLink(name, port, settings, timeout);
  }

  private static SerialPort find(String name, @Nullable String usbSerial) throws IOException {
    String path = name;
    if (usbSerial != null) {
      // One USB device can have several ports, so the name decides among them where it still fits.
      List<Ports.Port> ports = Ports.ofDevice(usbSerial, Ports.list());
      path =
          ports.stream().filter(port -> port.isNamed(name)).findFirst().orElse(ports.get(0)).path();
    }
    // jSerialComm would take a missing "x/ttyS0" for /dev/ttyS0, so a path is resolved here.
    if (!WINDOWS && !new File(path).exists()) {
      throw Ports.absent(name, null);
    }
    String real = WINDOWS ? path : Ports.real(path);
    try {
      return SerialLibrary.call(() -> SerialPort.getCommPort(real));
    } catch (SerialPortInvalidPortException e) {
      throw Ports.absent(name, e);
    }
  }

  private static void configure(SerialPort port, SerialSettings settings) {
    int parity =
        switch (settings.parity()) {
          case NONE -> SerialPort.NO_PARITY;
          case ODD -> SerialPort.ODD_PARITY;
          case EVEN -> SerialPort.EVEN_PARITY;
        };
    port.setComPortParameters(
        settings.baud(),
        settings.dataBits(),
        settings.stopBits() == 2 ? SerialPort.TWO_STOP_BITS : SerialPort.ONE_STOP_BIT,
        parity);
    port.setFlowControl(
        switch (settings.flow()) {
          case NONE -> SerialPort.FLOW_CONTROL_DISABLED;
          case HARDWARE ->
              SerialPort.FLOW_CONTROL_RTS_ENABLED | SerialPort.FLOW_CONTROL_CTS_ENABLED;
          case SOFTWARE ->
              SerialPort.FLOW_CONTROL_XONXOFF_IN_ENABLED
                  | SerialPort.FLOW_CONTROL_XONXOFF_OUT_ENABLED;
        });
    port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, STEP_MILLIS, 0);
    // Set before opening, as opening is what toggles the lines.
    if (!settings.dtr()) {
      port.clearDTR();
    }
    if (!settings.rts()) {
      port.clearRTS();
    }
  }

  /** The cause and remedy for the system's error code. */
  static String explain(int error, boolean windows) {
    // Outside Windows the path has been found, and 2 means that this process has the port open.
    // A lock gives EAGAIN, which is 11 on Linux and 35 on macOS and the BSDs.
    if (windows ? error == 5 : error == 2 || error == 11 || error == 16 || error == 35) {
      return "it is busy. Close the program that holds it"
          + (windows ? "." : "; if that is ModemManager, stop it or tell it to ignore the port.");
    }
    if (!windows && (error == 1 || error == 13)) {
      return "permission denied. Add your user to the port's group (often dialout), then log in"
          + " again.";
    }
    if (error == 2) {
      return "there is no such port. `ulsync ports` lists the ports.";
    }
    return "it is not a serial port, or refuses these settings (system error "
        + error
        + "). `ulsync ports` lists the ports.";
  }

  @Override
  public int read(byte[] buffer, int millis) throws IOException {
    long deadline = System.nanoTime() + millis * 1_000_000L;
    int count = 0;
    for (long left = millis * 1_000_000L; count == 0; left = deadline - System.nanoTime()) {
      int waiting = left >= STEP_MILLIS * 1_000_000L ? buffer.length : port.bytesAvailable();
      count = waiting <= 0 ? waiting : port.readBytes(buffer, Math.min(waiting, buffer.length));
      if (left <= 0 || Thread.currentThread().isInterrupted()) {
        break;
      }
      if (count == 0) {
        LockSupport.parkNanos(Math.min(left, POLL_NANOS));
      }
    }
    if (count < 0) {
      throw new IOException(name + " has gone: the device was unplugged or has reset.");
    }
    answered |= count > 0;
    return count;
  }

  @Override
  public void write(byte[] bytes) throws IOException {
    // A short line fits the empty buffer of a port whose device has just shown that it listens.
    boolean fits =
        answered && !flowControl && bytes.length <= PIECE && port.bytesAwaitingWrite() == 0;
    answered = false;
    for (int done = 0; done < bytes.length; ) {
      int from = done;
      int size = Math.min(PIECE, bytes.length - from);
      int count =
          fits && from == 0
              ? port.writeBytes(bytes, size, from)
              : writer.write(() -> port.writeBytes(bytes, size, from));
      if (count <= 0) {
        throw new IOException(
            "%s takes no more bytes: the device was unplugged, or flow control holds the line."
                .formatted(name));
      }
      done += count;
    }
  }

  @Override
  public void close() {
    writer.close();
    port.closePort();
  }
}
