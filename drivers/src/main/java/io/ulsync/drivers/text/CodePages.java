package io.ulsync.drivers.text;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The names of encodings, as people give them and as Java has them. */
final class CodePages {
  static final String WESTERN = "windows-1252";

  /** Windows saves each of these standards with additions of its own. */
  private static final Map<String, String> SUPERSETS =
      Map.of(
          "ISO-8859-1", WESTERN,
          "GB2312", "GB18030",
          "GBK", "GB18030",
          "x-mswin-936", "GB18030",
          "Big5", "x-windows-950",
          "Shift_JIS", "windows-31j",
          "EUC-KR", "x-windows-949");

  private static final Map<String, String> LABELS =
      Map.of("x-windows-950", "Big5", "windows-31j", "Shift_JIS", "x-windows-949", "EUC-KR");

  /** Java takes some of these for IBM's code pages of the same number. */
  private static final Map<String, String> WINDOWS =
      Map.of("932", "Shift_JIS", "936", "GBK", "949", "EUC-KR", "950", "Big5", "65001", "UTF-8");

  private CodePages() {}

  static Optional<Charset> named(String name) {
    String plain = name.strip().toLowerCase(Locale.ROOT).replace(' ', '-');
    String number = plain.replaceFirst("^(cp|windows|win|ms)-?", "");
    String known =
        WINDOWS.getOrDefault(number, number.matches("125\\d") ? "windows-" + number : plain);
    try {
      Charset charset = Charset.forName(known);
      return Optional.of(Charset.forName(SUPERSETS.getOrDefault(charset.name(), charset.name())));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  static String label(Charset charset) {
    return LABELS.getOrDefault(charset.name(), charset.name());
  }
}
