package io.ulsync.radio.dsp;

import io.ulsync.radio.format.SampleFeed;
import io.ulsync.radio.format.SampleType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.concurrent.CancellationException;

/** The latest samples of a feed, as they were stored. Only those that are asked for are decoded. */
final class SampleRing {
  /** The most bytes that are read beyond those asked for. */
  private static final int BLOCK_BYTES = 1 << 17;

  private final SampleFeed feed;
  private final SampleType type;
  private final int stride;
  private final int capacity;
  private final byte[] bytes;
  private final ByteBuffer view;
  private long read;
  private boolean ended;

  SampleRing(SampleFeed feed, int samples) {
    this.feed = feed;
    type = feed.type();
    stride = feed.strideBytes();
    capacity = samples + BLOCK_BYTES / stride + 1;
    bytes = new byte[capacity * stride];
    view = ByteBuffer.wrap(bytes).order(type.order());
  }

  /** Reads on until it has this many samples, and says how many of them exist. */
  long readUpTo(long samples) {
    try {
      while (!ended && read < samples * stride) {
        if (Thread.currentThread().isInterrupted()) {
          throw new CancellationException();
        }
        int at = (int) (read % bytes.length);
        int count = feed.read(bytes, at, Math.min(BLOCK_BYTES, bytes.length - at));
        ended = count < 0;
        read += Math.max(count, 0);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Math.min(samples, read / stride);
  }

  /** Decodes {@code count} samples. Those before the start or after the end are not touched. */
  void decode(long first, int count, float[] into) {
    long from = Math.max(first, 0);
    long to = readUpTo(first + count);
    if (from < to && from * stride < read - bytes.length) {
      throw new IllegalStateException("Sample " + from + " has left the buffer.");
    }
    int at = (int) (from % capacity) * stride;
    int half = type.bytes() / 2;
    for (int i = (int) (from - first), end = (int) (to - first); i < end; i++) {
      into[2 * i] = type.get(view, at);
      into[2 * i + 1] = type.get(view, at + half);
      at = at + stride == bytes.length ? 0 : at + stride;
    }
  }
}
