package io.ulsync.drivers.csv;

import io.ulsync.drivers.numbers.Rounding;
import io.ulsync.drivers.numbers.Unit;
import io.ulsync.drivers.procedure.Procedures;
import io.ulsync.drivers.setup.ProcedureDriver;
import io.ulsync.drivers.text.InputException;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Quantity;
import io.ulsync.oracle.text.Prose;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** One file that is being imported: what its tables share. */
final class ImportedFile {
  /** How much text may follow a row without bringing a new tick or value. */
  private static final int MAX_IDLE_CHARS = 1_000_000;

  final Plan plan;
  final ProcedureDriver procedure;

  /** Whether the plan reads the times of events, each once. */
  final boolean events;

  final TickOrigin origin;
  final CsvLines lines;
  final Conventions conventions;
  final Decimals decimals;
  final char delimiter;
  final List<String> notes;
  private final Map<Unit, Rounding> roundings = new EnumMap<>(Unit.class);
  private boolean bare = true;
  private int previous;

  ImportedFile(
      Plan plan,
      TickOrigin origin,
      CsvLines lines,
      Conventions conventions,
      char delimiter,
      List<String> notes) {
    this.plan = plan;
    procedure = Procedures.of(plan);
    events = plan.values().stream().anyMatch(Quantity::time);
    this.origin = origin;
    this.lines = lines;
    this.conventions = conventions;
    this.delimiter = delimiter;
    this.notes = notes;
    decimals = new Decimals(lines, delimiter);
  }

  Rounding rounding(Unit unit, boolean bareHeading) {
    bare &= bareHeading;
    return roundings.computeIfAbsent(unit, key -> new Rounding());
  }

  /**
   * Gives {@code take} the cells of each row that is left. It says whether the row has brought a
   * {@code gain}, such as a "new tick", so that endless text without one is refused.
   */
  void forEachRow(String gain, String content, Predicate<List<String>> take) throws IOException {
    int idle = 0;
    for (String text = lines.next(); text != null; text = lines.next()) {
      idle = take.test(lines.cells(text, delimiter)) ? 0 : idle + text.length() + 1;
      if (idle > MAX_IDLE_CHARS) {
        throw lines.error(
            String.format(
                "Over %s characters have brought no %s, which is the limit. Remove what is not part"
                    + " of the %s.",
                MAX_IDLE_CHARS, gain, content));
      }
    }
  }

  Chips resolution() {
    return Rounding.worst(roundings, plan.procedure(), bare);
  }

  /** Refuses a row whose cells may not lie under their headings. Times begin at {@code first}. */
  void checkWidth(List<String> cells, Header header, int first) {
    int width = header.headings().size();
    int above = previous;
    previous = cells.size();
    if (cells.size() == width) {
      return;
    }
    Supplier<String> counts =
        () -> "The row has " + cells.size() + " cells and the header " + width;
    Supplier<InputException> error =
        () ->
            lines.error(
                counts.get()
                    + ". Give each row a cell for each column; decimal commas need semicolons"
                    + " between the cells.");
    for (int i = width; i < cells.size(); i++) {
      if (!cells.get(i).isEmpty()) {
        throw error.get();
      }
    }
    if (!lines.ended() && cells.size() < Math.min(width, above)) {
      throw lines.error(
          counts.get()
              + ", so the file seems cut short. Remove the last line, or end it with a line break"
              + " if it is whole.");
    }
    for (int i = first; delimiter == ',' && decimals.mark() != '.' && i + 1 < cells.size(); i++) {
      if (!cells.get(i).isEmpty() && !cells.get(i + 1).isEmpty()) {
        decimals.maybeSplit(error);
      }
    }
  }

  /** Names the columns that are not read, since one of them may have been meant. */
  void noteIgnored(Header header, Set<Integer> used) {
    List<String> ignored =
        IntStream.range(0, header.headings().size())
            .filter(i -> !used.contains(i) && (origin.fixed() || i != header.commands()))
            .mapToObj(i -> header.headings().get(i).text())
            .filter(text -> !text.isEmpty())
            .limit(10)
            .map(Prose::quote)
            .toList();
    if (!ignored.isEmpty()) {
      notes.add("Columns not read: " + String.join(", ", ignored) + ".");
    }
  }
}
