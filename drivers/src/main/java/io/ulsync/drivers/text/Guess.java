package io.ulsync.drivers.text;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Chooses the code page of bytes that are not UTF-8. Words that the reader of the file knows count
 * first, then how usual the characters are, and ICU's detector decides among equals.
 */
final class Guess {
  /** Of readings that nothing tells apart, the earlier is taken. */
  private static final List<String> USUAL =
      List.of(CodePages.WESTERN, "GB18030", "Big5", "Shift_JIS", "EUC-KR", "windows-1251");

  /** Taken only where known words confirm them. */
  private static final List<String> RARE =
      List.of(
          "windows-1250",
          "windows-1253",
          "windows-1254",
          "windows-1255",
          "windows-1256",
          "windows-1257",
          "x-windows-874",
          "ISO-8859-2",
          "KOI8-R",
          "IBM866",
          "EUC-JP");

  /** Readings whose plausibility differs by less than this are equals. */
  private static final double MARGIN = 0.1;

  /** ICU gives 10 to any short text that is well formed, and less than this is noise. */
  private static final int CONFIDENT = 25;

  /** Below this, a reading is hardly text. */
  private static final double DOUBTFUL = 0.5;

  private static final Pattern SPACED_HANGUL = Pattern.compile("[가-힣] [가-힣]");

  private record Reading(Charset charset, int known, double plausibility) {}

  private Guess() {}

  /** {@code whole} says that the bytes end where the file does. */
  static Charset of(byte[] bytes, boolean whole, ToIntFunction<String> knownWords) {
    List<Reading> readings = new ArrayList<>();
    for (String name : Stream.concat(USUAL.stream(), RARE.stream()).toList()) {
      Charset charset = CodePages.named(name).orElse(null);
      if (charset == null) {
        continue;
      }
      String text = decode(bytes, whole, charset);
      // Windows-1252 leaves five bytes unused, but some reading must remain.
      if (text.indexOf('\ufffd') < 0 || name.equals(CodePages.WESTERN)) {
        int known = knownWords.applyAsInt(text);
        if (USUAL.contains(name) || known > readings.get(0).known()) {
          readings.add(new Reading(charset, known, Plausibility.of(text, charset)));
        }
      }
    }
    Charset western = readings.get(0).charset();
    int known = readings.stream().mapToInt(Reading::known).max().orElseThrow();
    readings.removeIf(reading -> reading.known() < known);
    if (readings.stream().anyMatch(reading -> usual(reading.charset()))) {
      readings.removeIf(reading -> !usual(reading.charset()));
    }
    double best = readings.stream().mapToDouble(Reading::plausibility).max().orElseThrow();
    // A code page of two bytes would swallow the ASCII character after each stray byte.
    if (best < DOUBTFUL && readings.get(0).charset().equals(western)) {
      return western;
    }
    readings.removeIf(reading -> reading.plausibility() < best - MARGIN);
    return readings.size() == 1 ? readings.get(0).charset() : detect(bytes, readings);
  }

  private static boolean usual(Charset charset) {
    return USUAL.contains(CodePages.label(charset));
  }

  private static String decode(byte[] bytes, boolean whole, Charset charset) {
    String text = new String(bytes, charset);
    // The sample may end within a character.
    return whole ? text : text.substring(0, Math.max(0, text.length() - 2));
  }

  private static Charset detect(byte[] bytes, List<Reading> equals) {
    // The English around the words in question would outvote them.
    byte[] words =
        Plausibility.WORD
            .matcher(new String(bytes, StandardCharsets.ISO_8859_1))
            .results()
            .map(MatchResult::group)
            .collect(Collectors.joining(" "))
            .getBytes(StandardCharsets.ISO_8859_1);
    Map<Charset, Integer> confidence = new HashMap<>();
    for (CharsetMatch match : new CharsetDetector().setText(words).detectAll()) {
      if (match.getConfidence() >= CONFIDENT) {
        CodePages.named(match.getName())
            .ifPresent(charset -> confidence.merge(charset, match.getConfidence(), Math::max));
      }
    }
    return equals.stream()
        .map(Reading::charset)
        .min(
            Comparator.comparing((Charset charset) -> !isKorean(charset, bytes))
                .thenComparingInt(charset -> -confidence.getOrDefault(charset, 0)))
        .orElseThrow();
  }

  /**
   * Korean also reads as everyday Chinese, but only of the first three fifths of GB 2312's list, to
   * which real Chinese seldom keeps for long. Nor does it put spaces between words.
   */
  private static boolean isKorean(Charset charset, byte[] bytes) {
    if (!CodePages.label(charset).equals("EUC-KR")) {
      return false;
    }
    String text = new String(bytes, charset);
    int[] letters =
        text.chars().filter(c -> c > 0x2fff && Character.isLetter(c)).distinct().toArray();
    return letters.length >= (SPACED_HANGUL.matcher(text).find() ? 4 : 8)
        && Arrays.stream(letters).allMatch(c -> c >= '가' && c <= '힣');
  }
}
