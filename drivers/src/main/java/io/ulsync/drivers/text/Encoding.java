package io.ulsync.drivers.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Settles a file's encoding, from its own marks, the user's word or a guess, in that order. */
final class Encoding {
  private static final Map<String, String> BINARY =
      Map.of(
          "504b0304", "a zip archive or an Office file such as .xlsx",
          "d0cf11e0", "an Office file such as .xls",
          "255044462d", "a PDF document",
          "7b5c727466", "an RTF document",
          "1f8b", "a gzip archive",
          "377abcaf", "a 7z archive",
          "89504e47", "a PNG picture");

  private static final Pattern DECLARED =
      Pattern.compile("(?im)^[ \\t]*#[ \\t]*(?:-\\*- )?(?:en)?coding[ \\t]*[:=][ \\t]*([\\w-]+)");

  /** What a short word in a code page of two bytes gives, when it happens to be valid UTF-8. */
  private static final Pattern ACCIDENT =
      Pattern.compile(
          "[\u0250-\u0258\u025a-\u02b8\u02bd-\u02c5\u02e0-\u02ff\u0360-\u0383\u0500-\u052f]"
              + "|[\u0100-\u024f][\u0384-\u07ff]|[\u0384-\u07ff][\u0100-\u024f]"
              + "|[\u0384-\u04ff][\u0530-\u07ff]|[\u0530-\u07ff][\u0384-\u04ff]");

  /** An encoding, and whether the user must be told that it was guessed. */
  record Choice(Charset charset, boolean guessed) {}

  private Encoding() {}

  /** The encoding that a byte-order mark or the zeros of UTF-16 show at the start of a file. */
  static Optional<Charset> marked(Path file, byte[] bytes, int count, Optional<Charset> named) {
    String head = HexFormat.of().formatHex(bytes, 0, Math.min(count, 8));
    for (Map.Entry<String, String> kind : BINARY.entrySet()) {
      if (head.startsWith(kind.getKey())) {
        throw new InputException(
            file,
            "This is %s, not plain text. Unpack it, or save it as text (a table as CSV)."
                .formatted(kind.getValue()));
      }
    }
    if (head.startsWith("fffe0000") || head.startsWith("0000feff")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (head.startsWith("fffe") || head.startsWith("feff")) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    if (head.startsWith("efbbbf")) {
      return Optional.of(StandardCharsets.UTF_8);
    }
    if (head.startsWith("84319533")) {
      return CodePages.named("GB18030");
    }
    // In UTF-16, one byte of each ASCII character is zero.
    int[] zeros = new int[2];
    for (int i = 0; i < count; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (16 * most > count && most > 4 * Math.min(zeros[0], zeros[1])) {
      return Optional.of(most == zeros[1] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
    }
    return named.filter(charset -> most > 0 && isWide(charset));
  }

  /** UTF-16 or UTF-32. */
  private static boolean isWide(Charset charset) {
    return !new String(new byte[] {'a'}, charset).equals("a");
  }

  /**
   * For an unmarked file, from a sample with its first bytes beyond ASCII. UTF-8 stays UTF-8
   * whatever is named, since one command may read files from several tools.
   */
  static Choice unmarked(
      byte[] sample, boolean whole, Optional<Charset> named, ToIntFunction<String> knownWords) {
    Optional<Charset> given = named.filter(charset -> !isWide(charset)).or(() -> declared(sample));
    CharBuffer text = CharBuffer.allocate(sample.length);
    boolean valid =
        !StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(sample), text, whole).isError();
    if (valid && !accidental(text.flip())) {
      return new Choice(StandardCharsets.UTF_8, false);
    }
    if (given.isPresent()) {
      return new Choice(given.get(), false);
    }
    if (!valid && mostlyUtf8(sample)) {
      return new Choice(StandardCharsets.UTF_8, false);
    }
    Charset guess = Guess.of(sample, whole, knownWords);
    return valid && guess.newEncoder().maxBytesPerChar() == 1
        ? new Choice(StandardCharsets.UTF_8, false)
        : new Choice(guess, true);
  }

  private static Optional<Charset> declared(byte[] sample) {
    Matcher comment =
        DECLARED.matcher(
            new String(sample, 0, Math.min(sample.length, 200), StandardCharsets.ISO_8859_1));
    // An editor that saves in a code page leaves "utf-8" standing.
    return comment.find()
        ? CodePages.named(comment.group(1)).filter(charset -> !charset.name().startsWith("UTF"))
        : Optional.empty();
  }

  private static boolean accidental(CharBuffer text) {
    return text.chars().allMatch(c -> c < 0x800) && ACCIDENT.matcher(text).find();
  }

  /** UTF-8 into which another tool has put single bytes of Windows-1252. */
  private static boolean mostlyUtf8(byte[] sample) {
    String text = new String(sample, StandardCharsets.UTF_8);
    int sound = 0;
    int broken = 0;
    for (Matcher words = Plausibility.WORD.matcher(text); words.find(); ) {
      String word = words.group();
      if (word.indexOf('\ufffd') >= 0) {
        broken += word.chars().filter(c -> c > 0x7f).count() > 2 ? 2 : 0;
      } else if (!ACCIDENT.matcher(word).find()) {
        sound += word.chars().anyMatch(c -> c > 0x7f && (c < 0x100 || c > 0x1fff)) ? 1 : 0;
      }
    }
    return sound > broken;
  }
}
