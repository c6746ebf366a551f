package io.ulsync.oracle.ss;

import io.ulsync.oracle.ExpectedShift;
import io.ulsync.oracle.InvalidPlanException;
import io.ulsync.oracle.PathDelay;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Range;
import io.ulsync.oracle.ss.SsPlan.CommandSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds an {@link SsPlan} in the order of a scenario: set the call up, send for some sub-frames,
 * reconfigure, send again. Each method throws {@link InvalidPlanException} for what cannot be.
 */
public final class SsScript {
  private static final int MAX_SIZE = 8_000_000;

  private static final int WRAP = Procedure.SS.wrap();

  private final List<SsConfig> configs = new ArrayList<>();
  private final List<Transmission> sent = new ArrayList<>();
  private final List<ExpectedShift> expected = new ArrayList<>();
  private final int[] measuredFrom = new int[7];
  private List<List<Integer>> uplink = List.of();
  private List<DownlinkSlot> downlink = List.of();
  private int k;
  private int m;
  private int start;
  private int tick;
  private int settled;
  private long size;
  private boolean changed = true;
  private boolean startGiven;
  private boolean recorded;
  private @Nullable PathDelay path;
  private @Nullable SsPlan previous;

  public void startAt(int sfn) {
    InvalidPlanException.checkRange("The first SFN'", sfn, 0, WRAP - 1);
    if (started()) {
      throw new InvalidPlanException(
          "The call has already started. Give its first SFN' before any command.");
    }
    start = sfn;
    startGiven = true;
  }

  /**
   * The slots of each uplink CCTrCH. Like every change, in mid-call it holds from the present
   * sub-frame.
   */
  public void uplink(List<List<Integer>> slots) {
    SsConfig.checkUplink(slots);
    change();
    uplink = slots;
  }

  /** Adds an uplink CCTrCH to those that there are. */
  public void addUplink(List<Integer> slots) {
    uplink(Stream.concat(uplink.stream(), Stream.of(slots)).toList());
  }

  public void downlink(List<DownlinkSlot> slots) {
    SsConfig.checkDownlink(slots);
    change();
    downlink = slots;
  }

  public void stepSize(int newK) {
    SsConfig.checkStep(newK, 1);
    change();
    k = newK;
  }

  public void period(int newM) {
    SsConfig.checkStep(1, newM);
    change();
    m = newM;
  }

  private void change() {
    if (started()) {
      SsPlanChecks.frameStart(sfn());
    }
    changed = true;
  }

  /** Whether any sub-frame has been sent. */
  boolean started() {
    return tick > 0;
  }

  /** The SFN' of the next sub-frame to be sent. */
  public int sfn() {
    return (start + tick) % WRAP;
  }

  /** The number of sub-frames so far, with those of a dropped call. */
  public int ticks() {
    int own = recorded ? Plan.MAX_TICKS : path == null ? tick : path.ticks();
    return own + (previous == null ? 0 : previous.ticks());
  }

  /** As {@link #ticks}, but without the quiet sub-frames after the last command. */
  public int ticksSent() {
    return ticks() - (sent.isEmpty() ? tick : tick - sent.get(sent.size() - 1).end());
  }

  /** The claims about slots so far. */
  public List<ExpectedShift> claims() {
    return Collections.unmodifiableList(expected);
  }

  /** Commands nothing until the next radio frame begins. */
  public void awaitRadioFrame() {
    await((sfn() + sfn() % 2) % WRAP);
  }

  /** Commands nothing until the given SFN', at which a change is to hold. */
  public void await(int frameStart) {
    InvalidPlanException.checkRange("SFN'", frameStart, 0, WRAP - 1);
    SsPlanChecks.frameStart(frameStart);
    if (frameStart != sfn()) {
      command(List.of(Map.of()), Math.floorMod(frameStart - sfn(), WRAP));
    }
  }

  /** The configuration of the next sub-frame. */
  public SsConfig config() {
    if (!changed) {
      return configs.get(configs.size() - 1);
    }
    if (downlink.isEmpty() || k == 0 || m == 0 || uplink.isEmpty()) {
      String lacking = downlink.isEmpty() ? "downlink" : "k and M";
      throw new InvalidPlanException(
          "The call has no "
              + (uplink.isEmpty() ? "uplink slot" : lacking)
              + " yet. Set up the uplink, the downlink, k and M first.");
    }
    return new SsConfig(tick, k, m, downlink, uplink);
  }

  private SsConfig commit() {
    SsConfig config = config();
    if (changed) {
      List<Integer> before =
          configs.isEmpty() ? List.of() : configs.get(configs.size() - 1).uplinkSlots();
      config.uplinkSlots().stream()
          .filter(ts -> !before.contains(ts))
          .forEach(ts -> measuredFrom[ts] = tick);
      configs.add(config);
      changed = false;
    }
    return config;
  }

  /**
   * Commands by intent: one row per sub-frame, repeating. A slot that a row leaves out gets 'do
   * nothing'.
   */
  public void command(List<Map<Integer, Command>> rows, int count) {
    SsConfig config = begin(count);
    rows.stream()
        .flatMap(row -> row.keySet().stream())
        .distinct()
        .forEach(ts -> checkSlot(config, ts));
    for (int done = 0; done < count; ) {
      // The association starts again at the wrap of SFN'.
      int part = Math.min(count - done, WRAP - sfn());
      emit(Stimulus.ofIntent(config, sfn(), rows, done, part), part);
      done += part;
    }
  }

