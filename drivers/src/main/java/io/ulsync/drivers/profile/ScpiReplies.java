package io.ulsync.drivers.profile;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The forms of an instrument's replies: response headers (IEEE 488.2 8.6) and the error queue. */
final class ScpiReplies {
  /** A header opens each unit of a reply. A string is matched too, so that it is passed over. */
  private static final Pattern HEADER =
      Pattern.compile("\"[^\"]*+\"|(?<=^|;) *+([:*]?[A-Za-z][\\w:]*+) ++(?=\\S)");

  private static final Pattern NO_ERROR =
      Pattern.compile(
          "(?i)[+-]?0++(?:\\s*+[,;:]?\\s*+(?:\"[^\"]*+\"|'[^']*+'|no errors?\\.?))?|\"?no"
              + " errors?\"?");
  private static final Pattern ERROR =
      Pattern.compile("[+-]?\\d{1,6}(?:\\s*+[,;:\\s]\\s*+[\"'A-Za-z].*|\\s*+,\\s*+)?");

  private ScpiReplies() {}

  /**
   * With headers on, an instrument repeats the question's path before its answer, in full or short
   * form. Another leading word, as in {@code NOT READY}, is part of the answer.
   */
  static String withoutHeader(String question, String reply) {
    String asked = question.toUpperCase(Locale.ROOT);
    return HEADER
        .matcher(reply)
        .replaceAll(
            found ->
                found.group(1) != null && repeats(asked, found.group(1))
                    ? ""
                    : Matcher.quoteReplacement(found.group()));
  }

  private static boolean repeats(String asked, String header) {
    // Both forms of a mnemonic share its first three letters.
    String stem = header.substring(0, Math.min(3, header.length())).toUpperCase(Locale.ROOT);
    return header.startsWith(":")
        || Pattern.compile("(?:^|[:;] *)" + Pattern.quote(stem)).matcher(asked).find();
  }

  static boolean isNoError(String answer) {
    return NO_ERROR.matcher(answer).matches();
  }

  /** SCPI's own codes are negative, and an instrument's are positive. */
  static boolean isError(String answer) {
    return ERROR.matcher(answer).matches() && !isNoError(answer);
  }
}
