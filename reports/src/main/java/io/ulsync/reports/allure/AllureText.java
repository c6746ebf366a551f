package io.ulsync.reports.allure;

import io.ulsync.reports.text.Text;
import java.util.regex.Pattern;

/**
 * Allure puts a few fields into its page unescaped, and shows the same fields escaped elsewhere. An
 * invisible word joiner keeps markup in them from being parsed, and reads the same in both places.
 */
final class AllureText {
  private static final String JOINER = Character.toString(0x2060);
  private static final Pattern OPENER = Pattern.compile("[<&](?=[A-Za-z/!?#])");
  private static final Pattern ODD_ADDRESS = Pattern.compile("\\w+://.*[\"<&]");

  private AllureText() {}

  /** A status message or trace. */
  static String message(String text) {
    return OPENER.matcher(Text.block(text)).replaceAll("$0" + JOINER);
  }

  /** A value of the environment, which becomes a link if it begins like an address. */
  static String value(String text) {
    String line = Text.line(text);
    return ODD_ADDRESS.matcher(line).lookingAt() ? JOINER + line : line;
  }
}
