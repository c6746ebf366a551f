package io.ulsync.drivers.csv;

import io.ulsync.drivers.numbers.Sign;
import io.ulsync.drivers.numbers.Unit;
import io.ulsync.oracle.Quantity;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.text.Prose;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads a table of names and values: what a plan reads once. */
final class ValueTable {
  private static final Pattern PARAMETER = Pattern.compile("[A-Z]{1,20}(@\\d{1,6})?");

  /** More than the largest sweep has, so that an endless file cannot fill the memory. */
  private static final int MAX_VALUES = 200_000;

  private final ImportedFile source;
  private final Header header;
  private final Map<String, Long> values;
  private final Map<String, Quantity> wanted = new HashMap<>();
  private final int name;
  private final int unit;
  private final TimeColumn column;

  ValueTable(ImportedFile source, Header header, Map<String, Long> values) {
    this.source = source;
    this.header = header;
    this.values = values;
    for (Quantity quantity : source.plan.values()) {
      wanted.put(Header.plain(quantity.name()), quantity);
      wanted.put(Header.plain(source.procedure.label(quantity)), quantity);
    }
    name = header.column(Heading.Kind.NAME);
    unit = header.column(Heading.Kind.UNIT);
    int index = Layout.only(source, header);
    Heading heading = header.headings().get(index);

    if (source.events && heading.sign() == Sign.ADVANCE) {
      throw source.lines.error(
          "The column "
              + Prose.quote(heading.text())
              + " is an advance, but an FDD event has a time after SFN 0, larger when it is later."
              + " Give that, and head it time.");
    }
    // Taken as it stands, whatever the sign of the rows.
    Unit times = source.events ? source.conventions.unit(heading, List.of()) : Unit.CHIPS;
    column = new TimeColumn(source, header, index, times, Sign.ADVANCE);
    source.notes.add(
        source.events
            ? "A row per event: %s as the time after SFN 0 in %s; no sign applies."
                .formatted(Prose.quote(heading.text()), times)
            : "The codes by name.");
    source.noteIgnored(header, new HashSet<>(List.of(name, index, unit)));
  }

  Header header() {
    return header;
  }

  /** Takes a row, and says whether it gave something new that the plan reads. */
  boolean take(List<String> cells) {
    Quantity quantity = wanted.get(Header.plain(Header.cell(cells, name)));
    boolean refused =
        source.events && Header.cell(cells, column.index).equalsIgnoreCase(Quantity.REFUSED);
    if (quantity == null) {
      // It may be a parameter that the UE refused.
      String parameter = Header.cell(cells, name).toUpperCase(Locale.ROOT);
      return refused
          && PARAMETER.matcher(parameter).matches()
          && values.size() < MAX_VALUES
          && values.put(parameter, Trace.REFUSED) == null;
    }
    source.checkWidth(cells, header, column.index);
    long value =
        refused
            ? Trace.REFUSED
            : quantity.time()
                ? column.read(cells)
                : source.decimals.counts(true).read(Header.cell(cells, column.index));
    if (value == Trace.MISSING) {
      return false;
    }
    if (quantity.time()) {
      column.checkUnit(Header.cell(cells, unit));
    }
    Long other = values.put(quantity.name(), value);
    if (other != null && other != value) {
      throw source.lines.error(
          "%s has two values: %s and %s. Remove one of the rows."
              .formatted(quantity.name(), quantity.format(other), quantity.format(value)));
    }
    return other == null;
  }
}
