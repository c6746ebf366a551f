package io.ulsync.drivers.link;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.UnaryOperator;

/**
 * A link to a device in this process that answers at once. Waiting takes no time: its clock just
 * moves on.
 */
public final class InProcessLink implements Link {
  private final UnaryOperator<byte[]> device;
  private final Deque<ByteBuffer> replies = new ArrayDeque<>();
  private long now;

  /** {@code device} takes the bytes that are written and returns those that it sends back. */
  public InProcessLink(UnaryOperator<byte[]> device) {
    this.device = device;
  }

  @Override
  public int read(byte[] buffer, int millis) {
    ByteBuffer reply = replies.peek();
    if (reply == null) {
      now += millis * 1_000_000L;
      return 0;
    }
    int count = Math.min(buffer.length, reply.remaining());
    reply.get(buffer, 0, count);
    if (!reply.hasRemaining()) {
      replies.remove();
    }
    return count;
  }

  @Override
  public void write(byte[] bytes) {
    byte[] reply = device.apply(bytes);
    if (reply.length > 0) {
      replies.add(ByteBuffer.wrap(reply));
    }
  }

  @Override
  public long nanoTime() {
    return now;
  }

  @Override
  public void close() {
    replies.clear();
  }
}
