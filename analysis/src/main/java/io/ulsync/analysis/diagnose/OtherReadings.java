package io.ulsync.analysis.diagnose;

import io.ulsync.drivers.csv.TimingFiles;
import io.ulsync.drivers.csv.TraceImport;
import io.ulsync.drivers.text.InputException;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.evaluation.Evaluator;
import io.ulsync.oracle.evidence.Evidence;
import io.ulsync.oracle.text.Prose;
import io.ulsync.reports.store.Diagnosis.Explanation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;

/** Finds a unit and a sign under which a file that failed would pass. */
public final class OtherReadings {
  private OtherReadings() {}

  /**
   * Varies only what the user did not give. A header that names its unit or sign refuses the
   * others.
   *
   * @param file how the timings were read when they failed
   * @throws InputException if the failure rests on a default unit or sign, and the file's title may
   *     well name another in words that are not understood
   */
  public static Optional<Explanation> thatPass(
      TimingFiles files, TraceImport file, TraceImport.Options given, Declarations declarations) {
    Optional<String> title = file.unreadTitle();
    // A pipe cannot be read again, and a long file is worth it only to prevent a wrong verdict.
    if (!Files.isRegularFile(files.timings())
        || (title.isEmpty() && files.scenario().ticks() > StoredSamples.MAX_TICKS)) {
      return Optional.empty();
    }
    List<String> units =
        given.unit() == null
            ? List.of("chips", "thousandths", "eighths", "ns", "us", "s")
            : List.of(given.unit());
    List<String> signs = given.sign() == null ? List.of("advance", "delay") : List.of(given.sign());
    Optional<String> flags =
        units.stream()
            .flatMap(unit -> signs.stream().map(sign -> new TraceImport.Options(unit, sign)))
            .filter(options -> passes(files, options, declarations))
            .findFirst()
            .map(fit -> "would pass with --unit " + fit.unit() + " --sign " + fit.sign());
    if (flags.isPresent() && title.isPresent()) {
      String problem =
          "The header leaves the unit or the sign open, and the title %s is not understood. The"
              + " trace %s, but not with the defaults. Check what it holds, and give --unit and"
              + " --sign.";
      throw new InputException(
          files.timings(), problem.formatted(Prose.quote(title.get()), flags.get()));
    }
    return flags
        .map(text -> text + ": check what the file holds")
        .map(
            text -> new Explanation(files.scenario().procedure(), Explanation.UNIT_AND_SIGN, text));
  }

  private static boolean passes(
      TimingFiles files, TraceImport.Options options, Declarations declarations) {
    try {
      Evidence evidence =
          files
              .read(
                  options,
                  readings -> {
                    readings.feed(row -> {});
                    return readings;
                  })
              .evidence();
      return Evaluator.evaluate(evidence, declarations).verdict() == Verdict.PASS;
    } catch (IOException | UncheckedIOException | InputException e) {
      return false;
    }
  }
}
