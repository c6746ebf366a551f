package io.ulsync.drivers.csv;

import io.ulsync.drivers.numbers.Numeral;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Quantity;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.text.Prose;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Turns a table by tick into one row of readings for each tick of the plan. */
final class RowTable {
  private final ImportedFile source;
  private final Plan plan;
  private final Header header;
  private final Layout layout;
  private final TickFinder finder;
  private final Consumer<long[]> out;
  private final Decimals.Counts small;
  private final int reliability;
  private final int unit;
  private final int firstTime;
  private final long[] row;
  private int tick;
  private long used;
  private long before;
  private long after;
  private long latest = Trace.MISSING;

  RowTable(ImportedFile source, Header header, Consumer<long[]> out) {
    this.source = source;
    this.header = header;
    this.out = out;
    plan = source.plan;
    finder = new TickFinder(source, header);
    layout = Layout.of(source, header);
    small = source.decimals.counts(false);
    reliability = header.column(Heading.Kind.RELIABILITY);
    unit = header.column(Heading.Kind.UNIT);
    firstTime = layout.times().isEmpty() ? Integer.MAX_VALUE - 1 : layout.times().get(0).index;
    row = new long[plan.columns().size()];
    Arrays.fill(row, Trace.MISSING);
    if (!layout.times().isEmpty()) {
      source.notes.add(layout.describe());
    }
    Set<Integer> read = new HashSet<>(List.of(layout.slot(), layout.power(), reliability, unit));
    read.addAll(finder.columns());
    layout.times().forEach(time -> read.add(time.index));
    source.noteIgnored(header, read);
  }

  Header header() {
    return header;
  }

  /** Whether the row has a number where its tick belongs. */
  boolean keyed(List<String> cells) {
    return finder.keyed(cells);
  }

  /**
   * A row with no tick can be left out if it is a remark or a total, but not if it gives a unit.
   */
  void skip(List<String> cells) {
    String key = finder.key(cells);
    boolean labelled = isWord(key);
    for (TimeColumn time : layout.times()) {
      String cell = Header.cell(cells, time.index);
      boolean word = isWord(cell) && !Numeral.noResult(cell);
      // Any word between the header and the first row may be a unit, known or not.
      if (Heading.of("value " + cell).unit() != null || (word && latest == Trace.MISSING)) {
        time.checkUnit(cell);
      } else if (!labelled && cell.codePoints().anyMatch(Character::isDigit)) {
        throw source.lines.error(
            String.format(
                "The row has a reading, but %s does not say which %s it is from. Give that as a"
                    + " plain number, or remove the row.",
                Prose.quote(key), plan.procedure().tickName()));
      }
    }
  }

  private static boolean isWord(String cell) {
    return cell.codePoints().anyMatch(Character::isLetter)
        && cell.codePoints().noneMatch(Character::isDigit);
  }

  /** Takes a {@link #keyed} row, and says whether it is the first of its tick. */
  boolean take(List<String> cells) {
    source.checkWidth(cells, header, firstTime);
    long at = finder.tick(cells);
    boolean fresh = at != latest;
    latest = at;
    if (at < 0 || at >= plan.ticks()) {
      before += at < 0 ? 1 : 0;
      after += at < 0 ? 0 : 1;
      return fresh;
    }
    emit(at);
    used++;
    if (Header.cell(cells, reliability).isEmpty() || small.read(cells.get(reliability)) == 0) {
      read(cells);
    }
    return fresh;
  }

  private void read(List<String> cells) {
    for (int i = 0; i < layout.times().size(); i++) {
      TimeColumn time = layout.times().get(i);
      long reading = time.read(cells);
      if (reading != Trace.MISSING) {
        time.checkUnit(Header.cell(cells, unit));
        int column =
            layout.slot() < 0
                ? layout.targets().get(i)
                : slot(Header.cell(cells, layout.slot())) - 1;
        checkZero(column, reading);
        set(column, reading);
      }
    }
    long power = small.read(Header.cell(cells, layout.power()));
    if (power != Trace.MISSING) {
      set(1, power);
    }
  }

  private int slot(String cell) {
    int digit = 0;
    while (digit < cell.length() && !Character.isDigit(cell.charAt(digit))) {
      digit++;
    }
    boolean named =
        digit == 0
            || cell.regionMatches(true, 0, "TS", 0, 2)
            || cell.regionMatches(true, 0, "slot", 0, 4);
    long slot = named ? small.read(cell.substring(digit)) : 0;
    if (slot < 1 || slot > row.length) {
      throw source.lines.error(
          "The slot is %s. Give the uplink timeslot as 1 to 6, or TS1 to TS6."
              .formatted(Prose.quote(cell)));
    }
    return (int) slot;
  }

  /** Many logs write 0 for no burst, which would fail the UE for sending in a foreign slot. */
  private void checkZero(int column, long reading) {
    if (reading == 0 && !source.procedure.allocated(plan, tick, column)) {
      throw source.lines.error(
          "TS"
              + (column + 1)
              + " is not allocated here and reads 0, which may stand for no burst. Leave the cell"
              + " empty if there was none; a real burst there fails the UE.");
    }
  }

  private void set(int column, long reading) {
    if (row[column] != Trace.MISSING && row[column] != reading) {
      Quantity quantity = plan.columns().get(column);
      throw source.lines.error(
          "%s has two readings in tick %s: %s and %s. Remove one of the rows."
              .formatted(
                  quantity.name(), tick, quantity.format(row[column]), quantity.format(reading)));
    }
    row[column] = reading;
  }

  private void emit(long until) {
    for (; tick < until; tick++) {
      out.accept(row);
      Arrays.fill(row, Trace.MISSING);
    }
  }

  void finish() {
    finder.finish();
    if (used == 0 && row.length > 0) {
      throw source.lines.error(
          0,
          String.format(
              "No row lies within the scenario, which lasts %s ticks from %s %s. Check that the"
                  + " trace is of this scenario.",
              plan.ticks(), plan.procedure().counter(), plan.start()));
    }
    emit(plan.ticks());
    if (before + after > 0) {
      source.notes.add(
          "Rows skipped: " + before + " before the scenario and " + after + " after it.");
    }
  }
}
