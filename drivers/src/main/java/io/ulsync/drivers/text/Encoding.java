package io.ulsync.drivers.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;

/** Tells a file's encoding from its first bytes. */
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

  private Encoding() {}

  /** UTF-8 stands for the legacy code page too. */
  static Charset of(Path file, byte[] bytes, int count) {
    String head = HexFormat.of().formatHex(bytes, 0, Math.min(count, 8));
    BINARY.forEach(
        (magic, kind) -> {
          if (head.startsWith(magic)) {
            throw new InputException(
                file,
                "This is "
                    + kind
                    + ", not plain text. Unpack it, or save it as text (a table as CSV).");
          }
        });
    if (head.startsWith("fffe0000") || head.startsWith("0000feff")) {
      return Charset.forName("UTF-32");
    }
    if (head.startsWith("fffe") || head.startsWith("feff")) {
      return StandardCharsets.UTF_16;
    }
    // In UTF-16, one byte of each ASCII character is zero.
    int[] zeros = new int[2];
    for (int i = 0; i < count; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (16 * most > count && most > 4 * Math.min(zeros[0], zeros[1])) {
      return most == zeros[1] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }
    return StandardCharsets.UTF_8;
  }
}
