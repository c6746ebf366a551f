package io.ulsync.analysis.doctor.checks;

import io.ulsync.analysis.doctor.checks.Breach.Severity;
import io.ulsync.drivers.NoAnswerException;
import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.at.Agreement;
import io.ulsync.drivers.at.Reply;
import io.ulsync.drivers.standard.AtConsole;
import io.ulsync.oracle.Capability;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.text.Prose;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Loads, runs and reads tests as a run does, and puts up with what a run puts up with. Anything
 * else is a {@link Breach}.
 */
public final class Conversation {
  static final int MOST_ROWS = 256;
  static final long MILLISECOND = 1_000_000;

  private static final String ROW = "%TGET:";
  private static final String DONE = "%TDONE";
  private static final int MAX_SHOWN = 90;

  /** A row's text, and its numbers from the counter on. */
  public record Row(String text, List<Long> numbers) {
    private static final long HALF_A_CHIP = 500;

    /** How a field moved since a row: + or - for a step of k = 8, . for none, ? if one is empty. */
    public char moveSince(Row earlier, int field) {
      long from = earlier.numbers.get(field);
      long to = numbers.get(field);
      if (from == Trace.MISSING || to == Trace.MISSING) {
        return from == to ? '.' : '?';
      }
      return Math.abs(to - from) < HALF_A_CHIP ? '.' : to > from ? '+' : '-';
    }
  }

  private final AtConsole console;
  private final List<String> accepted = new ArrayList<>();
  private @Nullable Fixture loaded;
  private int start;
  private int ticksRun;
  private int ticksRead;
  private long airEnds;
  private boolean unchanged;

  public Conversation(AtConsole console) {
    this.console = console;
    airEnds = console.now();
  }

  public AtConsole console() {
    return console;
  }

