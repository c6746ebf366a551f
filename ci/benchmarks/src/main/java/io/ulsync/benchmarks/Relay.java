package io.ulsync.benchmarks;

import io.ulsync.drivers.link.Link;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** Passes bytes between one loopback client and a device, and notes what was sent and when. */
final class Relay implements AutoCloseable {
  private final Link device;
  private final ServerSocket server =
      new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
  private final ByteArrayOutputStream sent = new ByteArrayOutputStream();
  private final AtomicLong first = new AtomicLong(Long.MAX_VALUE);
  private final AtomicLong last = new AtomicLong(Long.MIN_VALUE);

  /** Takes the link over. */
  Relay(Link device) throws IOException {
    this.device = device;
    start(this::forward);
  }

  String address() {
    return "tcp://127.0.0.1:" + server.getLocalPort();
  }

  /** From the first byte to the last, in either direction. */
  double seconds() {
    return (last.get() - first.get()) / 1e9;
  }

  /** The client's lines, without the CR that ends each. */
  List<String> commands() {
    return sent.toString(StandardCharsets.US_ASCII).lines().toList();
  }

  private void forward() {
    try (ServerSocket once = server;
        Socket client = once.accept()) {
      client.setTcpNoDelay(true);
      start(() -> answer(client));
      InputStream in = client.getInputStream();
      byte[] buffer = new byte[8192];
      for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
        note();
        sent.write(buffer, 0, count);
        device.write(Arrays.copyOf(buffer, count));
      }
    } catch (IOException e) {
      // The client sees the broken link, and its run does not pass.
    }
  }

  private void answer(Socket client) {
    try (client) {
      byte[] buffer = new byte[8192];
      while (!client.isClosed()) {
        int count = device.read(buffer, 100);
        if (count > 0) {
          client.getOutputStream().write(buffer, 0, count);
          note();
        }
      }
    } catch (IOException e) {
      // As above, unless the run is over and the link was closed on purpose.
    }
  }

  private void note() {
    long now = System.nanoTime();
    first.accumulateAndGet(now, Math::min);
    last.accumulateAndGet(now, Math::max);
  }

  private static void start(Runnable work) {
    Thread thread = new Thread(work);
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() throws IOException {
    server.close();
    device.close();
  }
}
