package io.ulsync.cli.diagnose;

import io.ulsync.drivers.csv.TraceImport;
import io.ulsync.drivers.text.InputException;
import io.ulsync.oracle.BandListener;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judge;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Verdict;
import io.ulsync.reports.store.Diagnosis;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Finds a unit and a sign under which an imported trace that failed would pass. */
public final class OtherReadings {
  private OtherReadings() {}

  /**
   * Varies only what the user did not give; a header that names its unit or sign refuses the
   * others.
   */
  public static List<Diagnosis.Explanation> thatPass(
      Path csv, Plan plan, TraceImport.Options given, Declarations declarations) {
    List<String> units =
        given.unit() == null
            ? List.of("chips", "thousandths", "eighths", "ns", "us", "s")
            : List.of(given.unit());
    List<String> signs = given.sign() == null ? List.of("advance", "delay") : List.of(given.sign());
    return units.stream()
        .flatMap(unit -> signs.stream().map(sign -> new TraceImport.Options(unit, sign)))
        .filter(
            options ->
                plan.ticks() <= Diagnoser.MAX_TICKS
                    && passes(new TraceImport(csv, plan, options), plan, declarations))
        .limit(1)
        .map(
            options ->
                new Diagnosis.Explanation(
                    plan.procedure(),
                    Diagnosis.Explanation.UNIT_AND_SIGN,
                    "would pass with --unit "
                        + options.unit()
                        + " --sign "
                        + options.sign()
                        + ": check what the file holds"))
        .toList();
  }

  private static boolean passes(TraceImport file, Plan plan, Declarations declarations) {
    Judge judge = plan.newJudge(declarations, BandListener.NONE);
    try {
      return judge.finish(file.feed(judge::row)).verdict() == Verdict.PASS;
    } catch (IOException | InputException e) {
      return false;
    }
  }
}
