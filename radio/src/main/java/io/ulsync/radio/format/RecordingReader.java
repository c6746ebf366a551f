package io.ulsync.radio.format;

import io.ulsync.radio.format.Contents.Span;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.LongConsumer;

/** One pass over a recording, which gives its samples and hashes every byte of its file. */
public final class RecordingReader implements SampleFeed, Closeable {
  private final Recording recording;
  private final Contents contents;
  private final LongConsumer progress;
  private final ReadAhead in;
  private int span;
  private long position;
  private long given;

  RecordingReader(Recording recording, Contents contents, LongConsumer progress)
      throws IOException {
    this.recording = recording;
    this.contents = contents;
    this.progress = progress;
    in = new ReadAhead(contents.data());
  }

  @Override
  public double sampleRateHz() {
    return recording.sampleRateHz();
  }

  @Override
  public SampleType type() {
    return recording.type();
  }

  @Override
  public int strideBytes() {
    return recording.strideBytes();
  }

  @Override
  public List<Long> lossMarks() {
    return contents.lossMarks();
  }

  @Override
  public int read(byte[] into, int at, int length) throws IOException {
    for (; span < contents.spans().size(); span++) {
      Span part = contents.spans().get(span);
      skipTo(part.at());
      long left = part.length() - (position - part.at());
      if (left > 0) {
        int count = take(into, at, (int) Math.min(length, left));
        given += Math.max(count, 0);
        progress.accept(given / strideBytes());
        return count;
      }
    }
    return -1;
  }

  /** Reads what is left, and gives the SHA-256 of the file that holds the samples. */
  public String sha256() throws IOException {
    skipTo(Long.MAX_VALUE);
    return in.sha256();
  }

  private void skipTo(long target) throws IOException {
    while (position < target && in.next().hasRemaining()) {
      ByteBuffer bytes = in.next();
      int count = (int) Math.min(bytes.remaining(), target - position);
      bytes.position(bytes.position() + count);
      position += count;
    }
  }

  private int take(byte[] into, int at, int length) throws IOException {
    ByteBuffer bytes = in.next();
    int count = Math.min(length, bytes.remaining());
    bytes.get(into, at, count);
    position += count;
    return count == 0 ? -1 : count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
