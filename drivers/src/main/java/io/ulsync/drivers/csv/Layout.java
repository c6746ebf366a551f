package io.ulsync.drivers.csv;

import io.ulsync.drivers.csv.Heading.Kind;
import io.ulsync.drivers.numbers.Sign;
import io.ulsync.drivers.numbers.Unit;
import io.ulsync.drivers.text.InputException;
import io.ulsync.oracle.text.Prose;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Which columns hold the readings of a table by tick.
 *
 * @param targets the plan's column that each of the times fills; unused if there is a slot column
 * @param slot the column that names each burst's slot, or -1
 * @param power the column with the USTS power, or -1
 */
record Layout(List<TimeColumn> times, List<Integer> targets, int slot, int power) {
  static Layout of(ImportedFile source, Header header) {
    checkRepeats(source, header);
    List<Heading> all = header.headings();
    List<Integer> bySlot =
        header.columns(Kind.TIMING).filter(i -> all.get(i).slot() > 0).boxed().toList();
    List<Integer> uplink = source.procedure.uplinkSlots(source.plan);
    if (!uplink.isEmpty()) {
      if (all.stream().anyMatch(heading -> heading.slot() > 0)
          && (!bySlot.isEmpty() || !header.has(Kind.SLOT))) {
        uplink.forEach(ts -> checkSlot(source, header, bySlot, ts));
        List<Integer> targets = bySlot.stream().map(i -> all.get(i).slot() - 1).toList();
        return new Layout(times(source, header, bySlot), targets, -1, -1);
      }
      if (!header.has(Kind.SLOT) && uplink.size() > 1) {
        throw source.lines.error(
            "The header does not tell the scenario's uplink slots apart. Head a column for each as"
                + " TS1, TS2 and so on, or add a column slot.");
      }
      List<TimeColumn> times = times(source, header, List.of(only(source, header)));
      return new Layout(times, List.of(uplink.get(0) - 1), header.column(Kind.SLOT), -1);
    }
    if (!bySlot.isEmpty()) {
      throw source.lines.error(
          "The header names timeslots, but the scenario is of "
              + source.plan.procedure()
              + ", which has none. Check that the trace is of this scenario.");
    }
    if (source.plan.columns().isEmpty()) {
      return new Layout(List.of(), List.of(), -1, -1);
    }
    List<TimeColumn> times = times(source, header, List.of(only(source, header)));
    return new Layout(times, List.of(0), -1, header.column(Kind.POWER));
  }

  private static void checkRepeats(ImportedFile source, Header header) {
    Map<List<Object>, Heading> seen = new HashMap<>();
    for (Heading heading : header.headings()) {
      boolean unique =
          heading.kind() == Kind.TIMING
              ? heading.slot() > 0
              : !Set.of(Kind.OTHER, Kind.VALUE, Kind.UNIT, Kind.NAME).contains(heading.kind());
      Heading other = unique ? seen.put(List.of(heading.kind(), heading.slot()), heading) : null;
      if (other != null) {
        throw twice(source, other, heading);
      }
    }
  }

  private static InputException twice(ImportedFile source, Heading one, Heading other) {
    return source.lines.error(
        "The columns %s and %s may hold the same thing. Remove or rename one of them."
            .formatted(Prose.quote(one.text()), Prose.quote(other.text())));
  }

  private static void checkSlot(ImportedFile source, Header header, List<Integer> bySlot, int ts) {
    if (bySlot.stream().anyMatch(i -> header.headings().get(i).slot() == ts)) {
      return;
    }
    for (Heading heading : header.headings()) {
      if (heading.slot() == ts) {
        throw source.lines.error(
            String.format(
                "The column %s is not understood. Head it as in \"TS%s delay (ns)\", with advance"
                    + " or delay, and %s.",
                Prose.quote(heading.text()), ts, Unit.NAMES));
      }
    }
    source.notes.add("There is no column for TS" + ts + ", so its readings are missing.");
  }

  /** The one column of times. */
  static int only(ImportedFile source, Header header) {
    int[] found = header.columns(Kind.TIMING).toArray();
    if (found.length == 0 && header.ofValues(source.plan)) {
      found = header.columns(Kind.VALUE).toArray();
    }
    if (found.length == 0) {
      throw source.lines.error(
          "No column of times is understood in the header. Head it as in \"delay (ns)\", with"
              + " advance or delay, and "
              + Unit.NAMES
              + ".");
    }
    if (found.length > 1) {
      throw twice(source, header.headings().get(found[0]), header.headings().get(found[1]));
    }
    return found[0];
  }

  private static List<TimeColumn> times(ImportedFile source, Header header, List<Integer> indexes) {
    List<Heading> headings = indexes.stream().map(header.headings()::get).toList();
    List<TimeColumn> times = new ArrayList<>();
    for (int index : indexes) {
      Heading heading = header.headings().get(index);
      Unit unit = source.conventions.unit(heading, headings);
      Sign sign = source.conventions.sign(heading, headings);
      times.add(new TimeColumn(source, header, index, unit, sign));
    }
    return times;
  }

  String describe() {
    String form = slot >= 0 ? "A row per burst" : "A row per tick";
    Map<String, List<String>> byConvention = new LinkedHashMap<>();
    for (TimeColumn time : times) {
      String convention = " as " + time.sign + " in " + time.unit;
      byConvention
          .computeIfAbsent(convention, key -> new ArrayList<>())
          .add(Prose.quote(time.heading.text()));
    }
    return byConvention.entrySet().stream()
        .map(entry -> String.join(", ", entry.getValue()) + entry.getKey())
        .collect(Collectors.joining("; ", form + ": ", "."));
  }
}
