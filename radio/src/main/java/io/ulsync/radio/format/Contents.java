package io.ulsync.radio.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a file's header says about its samples.
 *
 * @param sampleRateHz 0 if it does not say
 * @param spans the parts of {@code data} that hold the samples, in order
 * @param lossMarks as {@link SampleFeed#lossMarks()}
 * @param notes what was odd, and how it was taken
 * @param simulated whether ulsync wrote the file itself
 */
record Contents(
    String format,
    Path data,
    double sampleRateHz,
    @Nullable SampleType type,
    int channels,
    List<Span> spans,
    List<Long> lossMarks,
    List<String> notes,
    boolean simulated) {
  static final int MAX_CHANNELS = 16;

  /** Bytes of a file. */
  record Span(long at, long length) {
    /** The whole of a pipe. */
    static final Span ENDLESS = new Span(0, Long.MAX_VALUE);

    static Span whole(Path file) throws IOException {
      return Files.isRegularFile(file) ? new Span(0, Files.size(file)) : ENDLESS;
    }

    /** Up to {@code count} bytes, from {@code offset} into this span. */
    ByteBuffer read(Path file, long offset, int count) throws IOException {
      ByteBuffer bytes = ByteBuffer.allocate((int) Math.max(0, Math.min(count, length - offset)));
      try (FileChannel channel = FileChannel.open(file)) {
        int got = 1;
        while (bytes.hasRemaining() && got > 0) {
          got = channel.read(bytes, at + offset + bytes.position());
        }
      }
      return bytes.flip().order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Up to {@code count} bytes as text, a character for each. */
    String text(Path file, long offset, int count) throws IOException {
      return StandardCharsets.ISO_8859_1.decode(read(file, offset, count)).toString();
    }
  }

  Contents {
    if (channels < 1 || channels > MAX_CHANNELS) {
      String problem = "its header gives %s channels, but 1 to %s can be read. Save one channel.";
      throw new RecordingException(data, problem.formatted(channels, MAX_CHANNELS));
    }
  }

  /** For a format that has its samples in one span, and marks no losses. */
  static Contents of(
      String format,
      Path data,
      double rateHz,
      @Nullable SampleType type,
      int channels,
      Span samples,
      List<String> notes) {
    return new Contents(
        format, data, rateHz, type, channels, List.of(samples), List.of(), notes, false);
  }

  /** A note if a header promises more than the file holds. */
  static List<String> shortfall(long promised, long held, String unit) {
    String note = "The file is cut short: its header gives %s %s, and it holds %s.";
    return promised <= held ? List.of() : List.of(note.formatted(promised, unit, held));
  }
}
