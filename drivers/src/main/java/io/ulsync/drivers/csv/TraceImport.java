package io.ulsync.drivers.csv;

import io.ulsync.drivers.numbers.Sign;
import io.ulsync.drivers.numbers.Unit;
import io.ulsync.drivers.procedure.Procedures;
import io.ulsync.drivers.text.InputException;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.evidence.Readings;
import io.ulsync.oracle.text.Prose;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a CSV file of timings, from an analyser, a UE's log or a run, as the trace of a plan. It
 * takes constant memory. What could be misread is an {@link InputException}.
 */
public final class TraceImport {
  private static final String SIBLING = "values.csv";

  /**
   * What the user says of the file; null leaves it to the headers.
   *
   * @param unit chips, thousandths, eighths, ns, us or s
   * @param sign advance or delay
   */
  public record Options(@Nullable String unit, @Nullable String sign) {}

  private final Path csv;
  private final Plan plan;
  private final TickOrigin origin;
  private final @Nullable Unit unit;
  private final @Nullable Sign sign;
  private final List<String> notes = new ArrayList<>();
  private Chips resolution = Chips.ZERO;
  private @Nullable Conventions first;

  /**
   * Opens nothing yet. A closed-loop plan must be the one that was run, with its commands.
   *
   * @throws IllegalArgumentException for an unknown unit or sign
   */
  public TraceImport(Path csv, Plan plan, Options options) {
    this(csv, plan, TickOrigin.of(plan), options);
  }

  TraceImport(Path csv, Plan plan, TickOrigin origin, Options options) {
    this.origin = origin;
    this.csv = csv;
    this.plan = plan;
    unit = options.unit() == null ? null : unit(options.unit());
    sign = options.sign() == null ? null : sign(options.sign());
  }

  private static Unit unit(String name) {
    return Unit.named(name).orElseThrow(() -> unknown("unit", name, Unit.NAMES));
  }

  private static Sign sign(String name) {
    return Arrays.stream(Sign.values())
        .filter(known -> known.name().equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(() -> unknown("sign", name, "advance or delay"));
  }

  private static IllegalArgumentException unknown(String what, String name, String choices) {
    return new IllegalArgumentException(
        "There is no %s %s. Give %s.".formatted(what, Prose.quote(name), choices));
  }

  /**
   * Gives {@code rows} one row for each tick of the plan, from tick 0, with {@link Trace#MISSING}
   * where there is no reading, and returns the values that are read once. The array is reused. Some
   * faults show only at the end of the file, so the rows count only if this returns.
   */
  public Map<String, Long> feed(Consumer<long[]> rows) throws IOException {
    notes.clear();
    resolution = Chips.ZERO;
    Map<String, Long> values = new LinkedHashMap<>();
    TraceFile file = read(csv, rows, values);
    if (!file.hasRows() && !plan.columns().isEmpty()) {
      throw new InputException(
          csv,
          "The file has values, but no readings by tick. Name the file that has a header such as"
              + " \"SFN,advance,power\".");
    }
    for (int tick = 0; !file.hasRows() && tick < plan.ticks(); tick++) {
      rows.accept(new long[0]);
    }
    Path sibling = csv.resolveSibling(SIBLING);
    if (!file.hasValues()
        && !plan.values().isEmpty()
        && Files.isRegularFile(sibling)
        && !Files.isSameFile(csv, sibling)) {
      notes.add("The values are from " + sibling + ".");
      read(sibling, row -> {}, values);
    }
    return Collections.unmodifiableMap(values);
  }

  /** As {@link #feed}, with an {@link IOException} unchecked. */
  Readings readings() {
    return rows -> {
      try {
        return feed(rows);
      } catch (IOException e) {
        throw new UncheckedIOException(e.getMessage(), e);
      }
    };
  }

  private TraceFile read(Path path, Consumer<long[]> rows, Map<String, Long> values)
      throws IOException {
    try (CsvLines lines = new CsvLines(path)) {
      Conventions conventions = new Conventions(unit, sign, lines);
      String example = Procedures.of(plan).exampleHeader();
      TableStart start =
          TableStart.find(lines, conventions, header -> header.ofTable(plan), "readings", example);
      ImportedFile source =
          new ImportedFile(plan, origin, lines, conventions, start.delimiter(), notes);
      TraceFile file = new TraceFile(source, start.header(), rows, values);
      first = first == null ? conventions : first;
      file.read();
      resolution = Collections.max(List.of(resolution, source.resolution()));
      return file;
    }
  }

  /** After {@link #feed}: how the file was read, and what was left out, a sentence each. */
  public List<String> notes() {
    return notes.stream().map(Prose::printable).distinct().toList();
  }

  /**
   * From the first row on: a line above the header that may name a unit or sign in words that are
   * not understood, if the default was taken for either.
   */
  public Optional<String> unreadTitle() {
    return first == null ? Optional.empty() : first.unreadTitle();
  }

  /**
   * After {@link #feed}: half the worth of the last digit that the file's times have, which is how
   * far writing them may have moved them. It is zero for chips that all fall on eighths.
   */
  public Chips resolution() {
    return resolution;
  }
}
