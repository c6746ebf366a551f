package io.ulsync.emulator.at;

import io.ulsync.emulator.mode.Mode;
import io.ulsync.emulator.mode.ModeType;
import io.ulsync.emulator.mode.Parameters;
import io.ulsync.emulator.mode.Refusal;
import io.ulsync.emulator.settings.Choices;
import io.ulsync.emulator.settings.Key;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/** A test from its %TNEW on: its clock, its two checksums, and which command is allowed when. */
public final class TestRun {
  public static final long NEVER = Long.MAX_VALUE;

  private final Mode mode;
  private final boolean realTime;
  private final boolean holds;
  private final int tickLimit;
  private final CRC32 in = new CRC32();
  private final CRC32 out = new CRC32();
  private int ticksRun;
  private int ticksWanted;
  private long doneAt = NEVER;

  TestRun(Choices settings, Mode mode, boolean realTime, String line) {
    this.mode = mode;
    this.realTime = realTime;
    holds = settings.has("HOLD");
    tickLimit = settings.number(Key.TICKS);
    add(in, line);
  }

  void setUp(ModeType<?> type, String command, Parameters parameters, String line) {
    checkIdle();
    type.setUp(mode, command, parameters, ticksRun);
    add(in, line);
  }

  /** %TRUN. */
  public void start(Parameters parameters, long nanos) {
    checkIdle();
    int ticks = parameters.number(1, tickLimit - ticksRun);
    parameters.end();
    mode.checkComplete(ticksRun);
    ticksWanted = ticksRun + ticks;
    doneAt = nanos + (realTime ? ticks * mode.tickNanos() : 0);
  }

  /** Runs the ticks that have ended by that time. Returns the %TDONE line if that ends the run. */
  Optional<String> runUntil(long nanos) {
    if (doneAt == NEVER) {
      return Optional.empty();
    }
    while (ticksRun < ticksWanted
        && doneAt - (ticksWanted - ticksRun - 1) * mode.tickNanos() <= nanos) {
      mode.run(ticksRun++);
    }
    if (ticksRun < ticksWanted) {
      return Optional.empty();
    }
    doneAt = NEVER;
    return Optional.of("%TDONE: " + ticksRun);
  }

  public long doneAt() {
    return doneAt;
  }

  /** %TGET. */
  List<String> rows(Parameters parameters) {
    Refusal.WRONG_STATE.unless(mode.hasRows());
    int first = parameters.number(0, tickLimit - 1);
    int count = parameters.number(1, tickLimit);
    parameters.end();
    return summed(
        IntStream.range(first, Math.min(first + count, ticksRun))
            .mapToObj(tick -> "%TGET: " + mode.row(tick))
            .toList());
  }

  /**
   * A query of one mode. One with parameters, such as %FDGET=, gives a reading, so it is summed.
   */
  List<String> query(ModeType<?> type, String command, Parameters parameters) {
    String prefix = command.substring(0, command.length() - 1) + ": ";
    List<String> reply = List.of(prefix + type.query(mode, command, parameters));
    return command.endsWith("=") ? summed(reply) : reply;
  }

  /** %TSUM?. */
  String sums() {
    HexFormat hex = HexFormat.of().withUpperCase();
    return "%TSUM: "
        + hex.toHexDigits((int) in.getValue())
        + ","
        + hex.toHexDigits((int) out.getValue());
  }

  private void checkIdle() {
    Refusal.WRONG_STATE.unless(doneAt == NEVER && (holds || ticksRun == 0));
  }

  private List<String> summed(List<String> lines) {
    out.reset();
    lines.forEach(line -> add(out, line));
    return lines;
  }

  private static void add(CRC32 sum, String line) {
    sum.update(line.getBytes(StandardCharsets.ISO_8859_1));
  }
}
