package io.ulsync.radio.format;

import io.ulsync.oracle.text.Prose;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How one complex sample is stored: I and then Q, each of {@code bits}. */
public record SampleType(Kind kind, int bits, ByteOrder order) {
  public static final SampleType FLOAT32 = new SampleType(Kind.FLOAT, 32, ByteOrder.LITTLE_ENDIAN);
  public static final SampleType INT16 = new SampleType(Kind.SIGNED, 16, ByteOrder.LITTLE_ENDIAN);

  private static final Pattern NAME =
      Pattern.compile("([cr])(f32|f64|[iu](?:8|16|32))(?:_([lb])e)?");

  /** No signal is this large. Larger values, like those that are no number, are read as 0. */
  private static final double LARGEST = 1e12;

  /** The kinds of number. */
  public enum Kind {
    FLOAT("f"),
    SIGNED("i"),
    UNSIGNED("u");

    private final String letter;

    Kind(String letter) {
      this.letter = letter;
    }
  }

  /**
   * Reads one of SigMF's names. Without a byte order it is little-endian.
   *
   * @throws IllegalArgumentException if it names no complex type
   */
  public static SampleType parse(String name) {
    Matcher parts = NAME.matcher(name.strip().toLowerCase(Locale.ROOT));
    if (!parts.matches() || parts.group(1).equals("r")) {
      throw new IllegalArgumentException(
          Prose.quote(name)
              + " is no type of IQ samples. Use SigMF's names: cf32_le (GNU Radio), ci16_le (UHD),"
              + " ci8 (HackRF), cu8 (rtl_sdr) and the like.");
    }
    return new SampleType(
        Stream.of(Kind.values())
            .filter(kind -> parts.group(2).startsWith(kind.letter))
            .findFirst()
            .orElseThrow(),
        Integer.parseInt(parts.group(2).substring(1)),
        "b".equals(parts.group(3)) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }

  /** The size of a sample, with both its parts. */
  public int bytes() {
    return bits / 4;
  }

  /** One part of a sample, with 1 for full scale. The buffer must have this type's order. */
  public float get(ByteBuffer buffer, int at) {
    if (kind == Kind.FLOAT) {
      double value = bits == 32 ? buffer.getFloat(at) : buffer.getDouble(at);
      return Math.abs(value) < LARGEST ? (float) value : 0;
    }
    int aligned =
        switch (bits) {
          case 8 -> buffer.get(at) << 24;
          case 16 -> buffer.getShort(at) << 16;
          // Only WAV has these, so they are little-endian.
          case 24 -> (buffer.get(at + 2) << 24) | ((buffer.getShort(at) & 0xFFFF) << 8);
          default -> buffer.getInt(at);
        };
    return (kind == Kind.UNSIGNED ? aligned ^ Integer.MIN_VALUE : aligned) * 0x1p-31f;
  }

  /** Appends one part of a sample. Whole numbers are clipped at full scale. */
  public void put(ByteBuffer buffer, double value) {
    if (kind == Kind.FLOAT) {
      if (bits == 32) {
        buffer.putFloat((float) value);
      } else {
        buffer.putDouble(value);
      }
      return;
    }
    long full = 1L << (bits - 1);
    long whole =
        Math.max(-full, Math.min(full - 1, Math.round(value * full)))
            + (kind == Kind.UNSIGNED ? full : 0);
    for (int shift = 0; shift < bits; shift += 8) {
      buffer.put(
          (byte) (whole >> (order.equals(ByteOrder.LITTLE_ENDIAN) ? shift : bits - 8 - shift)));
    }
  }

  /** SigMF's name for it. */
  @Override
  public String toString() {
    String ending = bits == 8 ? "" : order.equals(ByteOrder.LITTLE_ENDIAN) ? "_le" : "_be";
    return "c" + kind.letter + bits + ending;
  }
}
