package io.ulsync.analysis.doctor;

import io.ulsync.analysis.doctor.Breach.Weight;
import io.ulsync.drivers.NoAnswerException;
import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.at.Agreement;
import io.ulsync.drivers.at.Reply;
import io.ulsync.drivers.standard.AtConsole;
import io.ulsync.oracle.Capability;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Loads, runs and reads tests as a run does, and puts up with what a run puts up with. Anything
 * else is a {@link Breach}.
 */
final class Conversation {
  static final int MOST_ROWS = 256;
  static final long MILLISECOND = 1_000_000;

  private static final String ROW = "%TGET:";
  private static final String DONE = "%TDONE";
  private static final int MOST_QUOTED = 90;

  /** A row's text, and its numbers from the counter on. */
  record Row(String text, List<Long> numbers) {}

  private final AtConsole console;
  private final List<String> accepted = new ArrayList<>();
  private Specimen specimen = Specimen.SS;
  private int start;
  private int ticksRun;
  private int ticksRead;
  private long airEnds;
  private boolean untouched;

  Conversation(AtConsole console) {
    this.console = console;
    airEnds = console.now();
  }

  AtConsole console() {
    return console;
  }

  boolean has(Capability capability) {
    return console.capabilities().has(capability);
  }

  /** The lines that the sum {@code in} should cover. */
  List<String> accepted() {
    return List.copyOf(accepted);
  }

  /** When the latest run is due to end. */
  long airEnds() {
    return airEnds;
  }

  /** A command or a device's line, short and safe. */
  static String quote(String line) {
    return Transcript.printable(
        line.length() <= MOST_QUOTED
            ? line
            : line.substring(0, MOST_QUOTED / 2) + "... (" + line.length() + " characters)");
  }

  /** Any answer. To get none has that weight. */
  Reply send(String command, Weight weight) throws Breach {
    try {
      return console.command(command);
    } catch (IOException e) {
      String what =
          e instanceof NoAnswerException
              ? " got no result code in time."
              : " broke the link. " + e.getMessage();
      Clause clause = command.startsWith("AT%TRUN") ? Clause.TRUN : Clause.IN_TIME;
      throw new Breach(clause, weight, quote(command) + what, command, true);
    }
  }

  Reply ok(String command, Clause clause, Weight weight) throws Breach {
    Reply reply = send(command, weight);
    if (!reply.ok()) {
      throw new Breach(clause, weight, got(reply) + ".", command, false);
    }
    return reply;
  }

  static String got(Reply reply) {
    return quote(reply.command()) + " got " + quote(reply.result());
  }

  /** Sends a line that should be refused. */
  Reply provoke(String command) throws Breach {
    Reply reply = send(command, Weight.WARNING);
    untouched &= !reply.ok();
    return reply;
  }

  /** Sends a line that changes the test. */
  void order(String line, Clause clause, Weight weight) throws Breach {
    untouched = false;
    if (line.length() > console.line()) {
      String evidence = quote(line) + " is over the " + console.line() + " characters declared.";
      throw new Breach(Clause.LINE, Weight.FIX_IF_IN_SUITE, evidence, line, false);
    }
    if (!ok(line, clause, weight).echoed() && console.reliesOnEcho()) {
      String evidence = "The echo of " + quote(line) + " differs from it.";
      throw new Breach(Clause.ECHO_EXACT, weight, evidence, line, false);
    }
  }

  void setUp(String line, Clause clause, Weight weight) throws Breach {
    order(line, clause, weight);
    accepted.add(line);
  }

  void setUp(List<String> lines) throws Breach {
    for (String line : lines) {
      setUp(line, Clause.defining(line), Weight.FIX_IF_IN_SUITE);
    }
  }

  void load(Specimen specimen, int start, List<String> lines) throws Breach {
    this.specimen = specimen;
    this.start = start;
    ticksRun = 0;
    ticksRead = 0;
    accepted.clear();
    setUp(List.of(specimen.begin(start)));
    airEnds = console.now();
    setUp(lines);
  }

  /** Has these lines loaded from counter 0. Refused commands in a row need only one loading. */
  void given(Specimen specimen, List<String> lines) throws Breach {
    if (!untouched
        || !accepted.subList(1, accepted.size()).equals(lines)
        || !specimen.equals(this.specimen)) {
      load(specimen, 0, lines);
      untouched = true;
    }
  }

