package io.ulsync.oracle.usts;

import io.ulsync.oracle.ExpectedShift;
import io.ulsync.oracle.InvalidPlanException;
import io.ulsync.oracle.PathDelay;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Range;
import io.ulsync.oracle.internal.LoopCheck;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@link UstsPlan} in the order of a scenario. Each method throws {@link
 * InvalidPlanException} for what cannot be.
 */
public final class UstsScript {
  private final List<UstsPlan.FachMessage> messages = new ArrayList<>();
  private final List<UstsPlan.TpcField> fields = new ArrayList<>();
  private final List<ExpectedShift> expected = new ArrayList<>();
  private @Nullable CodeAllocator cell;
  private @Nullable UstsCodes codes;
  private @Nullable PathDelay path;
  private UstsPlan.@Nullable Reallocation reallocation;
  private int start;
  private int leadIn;
  private int tick;
  private int measuredFrom;

  /** Two frames of TPC bits: the TAB in its place, and {@code others} repeated around it. */
  static String period(boolean tabFirst, boolean tab, String others) {
    StringBuilder bits =
        new StringBuilder(others.repeat(2 * UstsPlan.BITS).substring(0, 2 * UstsPlan.BITS));
    bits.setCharAt((tabFirst ? 1 : 2) * UstsPlan.BITS - 1, tab ? '1' : '0');
    return bits.toString();
  }

  public void openCell(int scrambling) {
    if (cell != null) {
      throw new InvalidPlanException("The scenario already has a cell. Name it once.");
    }
    cell = new CodeAllocator(scrambling);
  }

  /** The cell's allocator, for the UE under test and for other UEs. */
  public CodeAllocator cell() {
    if (cell == null) {
      throw new InvalidPlanException(
          "There is no cell yet. Begin with a USTS cell and its scrambling code.");
    }
    return cell;
  }

  /** Gives the UE under test codes that the {@link #cell()} has recorded. */
  public void give(UstsCodes given) {
    if (codes != null) {
      throw new InvalidPlanException("The UE already has its codes. Give them once.");
    }
    codes = given;
  }

  /** The codes that the UE has now. */
  public UstsCodes codes() {
    if (codes == null) {
      throw new InvalidPlanException(
          "The UE has no codes yet. Let the cell allocate them, or give them.");
    }
    return reallocation == null ? codes : reallocation.codes();
  }

  public void startAt(int sfn) {
    InvalidPlanException.checkRange("The first SFN", sfn, 0, Procedure.USTS.wrap() - 1);
    if (tick > leadIn) {
      throw new InvalidPlanException(
          "The call has already started. Give its first SFN before any command.");
    }
    start = sfn;
  }

  /**
   * Gives the UE its first FACH message, of one chip, in two frames before the call's first SFN.
   * Claims count from there.
   */
  public void synchronise() {
    if (tick > 0) {
      throw new InvalidPlanException(
          "The call has already started. Synchronise the UE once, before any command.");
    }
    message(8);
    idle(1);
    leadIn = tick;
    measuredFrom = tick;
  }

  /** Gives the UE other codes in mid-call, in place of those that it has. */
  public void reallocate(UstsCodes others) {
    if (tick == 0 || reallocation != null) {
      throw new InvalidPlanException(
          "A scenario can change the UE's codes once, after some frames. Move this step, or split"
              + " the scenario.");
    }
    cell().release(codes());
    cell().claim(others);
    reallocation = new UstsPlan.Reallocation(tick, others);
  }

  /** The number of frames so far. */
  public int ticks() {
    return path == null ? tick : path.ticks();
  }

  /** The claims about the advance so far. */
  public List<ExpectedShift> claims() {
    return Collections.unmodifiableList(expected);
  }

  /** Delivers the FACH message in the next frame, which carries no TPC bits. */
  public void message(int eighths) {
    messages.add(new UstsPlan.FachMessage(tick, eighths));
    idle(1);
  }

  /** Delivers the FACH message in the last frame that was sent, beside its TPC bits. */
  public void messageInLastFrame(int eighths) {
    if (tick == measuredFrom || messages.stream().anyMatch(message -> message.tick() == tick - 1)) {
      throw new InvalidPlanException(
          "There is no frame for this message. Put it directly after a step that sends TPC bits.");
    }
    messages.add(new UstsPlan.FachMessage(tick - 1, eighths));
  }

  /** Sends a TAB every second frame, with {@code others} repeated in the other 29 bits. */
  public void track(boolean tab, String others, int frames) {
    send(period((start + tick - leadIn) % 2 == 1, tab, others), frames);
  }

  /** Sends raw TPC bits, 15 to a frame and repeating. */
  public void send(String bits, int frames) {
    fields.add(new UstsPlan.TpcField(tick, frames, bits));
    idle(frames);
  }

  public void idle(int frames) {
    InvalidPlanException.checkRange("The number of frames", frames, 1, Plan.MAX_TICKS - tick - 2L);
    tick += frames;
  }

  /**
   * Claims that the UE has made this many steps of 1/8 chip, negative for later, since the last
   * claim.
   */
  public void expectSteps(int steps) {
    expect(steps, null);
  }

  /** Sets the scenario's own limits on how far the UE has moved since the last claim. */
  public void expectMove(Range limit) {
    expect(0, limit);
  }

  private void expect(int eighths, @Nullable Range limit) {
    expected.add(new ExpectedShift(0, measuredFrom, tick, eighths, limit));
    measuredFrom = tick;
  }

  /** Makes the test a closed loop along this path, in place of commands. */
  public void loop(PathDelay delay) {
    LoopCheck.checkSpeed(delay, 1, 2);
    path = delay;
  }

  /** The plan, or empty for a closed loop with no path to follow. */
  public Optional<UstsPlan> build() {
    if (path == null) {
      // Two more frames: one shows the last command's effect, and one that nothing follows it.
      return Optional.of(
          new UstsPlan(
              Math.floorMod(start - leadIn, Procedure.USTS.wrap()),
              tick + 2,
              Objects.requireNonNullElseGet(codes, this::codes),
              messages,
              fields,
              expected,
              null,
              reallocation,
              UstsPlan.Layout.SCRIPTED));
    }
    if (tick > 0 || !expected.isEmpty()) {
      throw new InvalidPlanException(
          "In a closed loop the cell derives every command. Remove the other commands and claims.");
    }
    return path.ticks() == 0
        ? Optional.empty()
        : Optional.of(
            new UstsPlan(start, path.ticks(), codes(), List.of(), List.of(), List.of(), path));
  }
}
