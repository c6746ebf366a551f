package io.ulsync.drivers.text;

import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How much a decoded text looks like what people write. A detector's statistics need sentences, and
 * a lab's file may have only a word or two beyond ASCII.
 */
final class Plausibility {
  /** Characters beyond ASCII, with the ASCII letters that they touch. */
  static final Pattern WORD =
      Pattern.compile("(?<![A-Za-z])[A-Za-z]*+[^\\x00-\\x7f][A-Za-z\\x80-\\x{10ffff}]*+");

  private static final String SIGNS = "\u00a0µμ°±×÷·§©®™€£²³¼½¾‘’‚“”„«»–—…•´¿¡ºª№‰′″≤≥≈−ΔτΩ→";
  private static final Pattern WIDE_SIGN =
      Pattern.compile("[\u3000-\u3011\u30fb\u30fc\uff01-\uff5e]");
  private static final Pattern CYRILLIC = Pattern.compile("[А-ЯЁЄІЇҐЎЂЈЉЊЋЏ]?[а-яёєіїґўђјљњћџ]+");
  private static final Pattern CAPITALS = Pattern.compile("[А-ЯЁЄІЇ]{2,}");
  private static final Pattern LETTERS = Pattern.compile("[\\p{L}&&[^µºª]]+");
  private static final Pattern LATIN =
      Pattern.compile("(?!.*[^A-Za-z]{4})(?:[A-Z]*\\p{Lu}?\\p{Ll}*|[\\p{Lu}ß]+)");

  /** Beyond it, Windows-1252 has only ƒ, with which Shift JIS begins each katakana. */
  private static final int LATIN_END = 0x180;

  /** Signs that do not stand within a word. */
  private static final Pattern INSIDE = Pattern.compile("(?<=\\p{L})[°±×÷§©®£²³¼½¾¿¡]\\p{L}|^[ªº]");

  private Plausibility() {}

  /** The share of the characters beyond ASCII that are usual where they stand, from 0 to 1. */
  static double of(String text, Charset charset) {
    boolean wide = charset.newEncoder().maxBytesPerChar() > 1;
    long all = 0;
    double usual = 0;
    for (Matcher words = WORD.matcher(text); words.find(); ) {
      String word = words.group();
      long beyond = beyondAscii(word);
      all += beyond;
      usual += wide ? usualWide(word, charset) : usualNarrow(word);
    }
    return all == 0 ? 1 : usual / all;
  }

  private static long beyondAscii(String text) {
    return text.chars().filter(c -> c > 0x7f).count();
  }

  private static double usualNarrow(String word) {
    double usual = 0;
    for (Matcher parts = LETTERS.matcher(word); parts.find(); ) {
      String part = parts.group();
      long beyond = beyondAscii(part);
      boolean latin =
          (beyond < part.length() || beyond <= 3)
              && part.chars().allMatch(c -> c < LATIN_END)
              && part.length() < 64
              && LATIN.matcher(part).matches();
      double weight = latin && beyond == part.length() && beyond > 1 ? 0.7 : 1;
      usual += latin || CYRILLIC.matcher(part).matches() ? weight * beyond : 0;
      // Many pairs of capitals are also a Chinese character.
      usual += CAPITALS.matcher(part).matches() ? 0.8 * beyond : 0;
    }
    long signs = word.chars().filter(c -> SIGNS.indexOf(c) >= 0).count();
    // Signs come alone or in pairs; a heap of them among accents is another code page.
    boolean heap = signs > 0 && beyondAscii(word) > 2 && word.chars().allMatch(c -> c > 0x7f);
    return (heap && usual < 2 * signs) || INSIDE.matcher(word).find() ? 0 : usual + signs;
  }

  private static double usualWide(String word, Charset charset) {
    double usual = 0;
    for (int i = 0; i < word.length(); i++) {
      String one = word.substring(i, i + 1);
      if (SIGNS.contains(one) || WIDE_SIGN.matcher(one).matches()) {
        usual++;
      } else if (word.charAt(i) > 0x7f) {
        usual += frequency(one.getBytes(charset), charset);
      }
    }
    return usual;
  }

  /** Each national standard puts its everyday characters in a block of their own. */
  private static double frequency(byte[] bytes, Charset charset) {
    if (bytes.length != 2) {
      return 0;
    }
    int code = (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
    boolean highTrail = (code & 0xff) >= 0xa1;
    boolean everyday =
        switch (CodePages.label(charset)) {
          case "GB18030" -> code >= 0xb0a1 && code <= 0xd7f9 && highTrail;
          case "EUC-KR" -> code >= 0xb0a1 && code <= 0xc8fe && highTrail;
          case "Big5" -> code >= 0xa440 && code <= 0xc67e;
          case "Shift_JIS" ->
              (code >= 0x829f && code <= 0x8396) || (code >= 0x889f && code <= 0x9872);
          default -> false;
        };
    return everyday ? 1 : 0;
  }
}
