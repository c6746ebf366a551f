package io.ulsync.reports;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Requirement;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.evaluation.Evaluator;
import io.ulsync.oracle.evidence.Circumstance;
import io.ulsync.oracle.evidence.Evidence;
import io.ulsync.oracle.evidence.Facts;
import io.ulsync.oracle.evidence.Readings;
import io.ulsync.oracle.fdd.FddEvent;
import io.ulsync.oracle.fdd.FddParameter;
import io.ulsync.oracle.fdd.FddPlan;
import io.ulsync.oracle.ss.Command;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.ss.SsScript;
import io.ulsync.oracle.ss.SsSymbols;
import io.ulsync.oracle.ss.Transmission;
import io.ulsync.oracle.usts.OvsfCode;
import io.ulsync.oracle.usts.UstsCodes;
import io.ulsync.oracle.usts.UstsPlan;
import io.ulsync.reports.plot.Plotting;
import io.ulsync.reports.store.Attempt;
import io.ulsync.reports.store.DeviceInfo;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.RunInfo;
import io.ulsync.reports.store.ScenarioRecord;
import io.ulsync.reports.store.ScenarioResult;
import io.ulsync.reports.store.Selection;
import io.ulsync.reports.store.Terms;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Plans, readings worked out from the rules, and runs that hold them. */
public final class SampleScenarios {
  public static final Instant START = Instant.parse("2026-12-20T10:15:00Z");
  public static final long EIGHTH = Chips.UNITS_PER_EIGHTH;
  static final DeviceInfo DEVICE =
      new DeviceInfo("Acme", "TD-100", "2.4.1", "0042", List.of("SS", "USTS", "FDD"), false);
  public static final List<Attempt> ONE_ATTEMPT =
      List.of(new Attempt(null, "> AT%TRUN=24\n< OK\n"));
  public static final List<Requirement> REQUIREMENTS =
      List.of(
          new Requirement(
              "REQ-SS-01",
              Procedure.SS,
              "TS 25.221 5A.2.2.3",
              "A step is k/8 chip.",
              null,
              List.of(),
              List.of()),
          new Requirement(
              "REQ-SS-02",
              Procedure.SS,
              "TS 25.221 5A.2.2.3",
              "8PSK carries SS in three bits.",
              null,
              List.of(),
              List.of()),
          new Requirement(
              "REQ-SS-03",
              Procedure.SS,
              "TS 25.221 5A.2.2.3",
              "The network signals k.",
              "It asks nothing of the UE.",
              List.of(),
              List.of()),
          new Requirement(
              "REQ-USTS-01",
              Procedure.USTS,
              "USTS 9.3",
              "A TAB moves the timing by 1/8 chip.",
              null,
              List.of(),
              List.of()),
          new Requirement(
              "REQ-FDD-01",
              Procedure.FDD,
              "TS 25.211 7.6.3",
              "The uplink follows the downlink by T0.",
              null,
              List.of(),
              List.of()));

  private SampleScenarios() {}

  /**
   * TS1 is told up and TS2 down in every sub-frame, with M = 1; k is 1, and 2 from {@code change}.
   */
  public static SsPlan ss(int change, int rest) {
    SsScript script = new SsScript();
    script.uplink(List.of(List.of(1, 2)));
    script.downlink(
        List.of(new DownlinkSlot(4, 16, Modulation.QPSK, SsSymbols.ONE, 1, 2, List.of(1, 2))));
    script.stepSize(1);
    script.period(1);
    List<Map<Integer, Command>> rows = List.of(Map.of(1, Command.UP, 2, Command.DOWN));
    script.command(rows, change);
    script.stepSize(2);
    script.command(rows, rest);
    return script.build().orElseThrow();
  }

  /**
   * A UE that acts on each command of {@link #ss} in the next tick, with steps of {@code
   * step(tick)}.
   */
  public static Readings ue(SsPlan plan, java.util.function.IntToLongFunction step) {
    int end = plan.transmissions().stream().mapToInt(Transmission::end).max().orElseThrow();
    return rows -> {
      long[] row = new long[6];
      Arrays.fill(row, Trace.MISSING);
      long moved = 0;
      for (int tick = 0; tick < plan.ticks(); tick++) {
        moved += tick > 0 && tick <= end ? step.applyAsLong(tick) : 0;
        row[0] = Chips.whole(20).units() + moved;
        row[1] = Chips.whole(55).units() - moved;
        rows.accept(row);
      }
      return Map.of();
    };
  }

  public static Readings conformant(SsPlan plan, long eighth) {
    return ue(plan, tick -> plan.configAt(tick).k() * eighth);
  }

  public static Readings keepsFirstK(SsPlan plan) {
    return ue(plan, tick -> EIGHTH);
  }

  /** All TPC bits are 1, so each TAB advances. */
  public static UstsPlan usts(int frames) {
    UstsCodes codes = new UstsCodes(7, new OvsfCode(256, 0), new OvsfCode(64, 1));
    return new UstsPlan(
        0,
        frames,
        codes,
        List.of(),
        List.of(new UstsPlan.TpcField(0, frames, "1".repeat(15))),
        List.of(),
        null);
  }