  /** Commands that change from period to period and differ between neighbouring slots. */
  public void shuffle(int count) {
    InvalidPlanException.checkRange(
        "The number of sub-frames of changing commands", count, 1, Stimulus.MAX_PATTERN);
    command(Shuffle.rows(config(), sfn(), count), count);
  }

  /**
   * Commands every slot the other way until any conformant UE has room for this many steps,
   * negative for down, wherever its advance began. Claims count from there.
   */
  public void makeRoom(int steps) {
    Room.forSteps(this, steps);
    Arrays.fill(measuredFrom, tick - 1);
  }

  /**
   * Takes any conformant UE this many chips from both ends of its advance, at the largest step and
   * the shortest period, and then restores k and M. Claims count from there.
   */
  public void makeRoomEachWay(int chips) {
    Room.eachWay(this, chips);
    Arrays.fill(measuredFrom, tick - 1);
  }

  /** Lets each SS symbol of each sub-frame of a period decide an update, in turn. */
  public void castDecidingVotes() {
    SsConfig config = config();
    List<List<Command>> rows = DecidingVotes.rows(config, sfn());
    // In short pieces, the channels that hold no voter repeat, and take little of a device's
    // memory.
    int piece = 16 * config.m();
    for (int from = 0; from < rows.size(); from += piece) {
      int count = Math.min(piece, rows.size() - from);
      emit(Stimulus.ofSymbols(begin(count), rows.subList(from, from + count)), count);
    }
  }

  /**
   * Ends the call with its last commands still waiting, and begins another that has the same
   * configuration. Only the new call is judged.
   */
  public void newCall(int sfn) {
    commit();
    if (previous != null || path != null || !expected.isEmpty() || sent.isEmpty()) {
      throw new InvalidPlanException(
          "A scenario can drop one call, after some commands and before any claim about a slot."
              + " Move this step, or split the scenario.");
    }
    previous = new SsPlan(start, tick, configs, sent, List.of(), null);
    configs.clear();
    sent.clear();
    tick = 0;
    changed = true;
    settled = 0;
    startAt(sfn);
  }

  /**
   * Sends raw words, such as {@code "11"}, repeating. They fill a channel's SS symbols, or its user
   * data if it has none. SS symbols of other channels carry 'do nothing'.
   */
  public void send(Map<Channel, List<String>> bits, int count) {
    emit(Stimulus.ofBits(begin(count), bits, count), count);
  }

  private SsConfig begin(int count) {
    InvalidPlanException.checkRange(
        "The number of sub-frames", count, 1, Plan.MAX_TICKS - tick - 10L);
    return commit();
  }

  private void emit(Stimulus stimulus, int count) {
    for (Transmission transmission : stimulus.send(tick, count)) {
      sent.add(transmission);
      size += transmission.bytes();
    }
    if (size > MAX_SIZE) {
      throw new InvalidPlanException(
          "The scenario's symbols take over 8 MB to store. Shorten it, or use commands that"
              + " repeat.");
    }
    tick += count;
  }

  private static void checkSlot(SsConfig config, int ts) {
    if (!config.uplinkSlots().contains(ts)) {
      throw new InvalidPlanException(
          "TS" + ts + " is not an uplink slot of the call. Add it to the uplink, or name another.");
    }
  }

  /**
   * Claims that a slot has made this many steps of the present k, negative for down, since the last
   * claim about it.
   */
  public void expectSteps(int ts, int steps) {
    expect(ts, (long) steps * k, null);
  }

  /** Sets the scenario's own limits on how far a slot has moved since the last claim about it. */
  public void expectMove(int ts, Range limit) {
    expect(ts, 0, limit);
  }

  private void expect(int ts, long eighths, @Nullable Range limit) {
    checkSlot(commit(), ts);
    settle();
    expected.add(new ExpectedShift(ts - 1, measuredFrom[ts], tick - 1, eighths, limit));
    measuredFrom[ts] = tick - 1;
  }

  /** Waits until the last command has acted, at any latency. */
  void settle() {
    if (settled != tick || configs.get(configs.size() - 1).tick() == tick) {
      tick += m + 2;
      settled = tick;
    }
  }

  /** Leaves the commands to a recording or a log of a call that has this configuration. */
  public void sendRecorded() {
    config();
    recorded = true;
  }

  /** Makes the test a closed loop along this path, in place of commands. */
  public void loop(PathDelay delay) {
    SsPlanChecks.loop(List.of(config()), delay);
    path = delay;
  }

  /** The plan, or empty if nothing was sent. */
  public Optional<SsPlan> build() {
    if (recorded) {
      if (tick > 0 || path != null || previous != null) {
        throw new InvalidPlanException(
            "A recorded call has one configuration, and all its commands come from the recording."
                + " Remove the other commands, changes and claims about slots.");
      }
      return Optional.of(
          new SsPlan(
              new RecordedCall(startGiven, 0), start, 1, List.of(config()), List.of(), List.of()));
    }
    if (path != null && tick > 0) {
      throw new InvalidPlanException(
          "In a closed loop the cell derives every command. Remove the other commands and claims.");
    }
    if (path != null && path.ticks() > 0) {
      return Optional.of(
          new SsPlan(
              new CommandSource.Loop(path, Optional.ofNullable(previous)),
              start,
              path.ticks(),
              List.of(config()),
              List.of(),
              List.of()));
    }
    commit();
    if (sent.isEmpty()) {
      return Optional.empty();
    }
    settle();
    return Optional.of(
        new SsPlan(
            new CommandSource.Script(Optional.ofNullable(previous)),
            start,
            tick,
            configs,
            sent,
            expected));
  }
}
