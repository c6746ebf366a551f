package io.ulsync.emulator;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import io.ulsync.emulator.serve.Pump;
import io.ulsync.emulator.serve.TcpListener;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Serves one emulated UE on a background thread until it is closed. The UE keeps its state from one
 * client to the next, as a device on a bench does.
 *
 * <p>A {@code paceBaud} of 0 gives instant replies and ticks. Above 0 the UE runs in real time:
 * ticks follow the wall clock, and bytes in both directions take 10 bits each at that rate.
 */
public final class EmulatorServer implements AutoCloseable {
  private static final long CLOSE_WAIT_MILLIS = 5000;

  private interface Service {
    void run() throws IOException, InterruptedException;
  }

  private final String address;
  private final Closeable link;
  private final Thread thread;
  private volatile boolean closed;
  private volatile @Nullable Exception failure;

  private EmulatorServer(String address, Closeable link, Service service) {
    this.address = address;
    this.link = link;
    thread = new Thread(() -> run(service), "ulsync-emulator");
    thread.setDaemon(true);
  }

  /**
   * Listens on the loopback address, and serves one client after another.
   *
   * @param port the TCP port, or 0 for any free one
   * @throws IOException if the port cannot be had, or the baud rate is negative
   */
  public static EmulatorServer tcp(UeSettings settings, int port, int paceBaud) throws IOException {
    Pump pump = paced(settings, paceBaud);
    TcpListener listener = new TcpListener(port);
    return start(listener.address(), listener, () -> listener.serve(pump));
  }

  /**
   * Serves on a new {@link PseudoTerminal}, which clients open through {@code link}.
   *
   * @throws IOException if the terminal or the link cannot be made, or the baud rate is negative
   */
  public static EmulatorServer pty(UeSettings settings, Path link, int paceBaud)
      throws IOException {
    Pump pump = paced(settings, paceBaud);
    PseudoTerminal terminal = PseudoTerminal.open(link);
    return start(
        link.toString(), terminal::close, () -> pump.serve(terminal.input(), terminal.output()));
  }

  /**
   * Serves on a serial port, 8N1 without flow control. The port itself paces the bytes.
   *
   * @param realTime whether ticks follow the wall clock
   * @throws IOException if the port cannot be opened at that rate
   */
  public static EmulatorServer serial(UeSettings settings, String port, int baud, boolean realTime)
      throws IOException {
    Pump pump = new Pump(settings.modem(realTime), realTime, 0);
    SerialPort serial = openSerial(port, baud);
    return start(
        port,
        serial::closePort,
        () ->
            pump.serve(
                serial.getInputStreamWithSuppressedTimeoutExceptions(), serial.getOutputStream()));
  }

  /** Returns {@code tcp://127.0.0.1:PORT}, or the path of the link or port. */
  public String address() {
    return address;
  }

  /**
   * Waits until the server has stopped.
   *
   * @throws IOException if it stopped without {@link #close}, as when its port is unplugged
   */
  public void await() throws IOException, InterruptedException {
    thread.join();
    Exception cause = failure;
    if (cause != null) {
      throw new IOException(
          "The emulator on %s stopped: %s. Check the port, then start it again."
              .formatted(address, cause.getMessage()),
          cause);
    }
  }

  /** Stops serving and frees the port or link. It may be called again, and from any thread. */
  @Override
  public void close() {
    closed = true;
    release();
    thread.interrupt();
    try {
      thread.join(CLOSE_WAIT_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static EmulatorServer start(String address, Closeable link, Service service) {
    EmulatorServer server = new EmulatorServer(address, link, service);
    server.thread.start();
    return server;
  }

  private void run(Service service) {
    try {
      service.run();
      failure = closed ? null : new IOException("the link was lost");
    } catch (IOException | InterruptedException | RuntimeException e) {
      failure = closed ? null : e;
    } finally {
      release();
    }
  }

  private synchronized void release() {
    try {
      link.close();
    } catch (IOException e) {
      failure = e;
    }
  }

  private static Pump paced(UeSettings settings, int baud) throws IOException {
    if (baud < 0) {
      throw new IOException(
          "The baud rate cannot be " + baud + ". Use a rate such as 115200, or 0 for no pacing.");
    }
    return new Pump(settings.modem(baud > 0), baud > 0, baud);
  }

  private static SerialPort openSerial(String name, int baud) throws IOException {
    if (baud <= 0) {
      throw new IOException("The baud rate cannot be " + baud + ". Use a rate such as 115200.");
    }
    String missing = "There is no serial port " + name + ". Check its name and its cable.";
    // Given a path that does not exist, jSerialComm would try its last part under /dev.
    if (name.contains("/") && !Files.exists(Path.of(name))) {
      throw new IOException(missing);
    }
    SerialPort port;
    try {
      port = SerialPort.getCommPort(name);
    } catch (SerialPortInvalidPortException e) {
      throw new IOException(missing, e);
    }
    port.setComPortParameters(baud, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
    port.setComPortTimeouts(
        SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING, 0, 0);
    if (!port.openPort()) {
      throw new IOException(
          "Cannot open the serial port %s (system error %s). Check that it is a serial port, that you may use it, and that no other program has it open."
              .formatted(name, port.getLastErrorCode()));
    }
    return port;
  }
}
