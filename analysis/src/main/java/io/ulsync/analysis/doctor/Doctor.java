package io.ulsync.analysis.doctor;

import io.ulsync.analysis.Printer;
import io.ulsync.analysis.doctor.checks.Clause;
import io.ulsync.drivers.Connector;
import io.ulsync.drivers.Session;
import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.bench.Bench;
import io.ulsync.oracle.Capability;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Examines a bench, and prints what it finds. */
public final class Doctor {
  /** The clause that a failed handshake breaks, by the command that its message names. */
  private static final List<Map.Entry<Pattern, Clause>> HANDSHAKE =
      List.of(
          Map.entry(Pattern.compile(" AT within "), Clause.RESULT_CODE),
          Map.entry(Pattern.compile(" AT\\S+ within \\d"), Clause.IN_TIME),
          Map.entry(Pattern.compile(" AT%TCAP\\? "), Clause.TCAP),
          Map.entry(Pattern.compile(" speaks version "), Clause.VERSION),
          Map.entry(Pattern.compile(" AT\\+C?G(MI|MM|MR|SN) "), Clause.IDENTITY_STAYS));

  private final DoctorOutput output;
  private final boolean gentle;

  /** A {@code gentle} doctor sends only what a run could send. */
  public Doctor(Printer out, boolean gentle) {
    this.gentle = gentle;
    output = new DoctorOutput(out);
  }

  /** Whether the bench is ready for a run. */
  public boolean examine(Bench bench) {
    return examine(bench, bench.connector());
  }

  boolean examine(Bench bench, Connector connector) {
    try (Session session = Session.open(connector, bench.retry(), Transcript.discarding())) {
      output.report(true, "link", bench.name() + " answers.");
      introduce(session);
      new Measurements(session, output).take(bench.declarations());
      if (bench.standard() && session.lost().isEmpty()) {
        new CheckRunner(session, gentle).run(output);
      }
    } catch (IOException e) {
      String problem = String.valueOf(e.getMessage());
      output.report(false, "link", problem);
      for (Map.Entry<Pattern, Clause> step : HANDSHAKE) {
        if (bench.standard() && step.getKey().matcher(problem).find()) {
          output.note("If the link is in order, the device breaks this:");
          output.note(step.getValue().citation());
          break;
        }
      }
    }
    return output.conclude();
  }

  private void introduce(Session session) {
    output.report(
        true, "identity", session.identity() + "." + session.caveat().map(" "::concat).orElse(""));
    List<String> lacking =
        Arrays.stream(Capability.values())
            .filter(capability -> !session.capabilities().has(capability))
            .map(Capability::token)
            .toList();
    String lacks = lacking.isEmpty() ? "." : "; it lacks " + String.join(" ", lacking) + ".";
    output.report(true, "capabilities", String.join(" ", session.capabilities().tokens()) + lacks);
  }
}
