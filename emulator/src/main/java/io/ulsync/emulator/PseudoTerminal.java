package io.ulsync.emulator;

import io.ulsync.emulator.serve.PtyMaster;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The device's end of a Linux pseudo-terminal in raw mode. Clients open a symbolic link as they
 * would a serial port, and may close and reopen it at will. Closing either stream of this end
 * closes the terminal.
 */
public final class PseudoTerminal implements AutoCloseable {
  private final PtyMaster master;
  private final Path link;
  private boolean closed;

  private PseudoTerminal(PtyMaster master, Path link) {
    this.master = master;
    this.link = link;
  }

  /**
   * Makes a pseudo-terminal, and a symbolic link to it. Only a link that leads nowhere is replaced.
   *
   * @throws IOException if something is at {@code link} already, or the system refuses
   */
  public static PseudoTerminal open(Path link) throws IOException {
    // First, since the new terminal may get the very name that a stale link holds.
    if (Files.exists(link)) {
      throw new IOException(
          link + " already exists. Choose another path, or remove it if it is not in use.");
    }
    PtyMaster master = PtyMaster.open();
    try {
      if (Files.isSymbolicLink(link)) {
        Files.delete(link);
      }
      Files.createSymbolicLink(link, master.device());
    } catch (IOException e) {
      master.close();
      throw new IOException(
          "Cannot make the link "
              + link
              + ". Choose a path in a folder that exists and that you may write to.",
          e);
    }
    return new PseudoTerminal(master, link);
  }

  /**
   * Returns what clients write. A read waits for a byte, and gives -1 only after {@link #close}.
   */
  public InputStream input() {
    return Channels.newInputStream(master);
  }

  /** Returns the way to the clients, unbuffered. A write waits while the terminal is full. */
  public OutputStream output() {
    return Channels.newOutputStream(master);
  }

  /** Removes the link, and hangs up on any client. It may be called again, and from any thread. */
  @Override
  public synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    try {
      if (Files.readSymbolicLink(link).equals(master.device())) {
        Files.delete(link);
      }
    } catch (IOException goneOrReplaced) {
      // What is there now is not this terminal's to remove.
    } finally {
      master.close();
    }
  }
}
