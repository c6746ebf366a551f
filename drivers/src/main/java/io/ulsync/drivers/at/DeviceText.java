package io.ulsync.drivers.at;

import io.ulsync.drivers.Transcript;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the text in a device's bytes, which are given as one character each. */
final class DeviceText {
  /** ECMA-48: control sequences, operating system commands, and the short escapes of terminals. */
  private static final Pattern ESCAPE =
      Pattern.compile(
          "\\e(?:\\[[0-?]*+[ -/]*+[@-~]|][^\\a\\e]*+(?:\\a|\\e\\\\)|[()][0-9A-Z]|[78=>c])");

  private static final int MAX_QUOTE = 160;

  private DeviceText() {}

  static String withoutEscapes(String bytes) {
    return bytes.indexOf('\033') < 0 ? bytes : ESCAPE.matcher(bytes).replaceAll("");
  }

  /** Without noise at its ends. Bytes beyond ASCII are noise, unless they are all UTF-8. */
  static String text(String bytes) {
    // UTF-8 has no byte above F4, and a line that idles or powers up gives mostly such.
    String inner = trim(bytes, '\u00f4');
    String decoded =
        new String(inner.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
    return decoded.indexOf('\ufffd') < 0
        ? trim(decoded.replace("\ufeff", ""), Character.MAX_VALUE)
        : ascii(inner);
  }

  /** From the first visible ASCII character to the last. */
  static String ascii(String text) {
    return trim(text, '~');
  }

  private static String trim(String text, char highest) {
    int from = 0;
    int to = text.length();
    while (from < to && isNoise(text.charAt(from), highest)) {
      from++;
    }
    while (to > from && isNoise(text.charAt(to - 1), highest)) {
      to--;
    }
    return text.substring(from, to);
  }

  private static boolean isNoise(char c, char highest) {
    return c <= ' ' || c == '\177' || c > highest;
  }

  /** The different lines in these bytes, as printable ASCII for a message. The end is kept. */
  static String quotable(String bytes) {
    String all =
        withoutEscapes(bytes)
            .lines()
            .filter(line -> !line.isBlank())
            .map(line -> Transcript.printable(line.strip()))
            .distinct()
            .collect(Collectors.joining(" / "));
    return all.length() > MAX_QUOTE ? "..." + all.substring(all.length() - MAX_QUOTE) : all;
  }
}
