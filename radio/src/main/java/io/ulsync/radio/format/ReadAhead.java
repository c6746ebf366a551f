package io.ulsync.radio.format;

import io.ulsync.oracle.text.Sha256;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and hashes a file on a thread of its own, so that the receiver waits for neither. */
final class ReadAhead implements Closeable {
  private static final int BLOCKS = 8;
  private static final int BLOCK = 1 << 18;

  private final FileChannel file;
  private final Sha256 digest = new Sha256();
  private final BlockingQueue<ByteBuffer> spare = new ArrayBlockingQueue<>(BLOCKS);

  /** An empty block ends it. */
  private final BlockingQueue<ByteBuffer> filled = new ArrayBlockingQueue<>(BLOCKS + 1);

  private final Thread reader = new Thread(this::fill, "recording");
  private volatile @Nullable IOException failure;
  private ByteBuffer current = ByteBuffer.allocate(BLOCK).limit(0);
  private boolean ended;

  ReadAhead(Path path) throws IOException {

    file = FileChannel.open(path);
    Stream.generate(() -> ByteBuffer.allocate(BLOCK)).limit(BLOCKS - 1).forEach(spare::add);
    reader.setDaemon(true);
    reader.start();
  }

  private void fill() {
    try {
      for (ByteBuffer block = spare.take(); file.read(block.clear()) > 0; block = spare.take()) {
        digest.add(block.flip());
        filled.add(block.rewind());
      }
    } catch (IOException e) {
      failure = e;
    } catch (InterruptedException | RuntimeException | Error e) {
      failure = new IOException("Reading was stopped: " + e, e);
    }
    filled.add(ByteBuffer.allocate(0));
  }

  /**
   * The bytes that come next, from the buffer's position on. It has none at the end of the file.
   */
  ByteBuffer next() throws IOException {
    if (!current.hasRemaining() && !ended) {
      spare.add(current);
      try {
        current = filled.take();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("Interrupted.");
      }
      ended = !current.hasRemaining();
    }
    IOException trouble = failure;
    if (ended && trouble != null) {
      throw trouble;
    }
    return current;
  }

  /** Once {@link #next()} has come to the end. */
  String sha256() {
    return digest.hex();
  }

  @Override
  public void close() throws IOException {
    reader.interrupt();
    file.close();
  }
}
