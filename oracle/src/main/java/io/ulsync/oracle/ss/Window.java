package io.ulsync.oracle.ss;

import static io.ulsync.oracle.internal.ss.MoveBits.ANY;
import static io.ulsync.oracle.internal.ss.MoveBits.DOWN;
import static io.ulsync.oracle.internal.ss.MoveBits.STILL;
import static io.ulsync.oracle.internal.ss.MoveBits.UP;

import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.choice.Combining;
import io.ulsync.oracle.choice.UpdatePhase;
import io.ulsync.oracle.internal.ss.MoveBits;
import io.ulsync.oracle.internal.ss.OwnPhase;
import io.ulsync.oracle.internal.ss.Votes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Works out, tick by tick, which commands an update may act on (rules 5 and 7 to 13).
 *
 * <p>A set of commands is an int: three bits for each uplink slot (down, nothing, up), and above
 * them one bit for each k under which they were sent.
 */
final class Window {
  private static final int K_SHIFT = 18;
  private static final int ANYTHING = (1 << K_SHIFT) - 1;
  // More than 7M + L + 7 positions at the largest M and L.
  private static final int RING = 128;
  private static final int LONGEST_REACH = 15;

  private final SsPlan plan;
  private final Air air;
  private final int latency;
  private final UpdatePhase phase;
  private final @Nullable Votes votes;
  private final @Nullable OwnPhase own;
  private final int[] ring = new int[RING];

  /** Whether any commands may have come before tick 0. */
  private final boolean midCall;

  private Layout layout;
  private int configIndex;
  private int countFrom;
  private int previousEnd = -1;
  private int maybeSpent = -1;
  private int bindingStart;
  private int sincePrevious;
  private int all;
  private int binding;
  private int spanStart;
  private int spanEnd = -1;
  private boolean due;

  /** A configuration's symbols in the form that the inner loop needs. */
  private static final class Layout {
    final SsConfig config;
    final Symbol[] symbols;
    final int[][] movesByWord;
    final Association association;

    Layout(SsConfig config) {
      this.config = config;
      symbols = config.symbols().toArray(new Symbol[0]);
      movesByWord =
          Arrays.stream(symbols).map(s -> decode(s.slot().modulation())).toArray(int[][]::new);
      association = new Association(config);
    }

    private static int[] decode(Modulation modulation) {
      return IntStream.range(0, 1 << modulation.bits())
          .map(word -> modulation.command(word).map(c -> MoveBits.of(c.sign())).orElse(ANY))
          .toArray();
    }
  }

  Window(SsPlan plan, Declarations declarations) {
    this.plan = plan;
    air = new Air(plan);
    latency = declarations.latency();
    phase = declarations.updatePhase();
    votes =
        declarations.combining() == Combining.ANY
            ? null
            : new Votes(declarations.combining(), RING);
    own = phase == UpdatePhase.ANY ? new OwnPhase() : null;
    layout = new Layout(plan.configs().get(0));
    RecordedCall recorded = plan.recorded();
    midCall = recorded != null;
    if (recorded != null) {
      countFrom = -recorded.countOffset();
      previousEnd = -RING;
      maybeSpent = -RING;
      sincePrevious = ANYTHING;
    }
  }

  void advance(int tick) {
    int sfn = plan.counterAt(tick);
    int lastOldM = 0;
    if (configIndex + 1 < plan.configs().size()
        && plan.configs().get(configIndex + 1).tick() == tick) {
      lastOldM = isDue(tick, sfn) ? layout.config.m() : 0;
      SsConfig next = plan.configs().get(++configIndex);
      countFrom = phase == UpdatePhase.M_CHANGE && next.m() == layout.config.m() ? countFrom : tick;
      layout = new Layout(next);
    }
    receive(tick, sfn);
    int end = 7 * tick - latency;
    sincePrevious |= union(end - 7, end);
    if (own != null && advanceFreely(own, tick, sfn, end)) {
      return;
    }
    due = isDue(tick, sfn);
    int m = due ? layout.config.m() : 0;
    int reach = Math.max(m, lastOldM);
    all = reach == 0 ? 0 : union(end - 7 * reach, end) | sincePrevious;
    bindingStart = Math.max(Math.max(end - 7 * m, maybeSpent), 7 * layout.config.tick() - 1);
    binding = union(bindingStart, end);
    maybeSpent = reach == 0 ? maybeSpent : end;
    spanStart = reach == 0 ? end : Math.min(end - 7 * reach, previousEnd);
    spanEnd = end;
    // The advance at tick 0 is the UE's own, so it need not have spent a command on it.
    if (due) {
      previousEnd = tick > 0 ? end : Math.min(end, -1);
      sincePrevious = union(previousEnd, end);
    }
  }

