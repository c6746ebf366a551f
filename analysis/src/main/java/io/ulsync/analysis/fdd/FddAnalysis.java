package io.ulsync.analysis.fdd;

import io.ulsync.analysis.Printer;
import io.ulsync.analysis.ProcedureAnalysis;
import io.ulsync.analysis.diagnose.checks.FailurePattern;
import io.ulsync.analysis.diagnose.checks.Sample;
import io.ulsync.analysis.doctor.checks.Breach;
import io.ulsync.analysis.doctor.checks.Breach.Severity;
import io.ulsync.analysis.doctor.checks.Clause;
import io.ulsync.analysis.doctor.checks.Conversation;
import io.ulsync.analysis.doctor.checks.Fixture;
import io.ulsync.analysis.doctor.checks.InterfaceCheck;
import io.ulsync.analysis.doctor.checks.RangeChecks;
import io.ulsync.drivers.Capabilities;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.fdd.FddConfiguration;
import io.ulsync.oracle.fdd.FddEvent;
import io.ulsync.oracle.fdd.FddParameter;
import io.ulsync.oracle.fdd.FddPlan;
import io.ulsync.oracle.fdd.FddSequence;
import io.ulsync.oracle.fdd.FddSweep;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;

/** The analysis of the timing between the physical channels of FDD. */
public final class FddAnalysis implements ProcedureAnalysis {
  private static final Clause FDSET = clause("%FDSET sets one of the parameters in the table.");
  private static final Clause FDGET =
      clause("The reply for each event is %FDGET: \"<event>\",<time>.");

  /** 256 chips, in the interface's thousandths. */
  private static final long ONE_DPCH_STEP = 256_000;

  private static final Fixture FIXTURE =
      new Fixture(
          Procedure.FDD,
          List.of("AT%FDSET=\"DPCH\",10"),
          List.of(),
          Map.of("%FDSET", FDSET),
          new Fixture.Queries(
              FDGET, "AT%FDGET=\"DL_DPCH\"", "AT%FDGET=\"UL_DPCCH\"", FddAnalysis::isOptional));

  private static boolean isOptional(String command) {
    return Stream.of(FddParameter.values())
            .anyMatch(one -> one.optional() && command.startsWith("AT%FDSET=\"" + one + "\","))
        || Stream.of(FddEvent.values())
            .anyMatch(one -> one.optional() && command.equals("AT%FDGET=\"" + one + "\""));
  }

  private static Clause clause(String rule) {
    return new Clause("The FDD mode", rule);
  }

  @Override
  public void explain(Plan plan, int from, int to, Printer out) {
    FddSequence sequence = FddSequence.of(plan);
    if (plan instanceof FddSweep sweep) {
      explainSweep(sweep, sequence.configurations().subList(from, to), out);
      return;
    }
    for (FddConfiguration one : sequence.configurations().subList(from, to)) {
      one.tick()
          .ifPresent(
              tick ->
                  out.line("Tick " + tick + (tick == 0 ? ":" : ", after a change in mid-call:")));
      one.set().forEach(parameter -> out.line(parameter + " = " + one.get(parameter)));
      if (!one.events().isEmpty()) {
        out.table(
            one.events().stream()
                .map(event -> List.of(event.label(), one.nominal(event) + " chips"))
                .toList());
      }
    }
  }

  private static void explainSweep(FddSweep sweep, List<FddConfiguration> shown, Printer out) {
    sweep
        .base()
        .parameters()
        .forEach(
            (parameter, value) -> {
              if (!sweep.swept().contains(parameter)) {
                out.line(parameter + " = " + value);
              }
            });
    out.line("Each tick is a new call. The times are in chips.");
    List<List<String>> rows = new ArrayList<>();
    rows.add(row(sweep, "tick", FddParameter::name, FddEvent::label));
    for (FddConfiguration one : shown) {
      rows.add(row(sweep, one.tick().orElseThrow(), one::get, one::nominal));
    }
    out.table(rows);
  }

