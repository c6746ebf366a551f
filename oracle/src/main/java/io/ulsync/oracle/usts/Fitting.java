package io.ulsync.oracle.usts;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.ClosedLoop;
import io.ulsync.oracle.ExpectedShift;
import io.ulsync.oracle.PathDelay;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.choice.FrameDelay;
import io.ulsync.oracle.choice.TabPhase;
import io.ulsync.oracle.usts.UstsPlan.FachMessage;
import io.ulsync.oracle.usts.UstsPlan.Gap;
import io.ulsync.oracle.usts.UstsPlan.Layout;
import io.ulsync.oracle.usts.UstsPlan.Reallocation;
import io.ulsync.oracle.usts.UstsPlan.TpcField;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Lays a scenario's frames out for one UE. It adds quiet frames where the UE needs more time, and
 * shifts the call so that the scenario's TABs fall in the UE's TAB frames. Every command stays.
 */
final class Fitting {
  /** The frame that starts the count of a UE whose phase counts from the first TPC bits. */
  private static final String FIRST_BITS = "101010101010101";

  private final UstsPlan plan;
  private final UstsTiming timing;
  private final List<FachMessage> messages = new ArrayList<>();
  private final List<TpcField> fields = new ArrayList<>();
  private final List<Gap> gaps = new ArrayList<>();

  /** How many frames have been added up to each scripted tick that has a gap before it. */
  private final NavigableMap<Integer, Integer> added = new TreeMap<>(Map.of(0, 0));

  private Fitting(UstsPlan plan, UstsTiming timing) {
    this.plan = plan;
    this.timing = timing;
  }

  /**
   * A plan that was fitted before, such as a stored one, stays as it is. So does one that could
   * grow too long.
   */
  static UstsPlan of(UstsPlan plan, UstsTiming timing) {
    // Each message or claim adds about a second at most.
    long longest =
        plan.ticks()
            + (2L + plan.messages().size() + 2L * plan.expected().size())
                * (FrameDelay.LONGEST_FACH + FrameDelay.LONGEST_TAB);
    if (!plan.layout().equals(Layout.SCRIPTED) || longest > Plan.MAX_TICKS) {
      return plan;
    }
    Fitting fitting = new Fitting(plan, timing);
    PathDelay path = plan.path();
    return path == null ? fitting.script() : fitting.loop(path);
  }

  /** The path holds still while the cell waits for its FACH message to act. */
  private UstsPlan loop(PathDelay path) {
    int wait = UstsLoop.extraWait(timing.fachDelay().most());
    List<PathDelay.Leg> legs = new ArrayList<>(path.legs());
    if (path.ticks() + wait > ClosedLoop.MAX_TICKS) {
      return plan;
    } else if (wait > 0) {
      legs.add(0, new PathDelay.Leg(Chips.ZERO, wait));
      insert(0, wait);
    }
    return new UstsPlan(
        plan.start(),
        plan.ticks() + wait,
        plan.codes(),
        plan.messages(),
        plan.fields(),
        plan.expected(),
        new PathDelay(path.offset(), legs),
        plan.reallocation(),
        layout());
  }

  private UstsPlan script() {
    int lead = plan.fields().isEmpty() ? 0 : leadIn();
    insert(0, lead);
    addWaits();
    plan.messages().forEach(this::move);
    plan.fields().forEach(this::move);
    List<ExpectedShift> claims =
        plan.expected().stream()
            .map(
                claim ->
                    new ExpectedShift(
                        claim.column(),
                        at(claim.from()),
                        at(claim.to()),
                        claim.eighths(),
                        claim.limit()))
            .toList();
    Reallocation change = plan.reallocation();
    // The scenario's frames keep their SFN, but a UE with the TAB in even frames gets them one SFN
    // earlier.
    int earlier = lead + (timing.phase() == TabPhase.EVEN && !fields.isEmpty() ? 1 : 0);
    return new UstsPlan(
        Math.floorMod(plan.start() - earlier, Procedure.USTS.wrap()),
        at(plan.ticks()),
        plan.codes(),
        messages,
        fields,
        claims,
        null,
        change == null ? null : new Reallocation(at(change.tick()), change.codes()),
        layout());
  }

