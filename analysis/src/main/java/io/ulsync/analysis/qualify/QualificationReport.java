package io.ulsync.analysis.qualify;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.ulsync.analysis.Printer;
import io.ulsync.emulator.Fault;
import io.ulsync.emulator.UeSettings;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.text.Prose;
import io.ulsync.steps.run.RunInfos;
import io.ulsync.steps.suite.Suite;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A finished qualification, in the form of qualification.json. Making one prints its findings. */
public record QualificationReport(
    int format,
    String harness,
    String suiteHash,
    String tags,
    int scenarios,
    boolean qualified,
    List<String> survivors,
    Qualification results,
    List<Survivors> everyBuild,
    boolean recorded) {
  private static final int FORMAT = 1;
  private static final int SHOWN = 3;

  /** Gives each fault to {@code base}, and if asked to every conformant build too. */
  public static QualificationReport ofSuite(
      Suite suite, String tags, UeSettings base, boolean everyBuild, Printer out) {
    List<TestCase> cases = suite.select(tags);
    out.status("Running " + Prose.count(cases.size(), "scenario") + " on each fault and build...");
    Qualification result = Qualification.of(cases, base);
    print(result, out);
    List<Survivors> elsewhere = everyBuild ? Survivors.onEveryBuild(cases) : List.of();
    elsewhere.forEach(survivors -> out.line(line(survivors)));
    boolean qualified = result.survivors().isEmpty() && result.buildsNotPassed().isEmpty();
    return new QualificationReport(
        FORMAT,
        RunInfos.harnessVersion(),
        suite.hash(),
        tags,
        cases.size(),
        qualified,
        survivorNames(result),
        result,
        elsewhere,
        false);
  }

  /** Such calls cannot catch every fault, so a survivor does not disqualify them. */
  public static QualificationReport ofRecordedCalls(UeSettings base, Printer out) {
    out.status("Judging recorded calls of each fault and build...");
    Qualification result = RecordedQualification.of(base, Fault.all());
    print(result, out);
    return new QualificationReport(
        FORMAT,
        RunInfos.harnessVersion(),
        "",
        "",
        RecordedQualification.calls(),
        result.buildsNotPassed().isEmpty(),
        survivorNames(result),
        result,
        List.of(),
        true);
  }

  public String json() throws IOException {
    return new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(this) + "\n";
  }

  private static List<String> survivorNames(Qualification result) {
    return result.survivors().stream().map(Qualification.FaultResult::name).toList();
  }

  private static String line(Survivors on) {
    return on.build()
        + (on.declared() ? ": " : ", with nothing declared: ")
        + allBut(on.faults(), on.tried())
        + " caught"
        + (on.faults().isEmpty() ? "." : "; survivors: " + String.join(", ", on.faults()));
  }

  private static void print(Qualification result, Printer out) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("", "Fault", "Catches", "Caught by"));
    for (Qualification.FaultResult fault : result.faults()) {
      List<String> by = fault.caughtBy();
      String first =
          String.join(", ", by.stream().limit(SHOWN).toList()) + (by.size() > SHOWN ? ", ..." : "");
      rows.add(List.of(fault.procedure(), fault.name(), Integer.toString(by.size()), first));
    }
    out.table(rows);
    out.line("");
    for (Qualification.FaultResult fault : result.survivors()) {
      out.line("SURVIVED " + fault.name() + ": a UE that " + fault.description());
    }
    for (Qualification.BuildResult build : result.buildsNotPassed()) {
      String count = Prose.count(build.failures().size(), "scenario");
      out.line("The conformant UE " + build.name() + " did not pass " + count + ":");
      build.failures().stream().limit(SHOWN).forEach(failure -> out.line("  " + failure));
    }
    for (String name : result.proceduresNotTried()) {
      out.line("The " + name + " faults were not tried, since no scenario tests " + name + ".");
    }
    String faults = allBut(result.survivors(), result.faults().size());
    String builds = allBut(result.buildsNotPassed(), result.builds().size());
    out.line(faults + " faults caught; " + builds + " conformant UEs passed.");
  }

  /** Such as "7 of 9", if two are left out. */
  private static String allBut(List<?> leftOut, int total) {
    return (total - leftOut.size()) + " of " + total;
  }
}