  void begin(int ticks, Clause clause, Weight weight) throws Breach {
    console.forgetDone();
    airEnds = console.now() + MILLISECOND * ticks * specimen.mode().tickMillis();
    order("AT%TRUN=" + ticks, clause, weight);
    ticksRun += ticks;
  }

  List<Row> run(int ticks) throws Breach, IOException {
    begin(ticks, Clause.TRUN, Weight.FIX_IF_IN_SUITE);
    return finish(ticksRun - ticks);
  }

  /** Waits for the run's end, and returns its rows from that tick on, each read once. */
  List<Row> finish(int from) throws Breach, IOException {
    return finish(from, MOST_ROWS);
  }

  List<Row> finish(int from, int rowsAtOnce) throws Breach, IOException {
    long patience = console.timeout().toNanos();
    console.done(airEnds);
    if (!specimen.hasRows()) {
      awaitDone(Weight.FIX);
      return List.of();
    }
    List<Row> rows = new ArrayList<>();
    long deadline = Math.max(airEnds, console.now()) + patience;
    int spareReads = Agreement.SPARE_READS;
    for (int tick = from; tick < ticksRun; tick = from + rows.size()) {
      boolean over = console.done(console.now()).isPresent();
      int count = Math.min(rowsAtOnce, ticksRun - tick);
      List<Row> more = rows(tick, count);
      rows.addAll(more.subList(0, Math.min(count, more.size())));
      if (more.isEmpty()) {
        Breach.unless(
            over ? spareReads-- > 0 : console.now() < deadline,
            over ? Clause.TGET : Clause.TRUN,
            weightOfReading(tick),
            "Of " + ticksRun + " ticks that should have run, tick " + tick + " has no row.");
        console.done(console.now() + 20 * MILLISECOND);
      } else {
        deadline = console.now() + patience;
      }
    }
    // So that it is not taken for the next run's.
    console.done(console.now() + 50 * MILLISECOND);
    return rows;
  }

  /** The number in the run's {@code %TDONE}, or -1 if it has none. */
  long awaitDone(Weight weight) throws Breach, IOException {
    Optional<String> done =
        console.done(Math.max(airEnds, console.now()) + console.timeout().toNanos());
    if (done.isEmpty()) {
      throw new Breach(
          Clause.TDONE,
          weight,
          "A run was not followed by " + DONE + ".",
          "",
          weight == Weight.FIX);
    }
    String ticks = done.get().substring(DONE.length() + 1).strip();
    return ticks.matches("\\d{1,18}") ? Long.parseLong(ticks) : -1;
  }

  /**
   * A passing run on a sound link reads each row once, in order. Only a closed loop without
   * checksums reads rows again.
   */
  Weight weightOfReading(int tick) {
    boolean readsAgain = has(Capability.HOLD) && !has(Capability.SUM);
    return tick == ticksRead || (tick < ticksRead && readsAgain) ? Weight.FIX : Weight.WARNING;
  }

  /** The reply to one {@code %TGET}, whose rows are well formed and those that were asked for. */
  List<Row> rows(int tick, int count) throws Breach {
    String query = "AT%TGET=" + tick + "," + count;
    List<Row> rows = new ArrayList<>();
    Weight weight = weightOfReading(tick);
    for (String line :
        ok(query, tick < ticksRead ? Clause.ROWS_STAY : Clause.TGET_ASKED, weight)
            .startingWith(ROW)) {
      String seen = query + " gave \"" + quote(line) + "\"";
      List<Long> numbers =
          AtConsole.numbers(line.substring(ROW.length()), specimen.fields())
              .orElseThrow(
                  () ->
                      new Breach(
                          specimen.rowClause(),
                          weight,
                          seen + ", which is not " + specimen.fields() + " fields of integers."));
      int counted = start + tick + rows.size();
      int due = counted % specimen.mode().wrap();
      if (numbers.get(0) != due && rows.size() < count) {
        throw new Breach(
            counted == start ? Clause.TNEW : counted > due ? specimen.counterClause() : Clause.TGET,
            weight,
            seen + " where the row of " + specimen.mode().counter() + " " + due + " is due.");
      }
      rows.add(new Row(line, numbers));
    }
    ticksRead += tick == ticksRead ? Math.min(count, rows.size()) : 0;
    return rows;
  }

  /** After a breach: lets any run end, and assumes nothing of what is loaded. */
  void settle() throws IOException {
    untouched = false;
    console.done(airEnds + 50 * MILLISECOND);
  }
}
