package io.ulsync.drivers.link;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdk.net.ExtendedSocketOptions;

/** A TCP connection to {@code tcp://HOST:PORT}. */
public final class TcpLink implements Link {
  private static final Pattern ADDRESS =
      Pattern.compile("(?i)tcp://(?:\\[([0-9a-f:.]+)]|([^\\s/:@\\[\\]]+)):(\\d{1,5})/?");

  private final String address;
  private final Socket socket;
  private final boolean quickAck;

  private TcpLink(String address, Socket socket) {
    this.address = address;
    this.socket = socket;
    quickAck = socket.supportedOptions().contains(ExtendedSocketOptions.TCP_QUICKACK);
  }

  /**
   * The host and port of an address, not yet looked up. Throws {@link IllegalArgumentException} for
   * any other form.
   */
  public static InetSocketAddress parse(String address) {
    Matcher parts = ADDRESS.matcher(address);
    int port = parts.matches() ? Integer.parseInt(parts.group(3)) : 0;
    if (port < 1 || port > 65535) {
      throw new IllegalArgumentException(
          "\"%s\" is not a TCP address. Write tcp://HOST:PORT, with a port from 1 to 65535."
              .formatted(address));
    }
    return InetSocketAddress.createUnresolved(
        parts.group(1) == null ? parts.group(2) : parts.group(1), port);
  }

  public static TcpLink open(String address, Duration timeout) throws IOException {
    InetSocketAddress target = parse(address);
    Socket socket = new Socket(Proxy.NO_PROXY);
    try {
      socket.setTcpNoDelay(true);
      socket.connect(
          new InetSocketAddress(target.getHostString(), target.getPort()),
          (int) Math.max(1, Math.min(Integer.MAX_VALUE, timeout.toMillis())));
      return new TcpLink(address, socket);
    } catch (IOException e) {
      socket.close();
      String cause = e instanceof UnknownHostException ? "the host is unknown" : e.getMessage();
      throw new IOException(
          "Cannot connect to %s: %s. Check that the device is on and listens there."
              .formatted(address, cause),
          e);
    }
  }

  @Override
  public int read(byte[] buffer, int millis) throws IOException {
    int count;
    try {
      InputStream in = socket.getInputStream();
      if (millis == 0 && in.available() == 0) {
        return 0;
      }
      if (quickAck) {
        // A device that writes a reply in pieces would otherwise wait 40 ms for each
        // acknowledgement.
        socket.setOption(ExtendedSocketOptions.TCP_QUICKACK, true);
      }
      socket.setSoTimeout(Math.max(1, millis));
      count = in.read(buffer);
    } catch (SocketTimeoutException e) {
      return 0;
    } catch (IOException e) {
      throw broken(e);
    }
    if (count < 0) {
      throw new IOException(address + " closed the connection.");
    }
    return count;
  }

  @Override
  public void write(byte[] bytes) throws IOException {
    try {
      socket.getOutputStream().write(bytes);
    } catch (IOException e) {
      throw broken(e);
    }
  }

  private IOException broken(IOException e) {
    return new IOException("The connection to " + address + " broke: " + e.getMessage() + ".", e);
  }

  @Override
  public void close() {
    try {
      socket.close();
    } catch (IOException e) {
      // Nothing is left to send, and the next connection is a new socket.
    }
  }
}
