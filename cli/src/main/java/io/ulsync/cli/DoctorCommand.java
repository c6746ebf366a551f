package io.ulsync.cli;

import io.ulsync.cli.console.Exit;
import io.ulsync.cli.console.Terminal;
import io.ulsync.cli.doctor.Probes;
import io.ulsync.cli.options.BenchOptions;
import io.ulsync.drivers.Identity;
import io.ulsync.drivers.Outcome;
import io.ulsync.drivers.Session;
import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.bench.Bench;
import io.ulsync.oracle.Capability;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Verdict;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

@CommandLine.Command(
    name = "doctor",
    description = "Checks a bench: link, identity, capabilities, a short run and reading noise.",
    sortOptions = false)
final class DoctorCommand implements Callable<Integer> {
  private final Terminal terminal;
  private boolean healthy = true;

  @Mixin final BenchOptions device = new BenchOptions();

  DoctorCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Bench bench = device.bench();
    try (Session session =
        Session.open(bench.connector(), bench.retry(), Transcript.discarding())) {
      report(true, "link", bench.name() + " answers.");
      report(
          true,
          "identity",
          session.identity()
              + (session.identity().firmware().equals(Identity.UNKNOWN)
                  ? ". Without a firmware name, runs of different builds cannot be told apart."
                  : "."));
      List<String> lacking =
          Arrays.stream(Capability.values())
              .filter(capability -> !session.capabilities().has(capability))
              .map(Capability::token)
              .toList();
      report(
          true,
          "capabilities",
          String.join(" ", session.capabilities().tokens())
              + (lacking.isEmpty() ? "." : "; it lacks " + String.join(" ", lacking) + "."));
      examine(session, bench.declarations());
    } catch (IOException e) {
      report(false, "link", String.valueOf(e.getMessage()));
    }
    terminal.line(
        healthy ? "The bench is ready." : "The bench is not ready: see the lines marked FIX.");
    return healthy ? Exit.OK : Exit.OTHER;
  }

  private void examine(Session session, Declarations declarations) {
    Optional<Procedure> procedure = Probes.procedure(session.capabilities());
    if (procedure.isEmpty()) {
      report(
          false,
          "short run",
          "The device offers none of SS, USTS and FDD. Switch its test mode on, or list the"
              + " capabilities in its profile.");
      return;
    }
    Outcome outcome = session.run(Probes.moving(procedure.get()), declarations);
    Judgement judgement = outcome.judge(declarations);
    String advice =
        judgement.verdict() == Verdict.FAIL
            ? " If the noise below is in order, check the declared latency, and a profile's unit"
                + " and sign; else it is the UE."
            : "";
    report(
        judgement.verdict() == Verdict.PASS,
        "short run",
        judgement.verdict().label() + ". " + judgement.reason() + advice);
    if (outcome instanceof Outcome.Measured && outcome.tries().size() > 1) {
      report(
          false, "link", "The short run had to be repeated: " + outcome.tries().get(0).problem());
    }
    if (procedure.get() != Procedure.FDD && outcome instanceof Outcome.Measured) {
      noise(session.run(Probes.still(procedure.get()), declarations), declarations);
    }
  }

  private void noise(Outcome outcome, Declarations declarations) {
    if (!(outcome instanceof Outcome.Measured measured)) {
      report(false, "noise", outcome.judge(declarations).reason());
      return;
    }
    LongSummaryStatistics readings =
        IntStream.range(0, measured.trace().to())
            .mapToLong(tick -> measured.trace().reading(tick, 0))
            .filter(reading -> reading != Trace.MISSING)
            .summaryStatistics();
    if (readings.getCount() < measured.trace().to()) {
      report(
          false,
          "noise",
          "Only "
              + readings.getCount()
              + " of "
              + measured.trace().to()
              + " readings arrived. Check the measurement's level and trigger.");
      return;
    }
    Chips noise = new Chips((readings.getMax() - readings.getMin() + 1) / 2);
    Chips declared = declarations.uncertainty();
    String seen =
        "With no command, "
            + readings.getCount()
            + " readings lie within "
            + noise.rounded(4)
            + " chip of their middle; the declared uncertainty is "
            + declared.exact()
            + ".";
    if (noise.compareTo(declared) > 0) {
      // A sample does not reach the ends of the true spread, so the advice leaves room.
      BigDecimal enough =
          noise.rounded(6).multiply(new BigDecimal("1.1")).setScale(3, RoundingMode.CEILING);
      report(
          false,
          "noise",
          seen
              + " A good UE would fail: declare an uncertainty of at least "
              + enough
              + ", unless it is the UE that drifts.");
    } else if (4 * declared.units() >= declarations.stepTolerance().low().units()) {
      report(
          false,
          "noise",
          seen
              + " That is too coarse for k = 1, whose scenarios will be INCONCLUSIVE. Measure to"
              + " better than a quarter of its step.");
    } else {
      report(true, "noise", seen);
    }
  }

  private void report(boolean ok, String check, String text) {
    healthy &= ok;
    terminal.line("%-4s %-13s %s".formatted(ok ? "ok" : "FIX", check, text));
  }
}
