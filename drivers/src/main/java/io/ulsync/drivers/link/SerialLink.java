package io.ulsync.drivers.link;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * A serial port. Threads of its own read and write it, since jSerialComm's calls cannot be
 * interrupted, its read time-outs are coarse, and its writes can block for ever.
 */
public final class SerialLink implements Link {
  private static final byte[] GONE = {};
  private static final int CHUNK = 4096;
  private static final int PIECE = 256;

  private final String name;
  private final SerialPort port;
  private final Duration timeout;
  private final BlockingQueue<byte[]> arrived = new ArrayBlockingQueue<>(256);
  private final Thread reader = daemon(this::pump);
  private final ExecutorService writer = Executors.newSingleThreadExecutor(SerialLink::daemon);
  private ByteBuffer current = ByteBuffer.allocate(0);
  private volatile boolean gone;

  private SerialLink(String name, SerialPort port, Duration timeout) {
    this.name = name;
    this.port = port;
    this.timeout = timeout;
  }

  /** Opens a port by any path or name; {@code timeout} bounds a write. */
  public static SerialLink open(String name, SerialSettings settings, Duration timeout)
      throws IOException {
    File file = new File(name);
    if (File.separatorChar != '\\' && (file.isFile() || file.isDirectory())) {
      // Nothing may be written to a file that was named by mistake.
      throw new IOException(
          "Cannot open "
              + name
              + ": it is a "
              + (file.isFile() ? "file" : "folder")
              + ", not a serial port. `ulsync ports` lists the ports.");
    }
    SerialPort port = find(name, settings.usbSerial());
    configure(port, settings);
    if (!port.openPort()) {
      throw new IOException(
          "Cannot open "
              + name
              + ": "
              + explain(port.getLastErrorCode(), File.separatorChar == '\\'));
    }
    SerialLink link = new SerialLink(name, port, timeout);
    link.reader.start();
    return link;
  }

  private static SerialPort find(String name, String usbSerial) throws IOException {
    if (!usbSerial.isEmpty()) {
      List<SerialPort> ports =
          Arrays.stream(SerialPort.getCommPorts())
              .filter(port -> usbSerial.equals(Ports.text(port.getSerialNumber())))
              .toList();
      // One USB device can have several ports, so the name decides among them where it still fits.
      return ports.stream()
          .filter(port -> port.getSystemPortPath().endsWith(name))
          .findFirst()
          .or(() -> ports.stream().findFirst())
          .orElseThrow(() -> absent("with the USB serial number " + usbSerial, null));
    }
    try {
      // jSerialComm would take a missing "x/ttyS0" for /dev/ttyS0, so a path is resolved here.
      return SerialPort.getCommPort(
          File.separatorChar == '\\' ? name : Path.of(name).toRealPath().toString());
    } catch (IOException | InvalidPathException | SerialPortInvalidPortException e) {
      throw absent(name, e);
    }
  }

  private static IOException absent(String which, @Nullable Exception cause) {
    return new IOException(
        "There is no serial port "
            + which
            + ". Check the cable and the name; `ulsync ports` lists the ports.",
        cause);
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
    port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, 100, 0);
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
    if (windows ? error == 5 : error == 2 || error == 11 || error == 16) {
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

  private void pump() {
    byte[] buffer = new byte[CHUNK];
    try {
      for (int count = 0; count >= 0; count = port.readBytes(buffer, CHUNK)) {
        if (count > 0) {
          arrived.put(Arrays.copyOf(buffer, count));
        }
      }
      arrived.put(GONE);
    } catch (InterruptedException e) {
      gone = true;
    }
  }

  @Override
  public int read(byte[] buffer, int millis) throws IOException {
    if (!current.hasRemaining() && !gone) {
      try {
        byte[] next = arrived.poll(millis, TimeUnit.MILLISECONDS);
        if (next != null) {
          gone = next.length == 0;
          current = ByteBuffer.wrap(next);
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
    if (gone) {
      throw new IOException(name + " has gone: the device was unplugged or has reset.");
    }
    int count = Math.min(buffer.length, current.remaining());
    current.get(buffer, 0, count);
    return count;
  }

  @Override
  public void write(byte[] bytes) throws IOException {
    for (int done = 0; done < bytes.length; ) {
      int from = done;
      Future<Integer> written =
          writer.submit(() -> port.writeBytes(bytes, Math.min(PIECE, bytes.length - from), from));
      try {
        int count = written.get(timeout.toNanos(), TimeUnit.NANOSECONDS);
        if (count <= 0) {
          throw stalled(null);
        }
        done += count;
      } catch (ExecutionException | TimeoutException e) {
        written.cancel(false);
        throw stalled(e);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
    }
  }

  private IOException stalled(@Nullable Exception cause) {
    return new IOException(
        name + " takes no more bytes: the device was unplugged, or flow control holds the line.",
        cause);
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "ulsync-serial");
    thread.setDaemon(true);
    return thread;
  }

  @Override
  public void close() {
    reader.interrupt();
    writer.shutdownNow();
    port.closePort();
  }
}
