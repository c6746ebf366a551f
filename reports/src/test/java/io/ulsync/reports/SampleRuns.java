package io.ulsync.reports;

import static io.ulsync.reports.SampleScenarios.EIGHTH;
import static io.ulsync.reports.SampleScenarios.START;
import static io.ulsync.reports.SampleScenarios.record;
import static io.ulsync.reports.SampleScenarios.testCase;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Requirement;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.Waiver;
import io.ulsync.oracle.evidence.Readings;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.usts.UstsPlan;
import io.ulsync.reports.store.Attempt;
import io.ulsync.reports.store.DeviceInfo;
import io.ulsync.reports.store.Diagnosis;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.RunInfo;
import io.ulsync.reports.store.Selection;
import io.ulsync.reports.store.Terms;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Whole runs with their reports. */
final class SampleRuns {
  static final String MARKUP =
      "</title></script><img src=x onerror=alert(1)><b id=\"injected\">&amp;]]>";
  static final String CONTROLS = "\u001b[2J\u0000\u0007\r\u202e";
  static final String FORMULA = "=HYPERLINK(\"x\",\"y\")";

  private static final SsPlan SS = SampleScenarios.ss(12, 16);
  private static final UstsPlan USTS = SampleScenarios.usts(20);
  private static final List<TestCase> CASES =
      List.of(
          testCase("SS-RECONF-01", SS),
          testCase("SS-STEP-01", "Steps follow the commands", SS),
          testCase("SS-LINK-01", "Steps follow the commands over a poor link", SS),
          testCase("SS-8PSK-01", "8PSK carries commands", SS),
          testCase("USTS-TAB-01", "Each TAB advances the timing", USTS),
          testCase("FDD-UL-01", "The uplink follows the downlink by T0", SampleScenarios.fdd()));

  private SampleRuns() {}

  static RunFolder passing(Path dir) {
    RunFolder run = RunFolder.create(dir, SampleScenarios.info(CASES));
    CASES.subList(0, 4).forEach(one -> record(run, one, SampleScenarios.conformant(SS, EIGHTH)));
    record(run, CASES.get(4), Readings.of(SampleScenarios.ustsTrace(USTS)));
    record(run, CASES.get(5), Readings.of(SampleScenarios.fddTrace(SampleScenarios.fdd(), "0.25")));
    Reports.write(run);
    return run;
  }

  /** In order: FAIL, PASS, ERROR, NOT APPLICABLE, INCONCLUSIVE, and a known FAIL. */
  static RunFolder failing(Path dir, RunFolder baseline) {
    RunInfo info =
        SampleScenarios.info("run-2", baseline.info().selection(), Map.of())
            .withDevice(
                new DeviceInfo(
                    "Acme", "TD-100", "2.5.0", "0042", List.of("SS", "USTS", "FDD"), false))
            .withKnownFailures(Map.of("FDD-UL-01", "Ticket 7"));
    RunFolder run = RunFolder.create(dir, info);
    record(run, CASES.get(0), SampleScenarios.keepsFirstK(SS));
    record(run, CASES.get(1), SampleScenarios.conformant(SS, Chips.parse("0.115").units()));
    List<Attempt> attempts =
        List.of(
            new Attempt("No reply in 2 s.", "> AT%TRUN=30\n"),
            new Attempt("The port closed.", "> AT\n"));
    SampleScenarios.record(
        run,
        CASES.get(2),
        Judgement.of(Verdict.ERROR, "The link failed twice. Check the cable."),
        attempts,
        START,
        4000);
    SampleScenarios.record(
        run,
        CASES.get(3),
        Judgement.of(Verdict.NOT_APPLICABLE, "The device lacks 8PSK."),
        List.of(),
        START,
        0);
    record(
        run,
        CASES.get(4),
        Readings.of(
            Trace.builder(USTS, 0, 20)
                .add(SampleScenarios.ustsTrace(USTS))
                .set(9, 0, Trace.MISSING)
                .build()));
    record(run, CASES.get(5), Readings.of(SampleScenarios.fddTrace(SampleScenarios.fdd(), "2")));
    run.saveDiagnosis(
        new Diagnosis(
            List.of(
                new Diagnosis.Explanation(
                    Procedure.SS,
                    "keeps-k",
                    "behaves like a UE that keeps the first k for the whole call"))));
    run.setBaseline(baseline);
    Reports.write(run);
    return run;
  }

  /** An incomplete emulator run, its own baseline, with markup and controls in every text. */
  static RunFolder awkward(Path dir) {
    String odd = MARKUP + CONTROLS;
    List<TestCase.Step> steps =
        List.of(new TestCase.Step("Then " + odd, List.of(List.of(odd, FORMULA))));
    TestCase first =
        new TestCase(
            "@" + odd, FORMULA + odd, odd, FORMULA + odd, odd, List.of("@REQ-" + odd), steps, SS);
    Selection selection =
        new Selection(
            odd,
            List.of(odd),
            odd,
            9,
            Map.of(),
            0,
            1,
            SampleScenarios.entries(List.of(first, CASES.get(0)), 1));
    RunFolder run =
        RunFolder.create(
            dir,
            new RunInfo(
                odd,
                odd,
                START,
                odd,
                selection,
                new DeviceInfo(odd, odd, odd, odd, List.of(odd), true),
                "tcp://" + odd,
                Map.of(odd, odd),
                Map.of("latency", "2"),
                new Terms(
                    Map.of("latency", Declarations.Source.MEASURED),
                    List.of(new Waiver(odd, odd, odd, odd)),
                    List.of(odd)),
                List.of(
                    new Requirement(
                        "REQ-" + odd, Procedure.SS, odd, odd, null, List.of(), List.of())),
                Map.of(first.id(), odd)));
    SampleScenarios.record(
        run,
        first,
        SampleScenarios.keepsFirstK(SS),
        List.of(new Attempt(odd, odd), new Attempt(null, odd)),
        START,
        1);
    run.saveDiagnosis(new Diagnosis(List.of(new Diagnosis.Explanation(Procedure.SS, odd, odd))));
    run.setBaseline(run);
    Reports.write(run);
    return run;
  }
}
