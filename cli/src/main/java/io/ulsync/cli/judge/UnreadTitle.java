package io.ulsync.cli.judge;

import io.ulsync.drivers.csv.TraceImport;
import io.ulsync.drivers.text.InputException;
import io.ulsync.oracle.BandListener;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.GuardedJudge;
import io.ulsync.oracle.Judge;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.text.Prose;
import io.ulsync.reports.store.Readings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A trace's readings, which are refused before they can fail the UE if that rests on a default unit
 * or sign, and the file's title may well name another in words that are not understood.
 */
public record UnreadTitle(
    Path csv, TraceImport file, Plan plan, TraceImport.Options given, Declarations declarations)
    implements Readings {
  @Override
  public Map<String, Long> feed(Consumer<long[]> rows) throws IOException {
    Judge judge = new GuardedJudge(plan, declarations, BandListener.NONE);
    Map<String, Long> values =
        file.feed(
            row -> {
              rows.accept(row);
              // The title and the header come before the first row.
              if (file.unreadTitle().isPresent()) {
                judge.row(row);
              }
            });
    Optional<String> title = file.unreadTitle();
    if (title.isPresent()
        && Files.isRegularFile(csv)
        && judge.finish(values).verdict() == Verdict.FAIL) {
      // The reading in hand may itself pass, once its rounding is allowed for.
      Optional<TraceImport.Options> other =
          OtherReadings.passes(file, plan, declarations)
              ? Optional.empty()
              : OtherReadings.first(csv, plan, given, declarations);
      other.ifPresent(options -> refuse(csv, file, options));
    }
    return values;
  }

  /** Refuses a file that would pass under {@code other}, if it has such a title. */
  public static void refuse(Path csv, TraceImport file, TraceImport.Options other) {
    Optional<String> title = file.unreadTitle();
    if (title.isPresent()) {
      throw new InputException(
          csv,
          "The header leaves the unit or the sign open, and the title "
              + Prose.quote(title.get())
              + " is not understood. The trace would pass with --unit "
              + other.unit()
              + " --sign "
              + other.sign()
              + ", but not with the defaults. Check what it holds, and give --unit and --sign.");
    }
  }
}
