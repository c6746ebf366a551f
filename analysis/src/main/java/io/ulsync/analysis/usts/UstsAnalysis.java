package io.ulsync.analysis.usts;

import io.ulsync.analysis.Printer;
import io.ulsync.analysis.ProcedureAnalysis;
import io.ulsync.analysis.diagnose.checks.FailurePattern;
import io.ulsync.analysis.diagnose.checks.MisstepSummary;
import io.ulsync.analysis.diagnose.checks.ReplayedMove;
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
import io.ulsync.oracle.text.Prose;
import io.ulsync.oracle.usts.UstsCodes;
import io.ulsync.oracle.usts.UstsPlan;
import io.ulsync.oracle.usts.UstsScript;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The analysis of the Uplink Synchronous Transmission Scheme. */
public final class UstsAnalysis implements ProcedureAnalysis {
  private static final Clause USCFG =
      clause(
          "%USCFG takes a scrambling code of 0 to 16,777,215, a DPCCH code of 0 to 255, a spreading"
              + " factor of 4, 8, ... 256, and a DPDCH code below it.");
  private static final Clause USCFG_QUERY =
      clause("The reply is %USCFG: <scrambling>,<dpcch>,<sf>,<dpdch>.");
  private static final Clause USINIT =
      clause("%USINIT delivers a FACH message of up to 307,200 eighths either way.");
  private static final Clause USTPC =
      clause("%USTPC sets the TPC bits: 15 for a frame, each 0 or 1.");
  private static final Clause ROW = clause("A row is %TGET: <SFN>,<advance>,<power>.");
  private static final Clause POWER = clause("<power> counts the power steps since %TNEW.");

  private static final Fixture FIXTURE =
      new Fixture(
          Procedure.USTS,
          List.of("AT%USCFG=1,0,64,16"),
          List.of("AT%USINIT=0,8", "AT%USTPC=0,4,\"111111111111111\""),
          Map.of("%USCFG", USCFG, "%USINIT", USINIT, "%USTPC", USTPC),
          new Fixture.Rows(3, ROW, tick -> "AT%USTPC=" + tick + ",2,\"101010101010101\""));

  private static Clause clause(String rule) {
    return new Clause("The USTS mode", rule);
  }

  @Override
  public void explain(Plan plan, int from, int to, Printer out) {
    UstsPlan usts = (UstsPlan) plan;
    out.line("Scrambling code " + describe(usts.codes()));
    UstsPlan.Reallocation change = usts.reallocation();
    if (change != null) {
      out.line("From tick " + change.tick() + ": scrambling code " + describe(change.codes()));
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("tick", "SFN", "TPC bits", "TAB", "FACH message"));
    IntStream.range(from, to).forEach(tick -> rows.add(row(usts, tick)));
    out.table(rows);
  }

  private static String describe(UstsCodes codes) {
    return codes.scrambling() + ", DPCCH " + codes.dpcch() + ", DPDCH " + codes.dpdch();
  }

  private static List<String> row(UstsPlan plan, int tick) {
    Optional<String> bits =
        plan.fields().stream()
            .filter(field -> tick >= field.tick() && tick < field.tick() + field.count())
            .map(field -> field.frame(tick))
            .findFirst();
    return List.of(
        Integer.toString(tick),
        Integer.toString(plan.counterAt(tick)),
        bits.orElse(""),
        plan.carriesTab(tick) ? bits.map(all -> all.substring(UstsPlan.BITS - 1)).orElse("") : "",
        plan.messages().stream()
            .filter(sent -> sent.tick() == tick)
            .map(sent -> sent.eighths() + "/8 chip")
            .findFirst()
            .orElse(""));
  }

  @Override
  public Optional<FailurePattern> failurePattern(List<Sample> samples, Declarations declarations) {
    return FailurePattern.ofMoves(
        FailurePattern.collect(
            samples, (index, sample) -> UstsCheck.of(index, sample, sample.under(declarations))),
        UstsCheck.attributes(),
        new MisstepSummary<>());
  }

  /** The move for a FACH message has a tolerance of its own. */
  @Override
  public boolean isFreeChoice(ReplayedMove move) {
    return !((UstsPlan) move.sample().plan()).messages().isEmpty()
        && move.agreesWithin(move.declarations().fachTolerance().units());
  }

  @Override
  public Plan shortProbe() {
    UstsScript script = call();
    script.synchronise();
    script.track(true, "10", 8);
    script.track(false, "10", 8);
    return script.build().orElseThrow();
  }

  @Override
  public Optional<Plan> noiseProbe() {
    UstsScript script = call();
    script.idle(200);
    return Optional.of(script.build().orElseThrow());
  }

  private static UstsScript call() {
    UstsScript script = new UstsScript();
    script.openCell(1);
    script.give(script.cell().allocate(64));
    return script;
  }

  @Override
  public Fixture fixture() {
    return FIXTURE;
  }

  @Override
  public List<InterfaceCheck> interfaceChecks(Capabilities capabilities) {
    RangeChecks lines = new RangeChecks(FIXTURE);
    List<String> call = FIXTURE.call();
    lines.takes(USCFG, List.of(), "AT%USCFG=0,0,4,1");
    lines.takes(USCFG, List.of(), "AT%USCFG=16777215,254,256,255");
    lines.takes(USCFG, List.of(), "AT%USCFG=1,255,4,2");
    lines.takes(USINIT, call, "AT%USINIT=0,307200");
    lines.takes(USINIT, call, "AT%USINIT=0,-307200");
    lines.takes(USTPC, call, "AT%USTPC=0,3,\"" + "10".repeat(15) + "\"");
    lines.refuses(
        USCFG,
        "AT%USCFG=16777216,0,64,16",
        "AT%USCFG=1,256,64,16",
        "AT%USCFG=1,0,2,1",
        "AT%USCFG=1,0,48,16",
        "AT%USCFG=1,0,512,16",
        "AT%USCFG=1,0,64,64");
    lines.refuses(USINIT, "AT%USINIT=0,307201", "AT%USINIT=0,-307201");
    lines.refuses(USTPC, "AT%USTPC=0,1,\"" + "2".repeat(15) + "\"");
    lines.refuses(Clause.BAD_PARAMETER, "AT%USCFG=1,0,64", "AT%USINIT=0,8,1", "AT%USTPC=0,1");

    return lines.checks(
        InterfaceCheck.routine("%USCFG", UstsAnalysis::reportsCodes),
        InterfaceCheck.unusual("%TNEW", UstsAnalysis::countsPowerAnew));
  }

  private static void reportsCodes(Conversation device) throws Breach, IOException {
    device.load(FIXTURE, 0, FIXTURE.call());
    device.run(2);
    device.numbers("AT%USCFG?", "%USCFG:", 4, USCFG_QUERY, Severity.FIX);
  }

  private static void countsPowerAnew(Conversation device) throws Breach, IOException {
    for (int test = 0; test < 2; test++) {
      device.load(FIXTURE, 0, FIXTURE.whole());
      Conversation.Row first = device.run(2).get(0);
      String evidence = "A test's first row is " + Prose.quote(first.text()) + ".";
      POWER.warnUnless(first.numbers().get(2) == 0, evidence);
    }
  }
}
