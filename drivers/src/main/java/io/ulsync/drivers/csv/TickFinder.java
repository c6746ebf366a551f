package io.ulsync.drivers.csv;

import io.ulsync.drivers.csv.Heading.Kind;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.text.Prose;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the tick of each row. A counter wraps, so it gives the tick only up to whole laps: the
 * nearest lap is taken, and {@link #finish} refuses a log that fits another.
 */
final class TickFinder {
  private static final int FRAME_MILLIS = 10;

  private final ImportedFile source;
  private final Plan plan;
  private final TickOrigin origin;
  private final int wrap;
  private final int tickColumn;
  private final int counterColumn;
  private final int halfColumn;
  private final Decimals.Counts ticks;
  private final Decimals.Counts counters;
  private final Decimals.Counts halves;
  private long first = Trace.MISSING;
  private long firstLine;
  private long last;
  private long afterGap = Long.MAX_VALUE;
  private long gapLine;

  TickFinder(ImportedFile source, Header header) {
    this.source = source;
    plan = source.plan;
    origin = source.origin;
    wrap = plan.procedure().wrap();
    boolean subFrames = plan.procedure().tickMillis() < FRAME_MILLIS;
    boolean halved =
        subFrames
            && !header.has(Kind.SUB_FRAME_COUNTER)
            && header.has(Kind.SFN)
            && header.has(Kind.SUB_FRAME);
    tickColumn = header.column(Kind.TICK);
    counterColumn = header.column(subFrames && !halved ? Kind.SUB_FRAME_COUNTER : Kind.SFN);
    halfColumn = halved ? header.column(Kind.SUB_FRAME) : -1;
    if (tickColumn < 0 && counterColumn < 0) {
      throw source.lines.error(
          subFrames
              ? "The header does not give the sub-frame, since SFN counts radio frames of two. Add"
                  + " a column sub-frame (0 or 1) beside SFN, or head the column SFN' if it"
                  + " counts sub-frames."
              : "The header does not give the frame. Add a column tick or SFN.");
    }
    ticks = source.decimals.counts(true);
    counters = source.decimals.counts(true);
    halves = source.decimals.counts(false);
  }

  List<Integer> columns() {
    return IntStream.of(tickColumn, counterColumn, halfColumn)
        .filter(column -> column >= 0)
        .boxed()
        .toList();
  }

  String key(List<String> cells) {
    return Header.cell(cells, tickColumn >= 0 ? tickColumn : counterColumn);
  }

  /** The row's tick, which may lie outside the plan but never before the row above. */
  long tick(List<String> cells) {
    long counter = counter(cells);
    long tick = tickColumn >= 0 ? ticks.read(key(cells)) : counter;
    if (tick == Trace.MISSING) {
      throw source.lines.error(
          "The row does not say which %s it is from. Fill that in, or remove the row."
              .formatted(plan.procedure().tickName()));
    }
    if (!origin.learn(tickColumn < 0 ? Trace.MISSING : tick, counter, wrap)) {
      throw source.lines.error(
          "One file of the call counts in ticks and the other in "
              + name()
              + ", so their rows cannot be matched. Give both the same column.");
    }
    tick = tickColumn < 0 ? unwrap(counter) : checked(tick, counter);
    if (first == Trace.MISSING) {
      begin(tick);
    } else if (tick < last) {
      throw source.lines.error(
          "The row goes back from tick "
              + last
              + " to "
              + tick
              + (tickColumn < 0 ? " by its " + name() + ", or follows a gap of half a lap" : "")
              + ". Sort the rows by time, and keep one run in a file.");
    } else if (tick > last + 1 && tick < afterGap) {
      afterGap = tick;
      gapLine = source.lines.line();
    }
    last = tick;
    return tick;
  }

  /** The plan's tick for one of the file's, which has to agree with the counter beside it. */
  private long checked(long given, long counter) {
    long tick = given - origin.firstTick();
    int due = Math.floorMod(origin.start() + tick, wrap);
    if (counter == Trace.MISSING || counter == due) {
      return tick;
    }
    String why =
        origin.fixed()
            ? "in the scenario. Check that the trace is of this scenario, and that ticks"
                + " count from 0."
            : "by the rows that were read before. Check that the files are of one call, and that"
                + " the ticks count every sub-frame.";
    throw source.lines.error(
        "Tick %s has %s %s here, but %s %s".formatted(given, name(), counter, due, why));
  }

  /** Whether the row has a number where its tick belongs. */
  boolean keyed(List<String> cells) {
    String key = key(cells);
    for (int i = 0; i < key.length() && !Character.isLetter(key.charAt(i)); i++) {
      if (Character.isDigit(key.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  private void begin(long tick) {
    if (origin.fixed() && tick == 1 && counterColumn < 0) {
      throw source.lines.error(
          "The first tick is 1, but ticks count from 0. Renumber the rows, or add a row with tick 0"
              + " and no readings.");
    }
    first = tick;
    firstLine = source.lines.line();
  }

  private long counter(List<String> cells) {
    long counter = counters.read(Header.cell(cells, counterColumn));
    if (counter == Trace.MISSING) {
      return counter;
    }
    int range = halfColumn < 0 ? wrap : wrap / 2;
    if (counter < 0 || counter >= range) {
      throw source.lines.error(
          String.format(
              "%s is %s, but it runs from 0 to %s. If the column counts from the start of the test,"
                  + " head it tick.",
              halfColumn < 0 ? name() : "SFN", counter, range - 1));
    }
    long half = halfColumn < 0 ? 0 : halves.read(Header.cell(cells, halfColumn));
    if (half != 0 && half != 1) {
      throw source.lines.error(
          "The sub-frame is %s. Number the two sub-frames of a radio frame 0 and 1."
              .formatted(Prose.quote(Header.cell(cells, halfColumn))));
    }
    return halfColumn < 0 ? counter : 2 * counter + half;
  }

  private long unwrap(long counter) {
    long from = first == Trace.MISSING ? 0 : last;
    int ahead = Math.floorMod(counter - origin.start() - from, wrap);
    boolean forward = ahead < wrap / 2 && (first != Trace.MISSING || ahead < plan.ticks());
    return from + (forward ? ahead : ahead - wrap);
  }

  void finish() {
    if (first == Trace.MISSING || tickColumn >= 0) {
      return;
    }
    boolean alone = !overlaps(-wrap) && !overlaps(wrap);
    if (!alone && (covers(-wrap) || !(covers(0) || first == 0))) {
      throw source.lines.error(
          firstLine,
          String.format(
              "%s wraps at %s, and the log fits the scenario in more than one lap. Cut the log to"
                  + " the scenario, which starts at %s %s, or add a column tick.",
              name(), wrap, name(), origin.start()));
    }
    if (last < plan.ticks() - 1 && afterGap < plan.ticks() - wrap) {
      throw source.lines.error(
          gapLine,
          "Rows are missing above this one and the log ends early, so the gap may hide whole laps"
              + " of "
              + name()
              + ". Add a column tick.");
    }
  }

  private boolean overlaps(int shift) {
    return first + shift < plan.ticks() && last + shift >= 0;
  }

  private boolean covers(int shift) {
    return first + shift <= 0 && last + shift >= plan.ticks() - 1;
  }

  private String name() {
    return plan.procedure().counter();
  }
}
