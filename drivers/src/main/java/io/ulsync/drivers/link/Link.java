package io.ulsync.drivers.link;

import java.io.IOException;

/** A two-way stream of bytes, with the clock by which its deadlines are kept. */
public interface Link extends AutoCloseable {
  /**
   * Reads what has arrived, waiting at most {@code millis} for the first byte.
   *
   * @return how many bytes were read, or 0 if none came
   * @throws IOException if the far end has gone
   */
  int read(byte[] buffer, int millis) throws IOException;

  void write(byte[] bytes) throws IOException;

  default long nanoTime() {
    return System.nanoTime();
  }

  @Override
  void close();
}
