package io.ulsync.cli.judge;

import io.ulsync.cli.console.Terminal;
import io.ulsync.drivers.csv.TraceImport;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.steps.run.RunInfos;
import java.util.Optional;

/**
 * Keeps a spreadsheet's rounding from failing the UE.
 *
 * @param exact whether a flag gave the uncertainty, which is then taken as it is
 */
public record Rounded(boolean exact) {
  /** The declarations with the file's rounding added to the uncertainty, if it is the larger. */
  Optional<Declarations> allowedFor(TraceImport file, Declarations declared) {
    Chips rounding = file.resolution();
    if (exact || rounding.compareTo(declared.uncertainty()) <= 0) {
      return Optional.empty();
    }
    Chips wider =
        new Chips(
            Math.min(rounding.units() + declared.uncertainty().units(), Chips.whole(1000).units()));
    return Optional.of(declared.with("uncertainty", wider.exact()));
  }

  /** Puts the wider declarations in force, and says why. */
  static void note(RunFolder folder, TraceImport file, Declarations wider, Terminal terminal) {
    String note =
        "The file's numbers are rounded by up to "
            + file.resolution().exact()
            + " chip, which was added to the uncertainty. If they are exact, say so with"
            + " --uncertainty.";
    folder.update(RunInfos.redeclared(folder.info(), note, wider));
    terminal.line(note);
  }
}
