package io.ulsync.oracle.usts;

import io.ulsync.oracle.BandListener;
import io.ulsync.oracle.Capability;
import io.ulsync.oracle.ClosedLoop;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.ExpectedShift;
import io.ulsync.oracle.InvalidPlanException;
import io.ulsync.oracle.Judge;
import io.ulsync.oracle.PathDelay;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Quantity;
import io.ulsync.oracle.Rule;
import io.ulsync.oracle.choice.TabPhase;
import io.ulsync.oracle.internal.LoopCheck;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A USTS test. {@link UstsScript} builds one.
 *
 * @param messages in the order of time, at most one in a frame
 * @param fields in the order of time, none overlapping
 * @param path the path delay, if the test is a closed loop
 * @param reallocation new codes in mid-call, if there are any
 */
public record UstsPlan(
    int start,
    int ticks,
    UstsCodes codes,
    List<FachMessage> messages,
    List<TpcField> fields,
    List<ExpectedShift> expected,
    @Nullable PathDelay path,
    @Nullable Reallocation reallocation,
    Layout layout)
    implements Plan {
  /** TPC bits in a frame. */
  public static final int BITS = 15;

  /** The largest timing message: one frame, in 1/8 chip. */
  public static final int MAX_EIGHTHS = 8 * 38400;

  private static final List<Quantity> COLUMNS =
      List.of(new Quantity("advance", true), new Quantity("power", false));
  private static final List<Quantity> VALUES =
      Stream.of("scrambling", "dpcch", "sf", "dpdch")
          .map(name -> new Quantity(name, false))
          .toList();

  /**
   * The message for initial synchronisation (9.2): how late the cell received the UE, in 1/8 chip.
   */
  public record FachMessage(int tick, int eighths) {
    public FachMessage {
      InvalidPlanException.checkRange(
          "The timing message in 1/8 chip", eighths, -MAX_EIGHTHS, MAX_EIGHTHS);
    }
  }

  /** The TPC bits of {@code count} frames, 15 to a frame and repeating. */
  public record TpcField(int tick, int count, String bits) {
    public TpcField {
      if (bits.isEmpty()
          || bits.length() % BITS != 0
          || bits.chars().anyMatch(c -> c != '0' && c != '1')) {
        throw new InvalidPlanException(
            "The TPC field has 15 bits in each frame, but "
                + bits.length()
                + " characters were given. Give 15, 30, 45 or more, each 0 or 1.");
      }
    }

    /** The 15 bits of one of its frames. */
    public String frame(int at) {
      int first = (at - tick) % (bits.length() / BITS) * BITS;
      return bits.substring(first, first + BITS);
    }
  }

  /** The cell gives the UE other codes before this tick. */
  public record Reallocation(int tick, UstsCodes codes) {}

  /**
   * The UE that the frames are laid out for.
   *
   * @param tabDelay the most frames that a TAB may take
   * @param fachDelay the same for a FACH message
   * @param gaps the frames that were added to the scenario's, in the order of time
   */
  public record Layout(TabPhase phase, int tabDelay, int fachDelay, List<Gap> gaps) {
    /**
     * A scenario is written for a TAB in odd frames, and for commands that act in the next frame.
     */
    static final Layout SCRIPTED = new Layout(TabPhase.ODD, 1, 1, List.of());

    public Layout {
      gaps = List.copyOf(gaps);
    }
  }

  /** Frames that were added before a tick of the scenario. */
  public record Gap(int tick, int frames) {}

  /** A plan as a scenario has it, with one allocation of codes. */
  public UstsPlan(
      int start,
      int ticks,
      UstsCodes codes,
      List<FachMessage> messages,
      List<TpcField> fields,
      List<ExpectedShift> expected,
      @Nullable PathDelay path) {
    this(start, ticks, codes, messages, fields, expected, path, null, Layout.SCRIPTED);
  }

  public UstsPlan {
    messages = List.copyOf(messages);
    fields = List.copyOf(fields);
    expected = List.copyOf(expected);
    InvalidPlanException.checkRange("The first SFN", start, 0, Procedure.USTS.wrap() - 1);
    InvalidPlanException.checkRange("The number of frames", ticks, 1, MAX_TICKS);
    int free = 0;
    for (FachMessage message : messages) {
      InvalidPlanException.checkRange(
          "The frame of a timing message", message.tick(), free, ticks - 1L);
      free = message.tick() + 1;
    }
    free = 0;
    for (TpcField field : fields) {
      InvalidPlanException.checkRange(
          "The first frame of TPC bits", field.tick(), free, ticks - 1L);
      InvalidPlanException.checkRange(
          "The number of frames of TPC bits", field.count(), 1, (long) ticks - field.tick());
      free = field.tick() + field.count();
    }
    if (reallocation != null) {
      InvalidPlanException.checkRange(
          "The frame of the new codes", reallocation.tick(), 1, ticks - 1L);
    }
    if (path != null) {
      LoopCheck.checkSpeed(path, 1, 2);
    }
  }

  /**
   * Whether the last TPC bit of this frame is the TAB, for the UE that the plan is laid out for.
   */
  public boolean carriesTab(int tick) {
    return tick % 2 == tabParity(layout.phase());
  }

  /** 0 if a UE with this phase has its TAB in the even ticks, and 1 if in the odd ones. */
  int tabParity(TabPhase phase) {
    return phase.parity(
        start,
        fields.isEmpty() ? 0 : fields.get(0).tick(),
        messages.isEmpty() ? 0 : messages.get(0).tick());
  }

  /** The codes that the UE has at the end. */
  UstsCodes lastCodes() {
    return reallocation == null ? codes : reallocation.codes();
  }

  @Override
  public List<Integer> pauses() {
    return reallocation == null ? List.of() : List.of(reallocation.tick());
  }

  @Override
  public Plan fittedTo(Declarations declarations) {
    return Fitting.of(this, UstsTiming.of(declarations));
  }

  @Override
  public int scriptedTick(int tick) {
    int scripted = tick;
    for (Gap gap : layout.gaps()) {
      scripted = scripted < gap.tick() ? scripted : Math.max(gap.tick(), scripted - gap.frames());
    }
    return scripted;
  }

  @Override
  public Procedure procedure() {
    return Procedure.USTS;
  }

  @Override
  public Set<Capability> needs() {
    return path == null && reallocation == null
        ? EnumSet.of(Capability.USTS)
        : EnumSet.of(Capability.USTS, Capability.HOLD);
  }

  @Override
  public List<Quantity> columns() {
    return COLUMNS;
  }

  @Override
  public List<Quantity> values() {
    return VALUES;
  }

  @Override
  public List<Rule> rules() {
    return UstsRules.ALL;
  }

  @Override
  public Judge newJudge(Declarations declarations, BandListener permitted) {
    return new UstsJudge(this, declarations, permitted);
  }

  @Override
  public Optional<ClosedLoop> closedLoop() {
    return path == null ? Optional.empty() : Optional.of(new UstsLoop(this, path));
  }
}
