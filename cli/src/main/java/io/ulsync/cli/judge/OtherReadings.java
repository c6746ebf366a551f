package io.ulsync.cli.judge;

import io.ulsync.analysis.diagnose.StoredSamples;
import io.ulsync.drivers.csv.TraceImport;
import io.ulsync.drivers.text.InputException;
import io.ulsync.oracle.BandListener;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judge;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Verdict;
import io.ulsync.reports.store.Diagnosis;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds a unit and a sign under which an imported trace that failed would pass. */
public final class OtherReadings {
  private OtherReadings() {}

  /**
   * Varies only what the user did not give; a header that names its unit or sign refuses the
   * others.
   */
  public static List<Diagnosis.Explanation> thatPass(
      Path csv, Plan plan, TraceImport.Options given, Declarations declarations) {
    if (plan.ticks() > StoredSamples.MAX_TICKS) {
      return List.of();
    }
    return first(csv, plan, given, declarations).stream()
        .map(options -> explanation(plan.procedure(), options))
        .toList();
  }

  public static Diagnosis.Explanation explanation(
      Procedure procedure, TraceImport.Options options) {
    return new Diagnosis.Explanation(
        procedure,
        Diagnosis.Explanation.UNIT_AND_SIGN,
        "would pass with --unit "
            + options.unit()
            + " --sign "
            + options.sign()
            + ": check what the file holds");
  }

  static Optional<TraceImport.Options> first(
      Path csv, Plan plan, TraceImport.Options given, Declarations declarations) {
    return first(
        csv, given, options -> passes(new TraceImport(csv, plan, options), plan, declarations));
  }

  /** The first unit and sign, among those that the user left open, under which the file passes. */
  public static Optional<TraceImport.Options> first(
      Path csv, TraceImport.Options given, Predicate<TraceImport.Options> passes) {
    List<String> units =
        given.unit() == null
            ? List.of("chips", "thousandths", "eighths", "ns", "us", "s")
            : List.of(given.unit());
    List<String> signs = given.sign() == null ? List.of("advance", "delay") : List.of(given.sign());
    return units.stream()
        .flatMap(unit -> signs.stream().map(sign -> new TraceImport.Options(unit, sign)))
        // A pipe cannot be read again.
        .filter(options -> Files.isRegularFile(csv))
        .filter(passes)
        .findFirst();
  }

  /** As it is, or once the rounding of its numbers is allowed for, as {@code judge} does. */
  static boolean passes(TraceImport file, Plan plan, Declarations declarations) {
    try {
      Verdict verdict = verdict(file, plan, declarations);
      Chips rounding = file.resolution();
      if (verdict == Verdict.FAIL
          && rounding.compareTo(declarations.uncertainty()) > 0
          && rounding.compareTo(Chips.whole(1)) < 0) {
        Chips wider = new Chips(rounding.units() + declarations.uncertainty().units());
        verdict = verdict(file, plan, declarations.with("uncertainty", wider.exact()));
      }
      return verdict == Verdict.PASS;
    } catch (IOException | InputException e) {
      return false;
    }
  }

  private static Verdict verdict(TraceImport file, Plan plan, Declarations declarations)
      throws IOException {
    Judge judge = plan.newJudge(declarations, BandListener.NONE);
    return judge.finish(file.feed(judge::row)).verdict();
  }
}
