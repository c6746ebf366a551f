package io.ulsync.radio.format;

import io.ulsync.oracle.text.Prose;
import io.ulsync.radio.format.Contents.Span;
import io.ulsync.radio.format.SampleType.Kind;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** Reads IQ WAV and RF64: two channels, with I first. */
final class Wav {
  private static final long WRAP = 1L << 32;
  private static final int MAX_CHUNKS = 1000;
  private static final int PCM = 1;
  private static final int FLOAT = 3;
  private static final int EXTENSIBLE = 0xFFFE;

  private Wav() {}

  static boolean begins(String head) {
    return (head.startsWith("RIFF") || head.startsWith("RF64") || head.startsWith("BW64"))
        && head.startsWith("WAVE", 8);
  }

  static Contents read(Path file) throws IOException {
    Span whole = Span.whole(file);
    ByteBuffer format = ByteBuffer.allocate(0);
    long longSize = 0;
    long at = 12;
    for (int i = 0; i < MAX_CHUNKS && at + 8 <= whole.length(); i++) {
      String id = whole.text(file, at, 4);
      long size = Integer.toUnsignedLong(whole.read(file, at + 4, 4).getInt());
      at += 8;
      ByteBuffer body = whole.read(file, at, (int) Math.min(size, 40));
      if (id.equals("fmt ")) {
        format = body;
      } else if (id.equals("ds64") && body.limit() >= 16) {
        longSize = Math.max(0, body.getLong(8));
      } else if (id.equals("data") && format.limit() >= 16) {
        long stated = longSize > 0 ? longSize : size == WRAP - 1 ? 0 : size;
        return contents(file, format, new Span(at, whole.length() - at), stated);
      }
      // A chunk of odd length should be padded, but not every writer does it.
      at += size + (size % 2 == 1 && !isChunk(file, whole, at + size) ? 1 : 0);
    }
    throw new RecordingException(
        file, "the WAV file has no format and samples: it is cut short or damaged. Copy it again.");
  }

  private static boolean isChunk(Path file, Span span, long at) throws IOException {
    return span.text(file, at, 4).matches("[A-Za-z][A-Za-z0-9 ]{3}");
  }

  private static Contents contents(Path file, ByteBuffer format, Span rest, long stated)
      throws IOException {
    int tag = Short.toUnsignedInt(format.getShort(0));
    if (tag == EXTENSIBLE && format.limit() >= 26) {
      tag = Short.toUnsignedInt(format.getShort(24));
    }
    int channels = Short.toUnsignedInt(format.getShort(2));
    int bits = Short.toUnsignedInt(format.getShort(14));
    if (channels != 2) {
      String problem = "the WAV file has %s, but IQ needs two. Record the baseband, not the audio.";
      throw new RecordingException(file, problem.formatted(Prose.count(channels, "channel")));
    }
    if (!(tag == PCM ? Set.of(8, 16, 24, 32) : tag == FLOAT ? Set.of(32, 64) : Set.<Integer>of())
        .contains(bits)) {
      String problem =
          "the WAV file has format %s with %s bits. Save it as PCM of 8 to 32 bits, or as float.";
      throw new RecordingException(file, problem.formatted(tag, bits));
    }
    Kind kind = tag == FLOAT ? Kind.FLOAT : bits == 8 ? Kind.UNSIGNED : Kind.SIGNED;
    SampleType type = new SampleType(kind, bits, ByteOrder.LITTLE_ENDIAN);
    double rateHz = (double) Integer.toUnsignedLong(format.getInt(4));
    Span samples = new Span(rest.at(), length(file, rest, stated));
    List<String> notes = Contents.shortfall(stated, rest.length(), "bytes of samples");
    return Contents.of("WAV", file, rateHz, type, 1, samples, notes);
  }

  /** A size may be left at 0, be stale or have wrapped. It counts only if a chunk follows. */
  private static long length(Path file, Span rest, long stated) throws IOException {
    if (stated == 0 || stated >= rest.length()) {
      return rest.length();
    }
    long unwrapped = stated + (rest.length() - stated) / WRAP * WRAP;
    ByteBuffer size = rest.read(file, unwrapped + 4, 4);
    boolean followed =
        size.limit() == 4
            && isChunk(file, rest, unwrapped)
            && Integer.toUnsignedLong(size.getInt()) <= rest.length() - unwrapped;
    return followed ? unwrapped : rest.length();
  }
}
