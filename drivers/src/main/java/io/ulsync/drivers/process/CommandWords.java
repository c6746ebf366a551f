package io.ulsync.drivers.process;

import java.util.ArrayList;
import java.util.List;

/** Splits a command into a program and its arguments, alike on every system and with no shell. */
public final class CommandWords {
  private CommandWords() {}

  /**
   * Spaces separate words, except inside single or double quotes. A backslash takes the meaning
   * from a quote or a separating space that follows it, and is itself anywhere else, so that a
   * Windows path needs no doubling. Inside single quotes it is always itself.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static List<String> split(String command) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean begun = false;
    char quote = 0;
    for (int i = 0; i < command.length(); i++) {
      char c = command.charAt(i);
      if (quote == 0 && Character.isWhitespace(c)) {
        if (begun) {
          words.add(word.toString());
        }
        word.setLength(0);
        begun = false;
        continue;
      }
      begun = true;
      String escapable = quote == 0 ? "\"' " : quote == '"' ? "\"" : "";
      if (c == '\\' && i + 1 < command.length() && escapable.indexOf(command.charAt(i + 1)) >= 0) {
        word.append(command.charAt(++i));
      } else if (quote == 0 ? c == '"' || c == '\'' : c == quote) {
        quote = quote == 0 ? c : 0;
      } else {
        word.append(c);
      }
    }
    if (quote != 0) {
      throw new IllegalArgumentException(
          "The command opens a %s and does not close it. Add the other, or write \\%s."
              .formatted(quote, quote));
    }
    if (begun) {
      words.add(word.toString());
    }
    if (words.isEmpty() || words.get(0).isEmpty()) {
      throw new IllegalArgumentException(
          "The command names no program. Give one, and then its arguments.");
    }
    return List.copyOf(words);
  }
}