  /**
   * Frames before the scenario's that start the UE's tracking, and its count of frames, in step
   * with the scenario: a FACH message of zero, and then one frame of TPC bits. Returns how many.
   */
  private int leadIn() {
    boolean bySfn = timing.phase() == TabPhase.ODD || timing.phase() == TabPhase.EVEN;
    if (bySfn && !timing.afterFach()) {
      return 0;
    }
    // The first frames vary with the SFN, so that a UE that counts from another frame shows it.
    int messageTick = plan.start() % 2;
    int bitsTick = messageTick + timing.fachDelay().most() + 1 + plan.start() / 2 % 2;
    messages.add(new FachMessage(messageTick, 0));
    fields.add(new TpcField(bitsTick, 1, FIRST_BITS));
    int frames = bitsTick + timing.tabDelay().most() + 1;
    int offset =
        frames + plan.tabParity(TabPhase.ODD) + timing.phase().parity(0, bitsTick, messageTick);
    return bySfn ? frames : frames + offset % 2;
  }

  /**
   * Lets every command act before a claim is read and before the test ends, and each FACH message
   * before the next. The waits are even, so that the TAB keeps its frame.
   */
  private void addWaits() {
    FrameDelay fach = timing.fachDelay();
    NavigableSet<Integer> read = new TreeSet<>(List.of(end()));
    plan.expected().forEach(claim -> read.addAll(List.of(claim.from(), claim.to())));
    // New codes come through RRC too, so they may take as long as a FACH message.
    NavigableSet<Integer> signalled = new TreeSet<>(plan.pauses());
    plan.messages().forEach(message -> signalled.add(message.tick()));
    NavigableSet<Integer> waits = new TreeSet<>(read);
    waits.addAll(signalled);
    if (fach.least() < fach.most()) {
      // While the message may or may not have acted, no step of a TAB could be measured.
      signalled.forEach(tick -> waits.add(tick + 1));
    }
    for (int tick : waits) {
      Integer last = signalled.lower(tick);
      int frames =
          last == null ? 0 : at(last) + fach.most() + (countsFromMessage() ? 1 : 0) - at(tick);
      if (read.contains(tick) && !plan.fields().isEmpty() && plan.fields().get(0).tick() < tick) {
        frames = Math.max(frames, timing.tabDelay().most() - 1);
      }
      insert(tick, frames + Math.floorMod(frames, 2));
    }
  }

  /** The tick after the last command. A scenario's plan has two quiet frames from there. */
  private int end() {
    int afterMessages =
        plan.messages().stream().mapToInt(message -> message.tick() + 1).max().orElse(0);
    return Math.max(afterMessages, plan.ticks() - 2);
  }

  private void insert(int tick, int frames) {
    if (frames > 0) {
      gaps.add(new Gap(tick, frames));
      added.put(tick, at(tick) - tick + frames);
    }
  }

  /** Where a scripted tick now is. */
  private int at(int tick) {
    return tick + Objects.requireNonNull(added.floorEntry(tick)).getValue();
  }

  /**
   * A UE that counts frames from its FACH message may count anew from each. It keeps its TAB frames
   * either way if all messages are an even number of frames apart, so one may come a frame later.
   */
  private void move(FachMessage message) {
    int tick = at(message.tick());
    int later =
        countsFromMessage() && !messages.isEmpty() ? (tick - messages.get(0).tick()) % 2 : 0;
    messages.add(new FachMessage(tick + later, message.eighths()));
  }

  private boolean countsFromMessage() {
    return timing.phase().countsFromMessage() && !plan.fields().isEmpty();
  }

  /** A field that has a gap inside it is cut there, and its pattern goes on after the gap. */
  private void move(TpcField field) {
    int end = field.tick() + field.count();
    for (int from = field.tick(); from < end; ) {
      int to = Math.min(end, Objects.requireNonNullElse(added.higherKey(from), end));
      int turn = (from - field.tick()) * UstsPlan.BITS % field.bits().length();
      fields.add(
          new TpcField(
              at(from), to - from, field.bits().substring(turn) + field.bits().substring(0, turn)));
      from = to;
    }
  }

  private Layout layout() {
    return new Layout(timing.phase(), timing.tabDelay().most(), timing.fachDelay().most(), gaps);
  }
}
