package io.ulsync.drivers.at;

import io.ulsync.drivers.Identity;
import io.ulsync.drivers.Transcript;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One thing that a modem says about itself, and the forms in which modems say it. */
public enum IdentityField {
  MAKER("GMI", "MANUFACTURER"),
  MODEL("GMM", "MODEL"),
  FIRMWARE("GMR", "REVISION|(?:SW|FW)?VER(?:SION)?"),
  SERIAL("GSN", "IMEI|SN");

  private static final Pattern UNSOLICITED =
      Pattern.compile("(?i)[+%^*#$!][A-Z0-9_ ]+(:.*)?|RING|RDY|(SMS|Call) Ready|AT[+%].*|ATE[01]?");
  private static final Pattern VALUE = Pattern.compile("\"([^\"]*+)\"|[^\",]++");
  private static final Pattern INVISIBLE = Pattern.compile("[\\p{C}\\p{Zl}\\p{Zp}]");
  private static final int MAX_LENGTH = 200;

  private final String name;
  private final Pattern prefix;

  IdentityField(String name, String otherPrefixes) {
    this.name = name;
    prefix = Pattern.compile("(?i)[+%^*#$!](?:C?" + name + "|" + otherPrefixes + ") *[:=] *");
  }

  /** That of TS 27.007 5.1 to 5.4. */
  String command() {
    return "AT+C" + name;
  }

  /** That of V.250 6.1.4 to 6.1.7. */
  String olderCommand() {
    return "AT+" + name;
  }

  /**
   * The field in a reply's lines, or nothing. These replies need no prefix, so an unsolicited line
   * is told from them by its look.
   */
  String in(List<String> lines) {
    return lines.stream()
        .map(this::in)
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(" "));
  }

  private String in(String line) {
    Matcher own = prefix.matcher(line);
    if (own.lookingAt()) {
      return unquoted(line.substring(own.end()));
    }
    ResultCode code = ResultCode.of(line);
    boolean result = code == ResultCode.CALL || code == ResultCode.FINAL;
    return result || UNSOLICITED.matcher(line).matches() ? "" : unquoted(line);
  }

  private static String unquoted(String text) {
    if (!text.startsWith("\"")) {
      return text;
    }
    return VALUE
        .matcher(text)
        .results()
        .map(value -> (value.group(1) == null ? value.group() : value.group(1)).strip())
        .filter(value -> !value.isEmpty())
        .collect(Collectors.joining(" "));
  }

  /** A device's text as a field of an {@link Identity}: short, and with nothing invisible. */
  public static String known(String text) {
    return text.isEmpty()
        ? Identity.UNKNOWN
        : INVISIBLE
            .matcher(text.substring(0, Math.min(text.length(), MAX_LENGTH)))
            .replaceAll(found -> Matcher.quoteReplacement(Transcript.printable(found.group())));
  }
}