  public static Trace ustsTrace(UstsPlan plan) {
    Trace.Builder trace = Trace.builder(plan, 0, plan.ticks());
    for (int tick = 0; tick < plan.ticks(); tick++) {
      trace.row(tick, new long[] {tick / 2 * EIGHTH, 15L * tick - tick / 2});
    }
    return trace.value("scrambling", 7).value("dpcch", 0).value("sf", 64).value("dpdch", 1).build();
  }

  public static FddPlan fdd() {
    return new FddPlan(
        Map.of(FddParameter.DPCH, 10),
        List.of(FddEvent.DL_DPCH, FddEvent.UL_DPDCH, FddEvent.HS_PDSCH, FddEvent.E_HICH));
  }

  /** Every event on time, but the uplink {@code late}. */
  public static Trace fddTrace(FddPlan plan, String late) {
    Trace.Builder trace = Trace.builder(plan, 0, 1);
    for (FddEvent event : plan.events()) {
      trace.value(
          event.name(),
          Chips.whole(plan.nominal(event)).units()
              + (event.name().startsWith("UL") ? Chips.parse(late).units() : 0));
    }
    return trace.build();
  }

  public static TestCase testCase(String id, Plan plan) {
    return testCase(id, "A new step size holds from its radio frame", plan);
  }

  public static TestCase testCase(String id, String name, Plan plan) {
    String procedure = plan == null ? "SS" : plan.procedure().name();
    List<TestCase.Step> steps =
        List.of(
            new TestCase.Step(
                "Given the downlink:",
                List.of(List.of("slot", "SF", "codes"), List.of("TS4", "16", "1, 2"))),
            new TestCase.Step("When the network commands TS1 up and TS2 down", List.of()),
            new TestCase.Step("Then the uplink timing follows the specification", List.of()));
    return new TestCase(
        id,
        name,
        "",
        procedure + " timing",
        "timing.feature:12",
        List.of("@" + procedure.toLowerCase(Locale.ROOT), "@REQ-" + procedure + "-01"),
        steps,
        plan);
  }

  public static List<Selection.Entry> entries(List<TestCase> cases, int shards) {
    return IntStream.range(0, cases.size())
        .mapToObj(
            i -> {
              TestCase c = cases.get(i);
              return new Selection.Entry(c.id(), c.name(), c.feature(), c.tags(), i % shards + 1);
            })
        .toList();
  }

  public static RunInfo info(List<TestCase> cases) {
    return info(
        "run-1",
        new Selection("5e1f", List.of(), "", cases.size(), Map.of(), 0, 1, entries(cases, 1)),
        Map.of());
  }

  public static RunInfo info(String id, Selection selection, Map<String, String> declarations) {
    return new RunInfo(
        id,
        "0.1.0",
        START,
        "",
        selection,
        DEVICE,
        "Bench 3",
        Map.of("baud", "115200"),
        Declarations.defaults().with(declarations).asMap(),
        Terms.of(Declarations.defaults().with(declarations)),
        REQUIREMENTS,
        Map.of());
  }

  public static RunFolder create(Path dir, TestCase... cases) {
    return RunFolder.create(dir, info(List.of(cases)));
  }

  public static ScenarioResult record(RunFolder run, TestCase testCase, Readings readings) {
    return record(run, testCase, readings, ONE_ATTEMPT, START, 120);
  }

  public static ScenarioResult record(RunFolder run, TestCase testCase, Verdict verdict) {
    return record(run, testCase, Judgement.of(verdict, "Because."), List.of(), START, 5);
  }

  /** Judges, draws and stores, as the runner does. */
  public static ScenarioResult record(
      RunFolder run,
      TestCase testCase,
      Readings readings,
      List<Attempt> attempts,
      Instant started,
      long millis) {
    Plotting plot = new Plotting(true);
    Evidence.Measured evidence =
        Evidence.of(
            testCase.plan(),
            run.spool(testCase, readings),
            Facts.of(Facts.MeasuredBy.UE).with(Circumstance.LATENCY_HELD));
    ScenarioResult result =
        new ScenarioResult(
            testCase.id(),
            testCase.name(),
            Evaluator.evaluate(evidence, run.declarations(), plot).judgement(),
            started,
            millis);
    run.keepRules(testCase.plan().rules());
    run.save(
        new ScenarioRecord(
            testCase, result, attempts, evidence.pieces(), 0, plot.draw(result), Optional.empty()));
    return result;
  }

  public static ScenarioResult record(
      RunFolder run,
      TestCase testCase,
      Judgement judgement,
      List<Attempt> attempts,
      Instant started,
      long millis) {
    ScenarioResult result =
        new ScenarioResult(testCase.id(), testCase.name(), judgement, started, millis);
    run.save(
        new ScenarioRecord(
            testCase, result, attempts, List.of(), 0, Optional.empty(), Optional.empty()));
    return result;
  }

  /** The stored readings of a scenario. */
  public static Optional<Trace> trace(RunFolder run, String id) {
    return run.evidence(id)
        .map(evidence -> evidence.pieces().get(0))
        .map(piece -> piece.readings().trace(piece.plan()));
  }
}