  private static List<String> row(
      FddSweep sweep,
      Object tick,
      Function<FddParameter, ?> parameter,
      Function<FddEvent, ?> event) {
    List<Object> cells = new ArrayList<>(List.of(tick));
    sweep.swept().forEach(one -> cells.add(parameter.apply(one)));
    sweep.base().events().forEach(one -> cells.add(event.apply(one)));
    return cells.stream().map(Object::toString).toList();
  }

  @Override
  public Optional<FailurePattern> failurePattern(List<Sample> samples, Declarations declarations) {
    return FddCheck.pattern(samples, declarations);
  }

  @Override
  public BiPredicate<Sample, Trace> sameValues(List<Sample> samples, Declarations declarations) {
    return new SameTimes(samples, declarations);
  }

  @Override
  public Plan shortProbe() {
    return new FddPlan(Map.of(FddParameter.DPCH, 10), List.of(FddEvent.DL_DPCH, FddEvent.UL_DPCCH));
  }

  @Override
  public Optional<Plan> noiseProbe() {
    return Optional.empty();
  }

  @Override
  public Fixture fixture() {
    return FIXTURE;
  }

  @Override
  public List<InterfaceCheck> interfaceChecks(Capabilities capabilities) {
    RangeChecks lines = new RangeChecks(FIXTURE);
    for (FddParameter parameter : FddParameter.values()) {
      List<Integer> values = parameter.range();
      int least = values.get(0);
      int most = values.get(values.size() - 1);
      String joint = values.size() == 2 ? " or " : " to ";
      Clause range = clause(parameter + " is " + least + joint + most + ".");
      String set = "AT%FDSET=\"" + parameter + "\",";
      lines.takes(range, List.of(), set + least);
      lines.takes(range, List.of(), set + most);
      // A UE that lacks the channel need not look at the value.
      Integer[] codes = parameter.optional() ? new Integer[] {50, 4} : new Integer[] {50};
      lines.refuses(range, FIXTURE.call(), set + (least - 1), codes);
      lines.refuses(range, FIXTURE.call(), set + (most + 1), codes);
    }
    lines.refuses(Clause.BAD_PARAMETER, "AT%FDSET=\"DPCH\"", "AT%FDSET=\"DPCH\",1,1");
    lines.refuses(FDSET, FIXTURE.call(), "AT%FDSET=\"NOSUCH\",0", 50, 4);
    return lines.checks(
        InterfaceCheck.routine("%FDGET", FddAnalysis::givesEveryEvent),
        InterfaceCheck.routine("%TNEW", FddAnalysis::restoresDefaults));
  }

  private static void givesEveryEvent(Conversation device) throws Breach, IOException {
    device.load(FIXTURE, 0, FIXTURE.call());
    device.run(1);
    for (FddEvent event : FddEvent.values()) {
      time(device, event.name());
    }
  }

  private static void restoresDefaults(Conversation device) throws Breach, IOException {
    List<Long> times = new ArrayList<>();
    for (List<String> lines :
        List.of(List.of("AT%FDSET=\"DPCH\",0"), FIXTURE.call(), List.<String>of())) {
      device.load(FIXTURE, 0, lines);
      device.run(1);
      times.add(time(device, FddEvent.DL_DPCH.name()));
    }
    Clause.CLEARS.require(
        times.contains(Trace.MISSING)
            || Math.abs(times.get(2) - times.get(0)) < ONE_DPCH_STEP
            || Math.abs(times.get(2) - times.get(1)) >= ONE_DPCH_STEP,
        Severity.FIX,
        "A test that sets nothing has DL_DPCH at %s, as the one before had with DPCH 10."
            .formatted(times.get(2)));
  }

  @Override
  public void readValues(Conversation device, Plan plan) throws Breach {
    for (FddEvent event : FddSequence.of(plan).configurations().get(0).events()) {
      time(device, event.name());
    }
  }

  /** A refusal may do no harm: the suite asks for an event only in a call that is set up for it. */
  private static long time(Conversation device, String event) throws Breach {
    String name = "\"" + event + "\"";
    return device
        .numbers("AT%FDGET=" + name, name + ",", 1, FDGET, Severity.FIX_IF_IN_SUITE)
        .get(0);
  }
}
