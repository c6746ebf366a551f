package io.ulsync.cli;

import io.ulsync.cli.console.Exit;
import io.ulsync.cli.console.Interruption;
import io.ulsync.cli.console.Terminal;
import io.ulsync.cli.doctor.Probes;
import io.ulsync.cli.options.BenchOptions;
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
import io.ulsync.steps.run.Latency;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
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
  private final Map<String, String> measured = new LinkedHashMap<>();
  private boolean healthy = true;

  @Mixin final BenchOptions device = new BenchOptions();

  DoctorCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    return Interruption.orderly(terminal, this::check);
  }

  private int check() {
    Bench bench = device.bench();
    try (Session session =
        Session.open(bench.connector(), bench.retry(), Transcript.discarding())) {
      report(true, "link", bench.name() + " answers.");
      report(
          true,
          "identity",
          session.identity() + "." + session.caveat().map(" "::concat).orElse(""));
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
    if (!measured.isEmpty()) {
      terminal.line("\nWhat was measured, to paste into a bench file:\n\n[declarations]");
      measured.forEach((name, value) -> terminal.line(name + " = " + value));
      terminal.line("");
    }
    terminal.line(
        healthy ? "The bench is ready." : "The bench is not ready: see the lines marked FIX.");
    return healthy ? Exit.OK : Exit.OTHER;
  }

  private void examine(Session session, Declarations declared) {
    Optional<Procedure> procedure = Probes.procedure(session.capabilities());
    if (procedure.isEmpty()) {
      report(
          false,
          "short run",
          "The device offers none of SS, USTS and FDD. Switch its test mode on, or list the"
              + " capabilities in its profile.");
      return;
    }
    Declarations declarations =
        procedure.get() == Procedure.SS ? latency(session, declared) : declared;
    Outcome outcome = session.run(Probes.moving(procedure.get()), declarations);
    Judgement judgement = outcome.judge(declarations);
    String advice =
        judgement.verdict() == Verdict.FAIL
            ? " If the noise below is in order, check a profile's unit and sign; else it is the UE."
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

  private Declarations latency(Session session, Declarations declared) {
    Latency.Probed probed = Latency.probe(session, declared);
    boolean isDeclared = declared.source(Latency.NAME) == Declarations.Source.DECLARED;
    if (probed.slots().isEmpty()) {
      String why =
          probed.trouble().isEmpty()
              ? "The probe fits no one latency."
              : "The probe did not run. " + probed.trouble();
      report(
          probed.trouble().isEmpty(),
          "latency",
          why
              + " A run would use the "
              + (isDeclared ? "declared " : "default ")
              + Terminal.count(declared.latency(), "slot")
              + ".");
      return declared;
    }
    int slots = probed.slots().getAsInt();
    measured.put(Latency.NAME, Integer.toString(slots));
    boolean agrees = !isDeclared || Latency.alike(slots, declared.latency());
    report(
        agrees,
        "latency",
        "Measured as "
            + Terminal.count(slots, "slot")
            + (agrees
                ? "."
                : ", but "
                    + declared.latency()
                    + " is declared, and a run would hold the UE to that."));
    return probed.applyTo(declared);
  }

  private void noise(Outcome outcome, Declarations declarations) {
    if (!(outcome instanceof Outcome.Measured still)) {
      report(false, "noise", outcome.judge(declarations).reason());
      return;
    }
    LongSummaryStatistics readings =
        IntStream.range(0, still.trace().to())
            .mapToLong(tick -> still.trace().reading(tick, 0))
            .filter(reading -> reading != Trace.MISSING)
            .summaryStatistics();
    if (readings.getCount() < still.trace().to()) {
      report(
          false,
          "noise",
          "Only "
              + readings.getCount()
              + " of "
              + still.trace().to()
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
    // A sample does not reach the ends of the true spread, so the advice leaves room.
    BigDecimal enough =
        noise.rounded(6).multiply(new BigDecimal("1.1")).setScale(3, RoundingMode.CEILING);
    if (noise.units() > 0) {
      measured.put("uncertainty", enough.toPlainString());
    }
    if (noise.compareTo(declared) > 0) {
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
