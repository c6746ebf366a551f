package io.ulsync.emulator.serve;

import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ByteChannel;
import java.nio.file.Path;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Supplier;

/** The file descriptors of a pseudo-terminal in raw mode. Closing ends any read or write. */
public final class PtyMaster implements ByteChannel {
  private static final int POLL_MILLIS = 20;
  private static final int CHUNK = 4096;

  private final Libc libc;
  private final int master;
  private final int slave;
  private final Path device;
  // Held for each call, so that a descriptor is never used after its number has been given away.
  private final ReadWriteLock inUse = new ReentrantReadWriteLock();
  private volatile boolean closed;

  private PtyMaster(Libc libc, int master, int slave, Path device) {
    this.libc = libc;
    this.master = master;
    this.slave = slave;
    this.device = device;
  }

  public static PtyMaster open() throws IOException {
    if (!Platform.isLinux()) {
      throw new IOException("A pseudo-terminal can be made only on Linux. Use TCP instead.");
    }
    Libc libc;
    try {
      libc = Libc.load();
    } catch (LinkageError e) {
      throw new IOException(
          "Cannot make a pseudo-terminal: JNA's native library does not load. Name a folder that"
              + " may hold programs, as in JAVA_OPTS=-Djna.tmpdir=FOLDER, or use TCP.",
          e);
    }
    int flags = Libc.O_RDWR | Libc.O_NOCTTY | Libc.O_CLOEXEC;
    int master = libc.posixOpenpt(flags | Libc.O_NONBLOCK);
    int slave = -1;
    byte[] name = new byte[128];
    if (master >= 0
        && libc.grantpt(master) == 0
        && libc.unlockpt(master) == 0
        && libc.ptsnameR(master, name, new NativeLong(name.length)) == 0) {
      // With the slave held open, the master sees no hang-up when a client closes it.
      slave = libc.open(Native.toString(name), flags);
    }
    if (slave >= 0 && makeRaw(libc, slave)) {
      return new PtyMaster(libc, master, slave, Path.of(Native.toString(name)));
    }
    String cause = libc.strerror(Native.getLastError());
    libc.close(slave);
    libc.close(master);
    throw new IOException("Cannot make a pseudo-terminal: " + cause + ". Use TCP instead.");
  }

  public Path device() {
    return device;
  }

  /** Waits for at least one byte. Returns -1 once closed. */
  @Override
  public int read(ByteBuffer into) throws IOException {
    byte[] buffer = new byte[Math.min(into.remaining(), CHUNK)];
    int count =
        transfer(Libc.POLLIN, () -> libc.read(master, buffer, new NativeLong(buffer.length)));
    into.put(buffer, 0, Math.max(count, 0));
    return count;
  }

  /** Waits until at least one byte is taken. */
  @Override
  public int write(ByteBuffer from) throws IOException {
    byte[] part = new byte[Math.min(from.remaining(), CHUNK)];
    from.get(from.position(), part);
    int count = transfer(Libc.POLLOUT, () -> libc.write(master, part, new NativeLong(part.length)));
    if (count < 0) {
      throw new IOException("The pseudo-terminal is closed.");
    }
    from.position(from.position() + count);
    return count;
  }

  @Override
  public boolean isOpen() {
    return !closed;
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      inUse.writeLock().lock();
      try {
        libc.close(slave);
        libc.close(master);
      } finally {
        inUse.writeLock().unlock();
      }
    }
  }

  /** Repeats a call that does not block until it moves bytes. Returns -1 once closed. */
  private int transfer(short event, Supplier<NativeLong> call) throws IOException {
    inUse.readLock().lock();
    try {
      while (!closed) {
        int count = call.get().intValue();
        if (count > 0) {
          return count;
        }
        int errno = Native.getLastError();
        if (count == 0 || (errno != Libc.EAGAIN && errno != Libc.EINTR)) {
          throw new IOException("The pseudo-terminal failed: " + libc.strerror(errno));
        }
        byte[] pollfd =
            ByteBuffer.allocate(8)
                .order(ByteOrder.nativeOrder())
                .putInt(master)
                .putShort(event)
                .array();
        libc.poll(pollfd, new NativeLong(1), POLL_MILLIS);
      }
      return -1;
    } finally {
      inUse.readLock().unlock();
    }
  }

  private static boolean makeRaw(Libc libc, int fd) {
    // Only the C library looks inside, so any buffer larger than struct termios will do.
    byte[] termios = new byte[256];
    if (libc.tcgetattr(fd, termios) != 0) {
      return false;
    }
    libc.cfmakeraw(termios);
    return libc.tcsetattr(fd, Libc.TCSANOW, termios) == 0;
  }
}
