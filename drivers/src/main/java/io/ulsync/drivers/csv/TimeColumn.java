package io.ulsync.drivers.csv;

import io.ulsync.drivers.numbers.Rounding;
import io.ulsync.drivers.numbers.Sign;
import io.ulsync.drivers.numbers.Unit;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.text.Prose;
import java.math.BigDecimal;
import java.util.List;

/** Reads the times of one column. */
final class TimeColumn {
  final int index;
  final Heading heading;
  final Unit unit;
  final Sign sign;
  private final ImportedFile source;
  private final Rounding rounding;
  private final boolean coarse;
  private String latest = "";
  private String unitCell = "";
  private long reading = Trace.MISSING;

  TimeColumn(ImportedFile source, Header header, int index, Unit unit, Sign sign) {
    this.source = source;
    this.index = index;
    this.unit = unit;
    this.sign = sign;
    heading = header.headings().get(index);
    rounding = source.rounding(unit, heading.unit() == null);
    // An FDD event may well be given in whole chips, and lies thousands of them from the origin.
    coarse = unit == Unit.S || (!source.events && (unit == Unit.CHIPS || unit == Unit.US));
  }

  /** This row's time, with the column's sign applied; or {@link Trace#MISSING}. */
  long read(List<String> cells) {
    String cell = Header.cell(cells, index);
    if (cell.equals(latest)) {
      return reading;
    }
    if (!source.lines.ended()
        && !source.events
        && index == cells.size() - 1
        && !cell.isEmpty()
        && latest.startsWith(cell)) {
      throw source.lines.error(
          String.format(
              "The file ends in %s after a row with %s, so it seems cut short. Remove the last"
                  + " line, or end it with a line break if it is whole.",
              Prose.quote(cell), Prose.quote(latest)));
    }
    BigDecimal number = source.decimals.time(cell, coarse);
    latest = cell;
    reading = Trace.MISSING;
    if (number != null) {
      try {
        reading = sign.toAdvance(unit.convert(number, source.plan.procedure()));
      } catch (NumberFormatException e) {
        throw source.decimals.wrong(cell, e);
      }
      rounding.see(cell, number, reading);
    }
    return reading;
  }

  /** Refuses a cell that names a unit, unless it is this column's. */
  void checkUnit(String cell) {
    if (!cell.isEmpty() && !cell.equals(unitCell) && Heading.of("value " + cell).unit() != unit) {
      throw source.lines.error(
          String.format(
              "The file has %s for the column %s, which is read in %s. If that is its unit, give it"
                  + " with --unit or in the header.",
              Prose.quote(cell), Prose.quote(heading.text()), unit));
    }
    unitCell = cell;
  }
}
