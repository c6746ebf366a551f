package io.ulsync.benchmarks;

import java.util.List;
import java.util.Locale;

/** One measured figure, with the numbers from which it was worked out. */
record Figure(String measure, String value, String target, boolean met, String detail) {
  static Figure atMost(String measure, double value, double limit, String unit, String detail) {
    return new Figure(
        measure,
        text("%.3f %s", value, unit),
        text("at most %.2f %s", limit, unit),
        value <= limit,
        detail);
  }

  static Figure atLeast(String measure, double value, double limit, String unit, String detail) {
    return new Figure(
        measure,
        text("%.3f %s", value, unit),
        text("at least %.2f %s", limit, unit),
        value >= limit,
        detail);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be one more library.
  static String text(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }

  static double median(List<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
  }

  String line() {
    return text(
        "%-36s %-14s %-20s %s%n    %s", measure, value, target, met ? "met" : "MISSED", detail);
  }
}