  /** Returns false once the UE has shown its phase, and the usual rules apply. */
  private boolean advanceFreely(OwnPhase phase, int tick, int sfn, int end) {
    if (layout.config.tick() == tick) {
      phase.reconfigure(tick, layout.config.m());
    } else if (sfn == 0) {
      phase.wrap(tick);
    }
    if (!phase.isFree()) {
      return false;
    }
    due = phase.due(tick);
    spanStart = end - 7 * Math.min(phase.reach(tick), LONGEST_REACH);
    spanEnd = end;
    all = union(spanStart, end);
    bindingStart =
        Math.max(end - 7 * layout.config.m(), 7 * Math.max(layout.config.tick(), tick - sfn) - 1);
    binding = union(bindingStart, end);
    previousEnd = end;
    maybeSpent = end;
    sincePrevious = 0;
    return true;
  }

  /** Whether this is an update that a UE with a phase of its own may or may not make. */
  boolean mayWait() {
    return own != null && own.isFree() && !due;
  }

  /** Tells a phase of the UE's own what the slots did. */
  void observe(int tick, boolean stepped, boolean pressed) {
    if (own != null) {
      own.observe(tick, stepped, pressed);
    }
  }

  private boolean isDue(int tick, int sfn) {
    if (own != null) {
      return own.due(tick);
    }
    return (phase == UpdatePhase.SFN ? sfn : tick - countFrom) % layout.config.m() == 0;
  }

  private void receive(int tick, int sfn) {
    for (int ts = 0; ts < 7; ts++) {
      ring[(7 * tick + ts) % RING] = 0;
      if (votes != null) {
        votes.clear(7 * tick + ts);
      }
    }
    int k = 1 << (K_SHIFT + layout.config.k());
    for (int pos = 0; pos < layout.symbols.length; pos++) {
      Symbol symbol = layout.symbols[pos];
      int moves =
          layout.movesByWord[pos][air.word(symbol.slot(), symbol.code(), symbol.index(), tick)];
      int position = 7 * tick + symbol.slot().ts();
      int ts = layout.association.slot(sfn, pos);
      ring[position % RING] |= k | (moves << shift(ts));
      if (votes != null) {
        votes.add(position, ts, moves);
      }
    }
  }

  /** The commands at the positions after {@code from}, up to and including {@code to}. */
  private int union(int from, int to) {
    int commands = from + 1 < 0 && from < to && midCall ? ANYTHING : 0;
    for (int position = Math.max(from + 1, 0); position <= to; position++) {
      commands |= ring[position % RING];
    }
    return commands;
  }

  private static int shift(int ts) {
    return 3 * (ts - 1);
  }

  SsConfig config() {
    return layout.config;
  }

  /** Whether the UE updates, or may update, in this tick. */
  boolean updates() {
    return due || all != 0;
  }

  /** The moves that rule 11 permits a slot in this tick. */
  int moves(int ts) {
    int moves = sent(ts);
    boolean unbound = ((binding >> shift(ts)) & ANY) == 0;
    // A long series of changes of M can put the previous update beyond the ring.
    if (votes != null
        && (own == null || !own.isFree())
        && !unbound
        && !(midCall && spanStart < -1)
        && spanEnd - spanStart + latency + 7 < RING) {
      return votes.moves(ts, spanStart, bindingStart, spanEnd);
    }
    return unbound || (moves & (UP | DOWN)) == (UP | DOWN) ? moves | STILL : moves;
  }

  /** The commands that this tick's update may draw on for a slot. */
  int sent(int ts) {
    return (all >> shift(ts)) & ANY;
  }

  /** Whether some way of combining the slot's commands gives one of these moves. */
  boolean anyCombiningGives(int ts, int moves) {
    return ((sent(ts) | ((sent(ts) & (UP | DOWN)) == (UP | DOWN) ? STILL : 0)) & moves) != 0;
  }

  /** Bit k is set for each k that this update may use. */
  int stepSizes() {
    return (all >>> K_SHIFT) | (1 << layout.config.k());
  }

  /** Whether this tick's update draws on a tick before {@code tick}, or lies before it itself. */
  boolean reachesBefore(int tick) {
    return spanStart + 1 < 7L * tick;
  }

  /** The latest commands behind this tick's update of a slot, oldest first. */
  List<String> describe(int ts) {
    List<String> commands = new ArrayList<>();
    for (int tick = Math.max(Math.max(spanStart, spanEnd - RING), 0) / 7;
        7 * tick <= spanEnd;
        tick++) {
      SsConfig config = plan.configAt(tick);
      List<Symbol> symbols = config.symbols();
      List<Integer> slots = config.controlledSlots(plan.counterAt(tick));
      for (int pos = 0; pos < symbols.size(); pos++) {
        int position = 7 * tick + symbols.get(pos).slot().ts();
        if (slots.get(pos) == ts && position > spanStart && position <= spanEnd) {
          commands.add(describe(symbols.get(pos), tick));
        }
      }
    }
    return commands.subList(Math.max(0, commands.size() - 16), commands.size());
  }

  private String describe(Symbol symbol, int tick) {
    Modulation modulation = symbol.slot().modulation();
    int word = air.word(symbol.slot(), symbol.code(), symbol.index(), tick);
    return symbol
        + " at SFN' "
        + plan.counterAt(tick)
        + " ("
        + modulation.spell(word)
        + " "
        + modulation
            .command(word)
            .map(Command::toString)
            .orElse(midCall ? "not read, or reserved" : "reserved")
        + ")";
  }
}
