package io.ulsync.drivers;

import io.ulsync.drivers.link.Link;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** A link whose bytes arrive at given times of a virtual clock, so that waiting costs nothing. */
public class ScriptedLink implements Link {
  private static final long MILLI = 1_000_000;

  private record Piece(long at, ByteBuffer bytes) {}

  private final Deque<Piece> pieces = new ArrayDeque<>();
  private final List<String> written = new ArrayList<>();
  private final Deque<String> replies;
  private long now;

  /** Each write gets the next reply. In one, {@code |} stands for a pause of 100 ms. */
  public ScriptedLink(String... replies) {
    this.replies = new ArrayDeque<>(List.of(replies));
  }

  /** Sends bytes, one for each character, some time after those that are already on their way. */
  public void arrive(String bytes, long afterMillis) {
    long at = Math.max(now, pieces.isEmpty() ? 0 : pieces.getLast().at()) + afterMillis * MILLI;
    if (!bytes.isEmpty()) {
      pieces.add(new Piece(at, ByteBuffer.wrap(bytes.getBytes(StandardCharsets.ISO_8859_1))));
    }
  }

  public List<String> written() {
    return written;
  }

  public long millis() {
    return now / MILLI;
  }

  protected void answer(String command) throws IOException {
    String[] parts = replies.isEmpty() ? new String[0] : replies.remove().split("\\|");
    for (int i = 0; i < parts.length; i++) {
      arrive(parts[i], i == 0 ? 0 : 100);
    }
  }

  @Override
  public int read(byte[] buffer, int millis) throws IOException {
    Piece piece = pieces.peek();
    if (piece == null || piece.at() > now + millis * MILLI) {
      now += millis * MILLI;
      return 0;
    }
    now = Math.max(now, piece.at());
    int count = Math.min(buffer.length, piece.bytes().remaining());
    piece.bytes().get(buffer, 0, count);
    if (!piece.bytes().hasRemaining()) {
      pieces.remove();
    }
    return count;
  }

  @Override
  public void write(byte[] bytes) throws IOException {
    String command = new String(bytes, StandardCharsets.ISO_8859_1);
    written.add(command.strip());
    answer(command);
  }

  @Override
  public long nanoTime() {
    return now;
  }

  @Override
  public void close() {
    pieces.clear();
  }
}
