package io.ulsync.analysis.doctor;

import io.ulsync.analysis.Printer;
import java.util.LinkedHashMap;
import java.util.Map;

/** Prints the doctor's findings, and keeps what its conclusion needs. */
final class DoctorOutput {
  private final Printer out;
  private final Map<String, String> measured = new LinkedHashMap<>();
  private boolean healthy = true;
  private boolean warned;

  DoctorOutput(Printer out) {
    this.out = out;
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
    out.status("Checking " + topic);
  }

  void measured(String declaration, String value) {
    measured.put(declaration, value);
  }

  /** Whether the bench is ready. */
  boolean conclude() {
    if (!measured.isEmpty()) {
      out.line("\nWhat was measured, to paste into a bench file:\n\n[declarations]");
      measured.forEach((name, value) -> out.line(name + " = " + value));
      out.line("");
    }
    String warnings =
        warned ? " The lines marked warn should not spoil a run of the shipped suite." : "";
    String notReady = "The bench is not ready: see the lines marked FIX.";
    out.line(healthy ? "The bench is ready." + warnings : notReady);
    return healthy;
  }

  private void line(String mark, String topic, String text) {
    out.line("%-4s %-13s %s".formatted(mark, topic, text));
  }
}
