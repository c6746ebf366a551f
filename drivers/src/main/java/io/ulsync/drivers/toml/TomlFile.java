package io.ulsync.drivers.toml;

import io.ulsync.drivers.text.Characters;
import io.ulsync.drivers.text.InputException;
import io.ulsync.drivers.text.TextFile;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;

/** Parses a TOML file, and explains the slips that people make in one. */
final class TomlFile {
  private static final Pattern DECIMAL_COMMA = Pattern.compile("= *[+-]?\\d+,\\d");
  private static final Pattern BARE_TEXT = Pattern.compile("^[^=]*= *[^\"'\\[{ ]");
  private static final Pattern BARE_KEY = Pattern.compile("^ *[\\w-]+[^\\w\\-.= ][^=]*=");

  private TomlFile() {}

  static TomlParseResult parse(Path file, long maxBytes) {
    String text = TextFile.read(file, maxBytes);
    TomlParseResult result = Toml.parse(text);
    if (result.hasErrors()) {
      TomlParseError error = result.errors().get(0);
      int line = error.position().line();
      String source = text.lines().skip(Math.max(0, line - 1)).findFirst().orElse("");
      throw new InputException(
          file,
          line,
          explain(source, String.valueOf(error.getMessage())) + Characters.lookAlikes(source));
    }
    return result;
  }

  private static String explain(String line, String message) {
    String cause = message.substring(0, Math.min(200, message.length()));
    if (message.contains("previously defined")) {
      return cause + ". Give each key and table once.";
    }
    if (line.chars().anyMatch(c -> "“”„‘’«»".indexOf(c) >= 0)) {
      return "The line has curly quotes, as a word processor writes them. Use straight quotes"
          + " (\").";
    }
    if (line.replaceAll("\"[^\"]*+\"|'[^']*+'|#.*", "")
        .matches(".*[\u3000-\u3002\u3010\u3011\uff01-\uff5e].*")) {
      return "TOML takes full-width characters only between straight quotes.";
    }
    if (line.chars()
        .anyMatch(c -> c > '~' && (Character.isSpaceChar(c) || "–—−".indexOf(c) >= 0))) {
      return "The line has a no-break space or a typographic dash, as text copied from a document"
          + " does. Type it again.";
    }
    if (message.toLowerCase(Locale.ROOT).contains("escape") && line.contains("\\")) {
      return "A backslash between double quotes begins an escape. Put a Windows path in single"
          + " quotes, as in '\\\\.\\COM10'.";
    }
    if (DECIMAL_COMMA.matcher(line).find()) {
      return "The number has a comma. Write a decimal point and no thousands separator, as in"
          + " 0.01.";
    }
    if (BARE_KEY.matcher(line).find()) {
      return "The key has a character that needs quotes. Put the key in double quotes.";
    }
    if (BARE_TEXT.matcher(line).find()) {
      return "The value is not a number (such as 0.5), true or false. Put text in double quotes.";
    }
    return "This is not TOML: " + cause + ". A line is key = value, [table] or a # comment.";
  }
}
