package io.ulsync.emulator.serve;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import org.jspecify.annotations.Nullable;

/** A loopback port that serves one client after another. */
public final class TcpListener implements Closeable {
  private static final String HOST = "127.0.0.1";

  private final ServerSocket server;
  private volatile @Nullable Socket client;

  public TcpListener(int port) throws IOException {
    if (port < 0 || port > 65_535) {
      throw new IOException("There is no TCP port " + port + ". Use 1 to 65535, or 0 for any.");
    }
    try {
      server = new ServerSocket(port, 0, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
    } catch (IOException e) {
      throw new IOException(
          "Cannot listen on %s:%s: %s. Choose another port, or 0 for any."
              .formatted(HOST, port, e.getMessage()),
          e);
    }
  }

  public String address() {
    return "tcp://" + HOST + ":" + server.getLocalPort();
  }

  public void serve(Pump pump) throws IOException, InterruptedException {
    while (!server.isClosed()) {
      serve(server.accept(), pump);
    }
  }

  private void serve(Socket accepted, Pump pump) throws InterruptedException {
    client = accepted;
    try (accepted) {
      // close() may have come between accept() and the line above.
      if (!server.isClosed()) {
        accepted.setTcpNoDelay(true);
        pump.serve(accepted.getInputStream(), accepted.getOutputStream());
      }
    } catch (IOException clientVanished) {
      // That ends only this client's turn.
    }
  }

  @Override
  public void close() throws IOException {
    server.close();
    Socket current = client;
    if (current != null) {
      current.close();
    }
  }
}