  public boolean has(Capability capability) {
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

  /** A command or a result code for a message. A long one is cut, and its length is given. */
  public static String abridged(String line) {
    return Transcript.printable(
        line.length() <= MAX_SHOWN
            ? line
            : line.substring(0, MAX_SHOWN / 2) + "... (" + line.length() + " characters)");
  }

  /** Accepts any answer. If none comes, that is a breach of this severity. */
  public Reply send(String command, Severity severity) throws Breach {
    try {
      return console.command(command);
    } catch (IOException e) {
      String what =
          e instanceof NoAnswerException
              ? " got no result code in time."
              : " broke the link. " + e.getMessage();
      Clause clause = command.startsWith("AT%TRUN") ? Clause.TRUN : Clause.IN_TIME;
      throw new Breach(clause, severity, abridged(command) + what, command, true);
    }
  }

  Reply ok(String command, Clause clause, Severity severity) throws Breach {
    Reply reply = send(command, severity);
    if (!reply.ok() && (loaded == null || !loaded.excuses(reply))) {
      throw new Breach(clause, severity, got(reply) + ".", command, false);
    }
    return reply;
  }

  static String got(Reply reply) {
    return abridged(reply.command()) + " got " + abridged(reply.result());
  }

  /** Sends a line that should be refused. */
  public Reply provoke(String command) throws Breach {
    Reply reply = send(command, Severity.WARNING);
    unchanged &= !reply.ok();
    return reply;
  }

  /**
   * Sends a line that changes the test, and says whether it was taken. An optional one may not be.
   */
  boolean change(String line, Clause clause, Severity severity) throws Breach {
    unchanged = false;
    if (line.length() > console.line()) {
      String evidence = abridged(line) + " is over the " + console.line() + " characters declared.";
      throw new Breach(Clause.LINE, Severity.FIX_IF_IN_SUITE, evidence, line, false);
    }
    Reply reply = ok(line, clause, severity);
    if (!reply.echoed() && console.reliesOnEcho()) {
      String evidence = "The echo of " + abridged(line) + " differs from it.";
      throw new Breach(Clause.ECHO_EXACT, severity, evidence, line, false);
    }
    return reply.ok();
  }

  public void setUp(String line, Clause clause, Severity severity) throws Breach {
    if (change(line, clause, severity)) {
      accepted.add(line);
    }
  }

  public void load(Fixture fixture, int start, List<String> lines) throws Breach {
    loaded = fixture;
    this.start = start;
    ticksRun = 0;
    ticksRead = 0;
    accepted.clear();
    setUp(fixture.begin(start), Clause.TNEW, Severity.FIX_IF_IN_SUITE);
    airEnds = console.now();
    for (String line : lines) {
      Clause clause = Objects.requireNonNull(fixture.commands().get(Fixture.name(line)));
      setUp(line, clause, Severity.FIX_IF_IN_SUITE);
    }
  }

  /** Loads these lines, unless they are loaded and every command since has been refused. */
  void ensureLoaded(Fixture fixture, List<String> lines) throws Breach {
    if (!unchanged
        || !accepted.subList(1, accepted.size()).equals(lines)
        || !fixture.equals(loaded)) {
      load(fixture, 0, lines);
      unchanged = true;
    }
  }

  public void begin(int ticks, Clause clause, Severity severity) throws Breach {
    console.forgetDone();
    airEnds = console.now() + MILLISECOND * ticks * fixture().mode().tickMillis();
    change("AT%TRUN=" + ticks, clause, severity);
    ticksRun += ticks;
  }

  public List<Row> run(int ticks) throws Breach, IOException {
    begin(ticks, Clause.TRUN, Severity.FIX_IF_IN_SUITE);
    return finish(ticksRun - ticks);
  }

  /** The latest run's {@code %TDONE}, if it has come or comes within this time. */
  Optional<String> doneWithin(long millis) throws IOException {
    return console.done(console.now() + millis * MILLISECOND);
  }

  /** Waits for the run's end, and returns its rows from that tick on, each read once. */
  public List<Row> finish(int from) throws Breach, IOException {
    return finish(from, MOST_ROWS);
  }

  List<Row> finish(int from, int rowsAtOnce) throws Breach, IOException {
    long patience = console.timeout().toNanos();
    console.done(airEnds);
    if (!fixture().hasRows()) {
      awaitDone(Severity.FIX);
      return List.of();
    }
    List<Row> rows = new ArrayList<>();
    long deadline = Math.max(airEnds, console.now()) + patience;
    int spareReads = Agreement.SPARE_READS;
    for (int tick = from; tick < ticksRun; tick = from + rows.size()) {
      boolean over = doneWithin(0).isPresent();
      int count = Math.min(rowsAtOnce, ticksRun - tick);
      List<Row> more = rows(tick, count);
      rows.addAll(more.subList(0, Math.min(count, more.size())));
      if (more.isEmpty()) {
        Clause clause = over ? Clause.TGET : Clause.TRUN;
        clause.require(
            over ? spareReads-- > 0 : console.now() < deadline,
            severityOfReading(tick),
            "Of " + ticksRun + " ticks that should have run, tick " + tick + " has no row.");
        doneWithin(20);
      } else {
        deadline = console.now() + patience;
      }
    }
    // Waits for a late %TDONE, so that it is not taken for that of the next run.
    doneWithin(50);
    return rows;
  }

  /** The number in the run's {@code %TDONE}, or -1 if it has none. */
  public long awaitDone(Severity severity) throws Breach, IOException {
    Optional<String> done =
        console.done(Math.max(airEnds, console.now()) + console.timeout().toNanos());
    if (done.isEmpty()) {
      String evidence = "A run was not followed by " + DONE + ".";
      throw new Breach(Clause.TDONE, severity, evidence, null, severity == Severity.FIX);
    }
    String ticks = done.get().substring(DONE.length() + 1).strip();
    return ticks.matches("\\d{1,18}") ? Long.parseLong(ticks) : -1;
  }

  /**
   * A passing run on a sound link reads each row once, in order. Only a closed loop without
   * checksums reads rows again.
   */
  Severity severityOfReading(int tick) {
    boolean readsAgain = has(Capability.HOLD) && !has(Capability.SUM);
    return tick == ticksRead || (tick < ticksRead && readsAgain) ? Severity.FIX : Severity.WARNING;
  }

  /** The reply to one {@code %TGET}, whose rows are well formed and those that were asked for. */
  public List<Row> rows(int tick, int count) throws Breach {
    String query = "AT%TGET=" + tick + "," + count;
    Procedure mode = fixture().mode();
    Fixture.Rows format = fixture().rows();
    List<Row> rows = new ArrayList<>();
    Severity severity = severityOfReading(tick);
    for (String line :
        ok(query, tick < ticksRead ? Clause.ROWS_STAY : Clause.TGET_ASKED, severity)
            .startingWith(ROW)) {
      String seen = query + " gave " + Prose.quote(Transcript.printable(line));
      String malformed = seen + ", which is not " + format.fields() + " fields of integers.";
      List<Long> numbers =
          AtConsole.numbers(line.substring(ROW.length()), format.fields())
              .orElseThrow(() -> new Breach(format.form(), severity, malformed));
      int counted = start + tick + rows.size();
      int due = counted % mode.wrap();
      if (numbers.get(0) != due && rows.size() < count) {
        throw new Breach(
            counted == start ? Clause.TNEW : counted > due ? Clause.counterOf(mode) : Clause.TGET,
            severity,
            seen + " where the row of " + mode.counter() + " " + due + " is due.");
      }
      rows.add(new Row(line, numbers));
    }
    ticksRead += tick == ticksRead ? Math.min(count, rows.size()) : 0;
    return rows;
  }

  /**
   * Sends a query, and returns the numbers that follow {@code lead} in its reply. They are missing
   * if the UE lacks an optional channel.
   */
  public List<Long> numbers(String query, String lead, int count, Clause clause, Severity severity)
      throws Breach {
    Reply reply = ok(query, clause, severity);
    if (!reply.ok()) {
      return Collections.nCopies(count, Trace.MISSING);
    }
    String evidence = query + " gave \"" + reply.quotable() + "\".";
    return reply.startingWith(Fixture.name(query) + ":").stream()
        .filter(line -> line.contains(lead))
        .findFirst()
        .map(line -> line.substring(line.indexOf(lead) + lead.length()))
        .flatMap(text -> AtConsole.numbers(text, count))
        .orElseThrow(() -> new Breach(clause, severity, evidence, query, false));
  }

  private Fixture fixture() {
    return Objects.requireNonNull(loaded);
  }

  /** After a breach: lets any run end, and assumes nothing of what is loaded. */
  public void settle() throws IOException {
    unchanged = false;
    console.done(airEnds + 50 * MILLISECOND);
  }
}
