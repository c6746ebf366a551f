package io.ulsync.radio.tdscdma.reception;

import io.ulsync.radio.dsp.Iq;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Keeps sub-frames in a temporary file, so that any number can be gone through again. */
public final class SubframeBuffer implements Consumer<Subframe>, Closeable {
  /** More than the largest sub-frame takes. */
  private static final int MAX_SUBFRAME_BYTES = 1 << 13;

  private final FileChannel file;
  private final ByteBuffer pending = ByteBuffer.allocate(16 * MAX_SUBFRAME_BYTES);

  public SubframeBuffer() throws IOException {
    file =
        FileChannel.open(
            Files.createTempFile("ulsync-", ".spool"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
  }

  @Override
  public void accept(Subframe frame) {
    pending.putInt(frame.segment()).putLong(frame.number()).putDouble(frame.startSeconds());
    pending.put((byte) frame.sfnMod4()).put(toByte(frame.confirmed()));
    pending.putDouble(frame.clockSigmaChips()).put((byte) frame.bursts().size());
    frame.bursts().forEach(this::put);
    if (pending.remaining() < MAX_SUBFRAME_BYTES) {
      flush();
    }
  }

  private void put(Burst burst) {
    pending.put((byte) burst.ts()).put(toByte(burst.downlink()));
    pending.putDouble(burst.power()).putDouble(burst.noisePower()).put(toByte(burst.clipped()));
    pending
        .putDouble(burst.advanceChips())
        .putDouble(burst.varianceChips2())
        .putDouble(burst.clockVarianceChips2());
    DownlinkChips chips = burst.chips();
    pending.put((byte) burst.midambleOffset()).put(toByte(chips != null));
    if (chips != null) {
      pending.put((byte) chips.code());
      for (float value : chips.values().interleaved()) {
        pending.putFloat(value);
      }
      pending.putDouble(chips.noisePower());
    }
  }

  private static byte toByte(boolean set) {
    return (byte) (set ? 1 : 0);
  }

  private void flush() {
    try {
      for (pending.flip(); pending.hasRemaining(); ) {
        file.write(pending);
      }
      pending.clear();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Gives every sub-frame so far, in order. */
  public void replay(Consumer<Subframe> sink) {
    flush();
    ByteBuffer in = ByteBuffer.allocate(pending.capacity()).limit(0);
    try {
      long size = file.size();
      for (long read = 0; read < size || in.hasRemaining(); ) {
        while (read < size && in.remaining() < MAX_SUBFRAME_BYTES) {
          read += file.read(in.compact(), read);
          in.flip();
        }
        sink.accept(
            new Subframe(
                in.getInt(),
                in.getLong(),
                in.getDouble(),
                in.get(),
                in.get() != 0,
                in.getDouble(),
                bursts(in)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Burst> bursts(ByteBuffer in) {
    List<Burst> bursts = new ArrayList<>();
    for (int left = in.get(); left > 0; left--) {
      bursts.add(
          new Burst(
              in.get(),
              in.get() != 0,
              in.getDouble(),
              in.getDouble(),
              in.get() != 0,
              in.getDouble(),
              in.getDouble(),
              in.getDouble(),
              in.get(),
              in.get() == 0 ? null : chips(in)));
    }
    return bursts;
  }

  private static DownlinkChips chips(ByteBuffer in) {
    int code = in.get();
    Iq values = new Iq(DownlinkChips.COUNT);
    for (int i = 0; i < values.size(); i++) {
      values.set(i, in.getFloat(), in.getFloat());
    }
    return new DownlinkChips(code, values, in.getDouble());
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
