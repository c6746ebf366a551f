package io.ulsync.analysis.doctor;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Prints the doctor's findings, and keeps what its conclusion needs. */
final class Chart {
  private final Consumer<String> lines;
  private final Consumer<String> status;
  private final Map<String, String> measured = new LinkedHashMap<>();
  private boolean healthy = true;
  private boolean warned;

  Chart(Consumer<String> lines, Consumer<String> status) {
    this.lines = lines;
    this.status = status;
  }

  void report(boolean ok, String topic, String text) {
    healthy &= ok;
    line(ok ? "ok" : "FIX", topic, text);
  }

  void warn(String topic, String text) {
    warned = true;
    line("warn", topic, text);
  }

  /** More about the line before. */
  void note(String text) {
    line("", "", text);
  }

  void busyWith(String topic) {
    status.accept("Checking " + topic);
  }

  void measured(String declaration, String value) {
    measured.put(declaration, value);
  }

  /** Whether the bench is ready. */
  boolean conclude() {
    if (!measured.isEmpty()) {
      lines.accept("\nWhat was measured, to paste into a bench file:\n\n[declarations]");
      measured.forEach((name, value) -> lines.accept(name + " = " + value));
      lines.accept("");
    }
    lines.accept(
        healthy
            ? "The bench is ready."
                + (warned
                    ? " The lines marked warn should not spoil a run of the shipped suite."
                    : "")
            : "The bench is not ready: see the lines marked FIX.");
    return healthy;
  }

  private void line(String mark, String topic, String text) {
    lines.accept("%-4s %-13s %s".formatted(mark, topic, text));
  }
}
