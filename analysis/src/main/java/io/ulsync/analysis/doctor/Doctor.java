package io.ulsync.analysis.doctor;

import io.ulsync.drivers.Connector;
import io.ulsync.drivers.Session;
import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.bench.Bench;
import io.ulsync.oracle.Capability;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Examines a bench, and prints what it finds. */
public final class Doctor {
  private final Chart chart;
  private final boolean gentle;

  /**
   * A {@code gentle} doctor sends only what a run could send. {@code lines} takes each line of the
   * findings, and {@code status} is told what is being checked.
   */
  public Doctor(Consumer<String> lines, Consumer<String> status, boolean gentle) {
    this.gentle = gentle;
    chart = new Chart(lines, status);
  }

  /** Whether the bench is ready for a run. */
  public boolean examine(Bench bench) {
    return examine(bench, bench.connector());
  }

  boolean examine(Bench bench, Connector connector) {
    try (Session session = Session.open(connector, bench.retry(), Transcript.discarding())) {
      chart.report(true, "link", bench.name() + " answers.");
      introduce(session);
      new Measurements(session, chart).take(bench.declarations());
      if (bench.standard() && session.lost().isEmpty()) {
        new Examination(session, gentle).conduct(chart);
      }
    } catch (IOException e) {
      chart.report(false, "link", String.valueOf(e.getMessage()));
      if (bench.standard()) {
        Opening.brokenBy(String.valueOf(e.getMessage()))
            .ifPresent(
                clause -> {
                  chart.note("If the link is in order, the device breaks this:");
                  chart.note(clause.citation());
                });
      }
    }
    return chart.conclude();
  }

  private void introduce(Session session) {
    chart.report(
        true, "identity", session.identity() + "." + session.caveat().map(" "::concat).orElse(""));
    List<String> lacking =
        Arrays.stream(Capability.values())
            .filter(capability -> !session.capabilities().has(capability))
            .map(Capability::token)
            .toList();
    chart.report(
        true,
        "capabilities",
        String.join(" ", session.capabilities().tokens())
            + (lacking.isEmpty() ? "." : "; it lacks " + String.join(" ", lacking) + "."));
  }
}
