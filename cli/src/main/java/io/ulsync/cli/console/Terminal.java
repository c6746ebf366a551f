package io.ulsync.cli.console;

import io.ulsync.analysis.Printer;
import io.ulsync.drivers.text.Characters;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/**
 * Standard output and error. Control characters in what it prints are made harmless, since much of
 * it comes from files and devices.
 */
public record Terminal(PrintWriter output, PrintWriter errors, boolean interactive)
    implements Printer {
  private static final Pattern CONTROL =
      Pattern.compile("[\\p{Cc}\\u202a-\\u202e\\u2066-\\u2069&&[^\\n]]");
  private static final String BLANK = "\r" + " ".repeat(79) + "\r";

  public static Terminal system() {
    return new Terminal(
        new PrintWriter(System.out, true, Screen.charset("stdout")),
        new PrintWriter(System.err, true, Screen.charset("stderr")),
        Screen.isTerminal());
  }

  @Override
  public void line(String text) {
    output.println((interactive ? BLANK : "") + safe(text));
  }

  public void error(String text) {
    text.lines().forEach(line -> errors.println("ulsync: " + safe(line)));
  }

  /** A line that the next one replaces. Only a person sees it. */
  @Override
  public void status(String text) {
    if (interactive) {
      output.print(BLANK + safe(Characters.fit(text, 79)));
      output.flush();
    }
  }

  @Override
  public void table(List<List<String>> rows) {
    Map<Integer, Integer> widths = new HashMap<>();
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths.merge(i, columns(row.get(i)), Math::max);
      }
    }
    for (List<String> row : rows) {
      StringJoiner cells = new StringJoiner("  ");
      for (int i = 0; i < row.size(); i++) {
        cells.add(row.get(i) + " ".repeat(widths.getOrDefault(i, 0) - columns(row.get(i))));
      }
      line(cells.toString().stripTrailing());
    }
  }

  private static int columns(String cell) {
    return Characters.columns(safe(cell));
  }

  public static String seconds(long millis) {
    return BigDecimal.valueOf(millis, 3).setScale(1, RoundingMode.HALF_UP) + " s";
  }

  private static String safe(String text) {
    return CONTROL
        .matcher(text)
        .replaceAll(
            match -> String.format(Locale.ROOT, "\\\\x%02X", (int) match.group().charAt(0)));
  }
}
