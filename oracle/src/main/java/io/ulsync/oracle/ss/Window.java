package io.ulsync.oracle.ss;

import static io.ulsync.oracle.internal.ss.MoveBits.ANY;
import static io.ulsync.oracle.internal.ss.MoveBits.DOWN;
import static io.ulsync.oracle.internal.ss.MoveBits.STILL;
import static io.ulsync.oracle.internal.ss.MoveBits.UP;
import static io.ulsync.oracle.internal.ss.RecentCommands.POSITIONS;

import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.choice.Combining;
import io.ulsync.oracle.choice.UpdatePhase;
import io.ulsync.oracle.internal.ss.Association;
import io.ulsync.oracle.internal.ss.MoveBits;
import io.ulsync.oracle.internal.ss.OwnPhase;
import io.ulsync.oracle.internal.ss.RecentCommands;
import io.ulsync.oracle.internal.ss.Votes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Works out, tick by tick, which commands an update may act on, and so which moves each uplink slot
 * may make (rules SS-5 and SS-7 to SS-13 in docs/oracle.md).
 *
 * <p>Time is counted in positions: a command in slot ts of tick t is at 7t + ts. The update at tick
 * n sees up to position 7n - L, where L is the latency. The UE must heed the <i>binding</i>
 * commands, and it may also heed the <i>optional</i> ones just before them.
 *
 * <p>For example, let M = 3 and L = 1. The update at tick 6 sees up to position 41, and the last 7M
 * positions are 21 to 41: ticks 3, 4 and 5. If the previous update was at tick 3, all their
 * commands are binding. If it was at tick 4, as can happen where SFN' wraps, it has seen tick 3
 * already. Then that tick's commands are optional, and only those of ticks 4 and 5 are binding.
 */
final class Window {
  private static final int SLOTS = 7;

  /**
   * The most ticks that fit in the remembered positions, beside the longest latency and one tick.
   */
  private static final int MOST_TICKS_BACK = 15;

  private static final int MOST_DESCRIBED = 16;

  private final SsPlan plan;
  private final Air air;
  private final int latency;
  private final UpdatePhase phase;
  private final RecentCommands recent;

  /** Whether any commands may have come before tick 0. */
  private final boolean midCall;

  /** Null unless a way of combining is declared. */
  private final @Nullable Votes votes;

  /** Null unless the UE has a phase of its own. */
  private final @Nullable OwnPhase ownPhase;

  private int configIndex;
  private Layout layout;

  /** The tick from which M is counted, for a UE that does not count from SFN' 0. */
  private int countFrom;

  // Earlier updates: the last position seen by the latest that was due, and by the latest that was
  // due or permitted. The commands since the former are kept as a set, since it can be long ago.
  private int seenByDueUpdate = -1;
  private int seenByAnyUpdate = -1;
  private int sinceDueUpdate;

  // This tick's update. It may heed the positions after optionalAfter, and must heed those after
  // bindingAfter. Both spans end at lastSeen. The two sets hold their commands.
  private boolean due;
  private int optionalAfter;
  private int bindingAfter;
  private int lastSeen = -1;
  private int optionalOrBinding;
  private int binding;

  /** A configuration's symbols, in the form that the inner loop needs. */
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
      association = config.association();
    }

    /** SS-5: a reserved word may count as any command. */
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
            : new Votes(declarations.combining(), POSITIONS);
    ownPhase = phase == UpdatePhase.ANY ? new OwnPhase() : null;
    layout = new Layout(plan.configs().get(0));
    midCall = plan.commands() instanceof RecordedCall;
    recent = new RecentCommands(midCall);
    if (plan.commands() instanceof RecordedCall recorded) {
      countFrom = -recorded.countOffset();
      // The previous update is unknown, so it is taken to be long ago.
      seenByDueUpdate = -POSITIONS;
      seenByAnyUpdate = -POSITIONS;
      sinceDueUpdate = RecentCommands.ANYTHING;
    }
  }

  /** Moves on to the next tick. The methods below then describe that tick. */
  void advance(int tick) {
    int sfn = plan.counterAt(tick);
    // SS-13: an update that the old M had due at a reconfiguration may still be made.
    int oldM = 0;
    if (configIndex + 1 < plan.configs().size()
        && plan.configs().get(configIndex + 1).tick() == tick) {
      oldM = isDue(tick, sfn) ? config().m() : 0;
      reconfigure(plan.configs().get(++configIndex));
    }
    receive(tick, sfn);
    lastSeen = SLOTS * tick - latency;
    sinceDueUpdate |= recent.between(lastSeen - SLOTS, lastSeen);
    if (ownPhase != null && config().tick() == tick) {
      ownPhase.reconfigure(tick, config().m());
    } else if (ownPhase != null && sfn == 0) {
      ownPhase.wrap(tick);
    }
    due = isDue(tick, sfn);
    if (ownPhase != null && ownPhase.isFree()) {
      findSpansInFreePhase(tick - sfn, Math.min(ownPhase.reach(tick), MOST_TICKS_BACK));
    } else {
      findSpans(tick, oldM);
    }
  }

  private void reconfigure(SsConfig next) {
    if (phase != UpdatePhase.M_CHANGE || next.m() != config().m()) {
      countFrom = next.tick();
    }
    layout = new Layout(next);
  }

  /** SS-8. */
  private boolean isDue(int tick, int sfn) {
    if (ownPhase != null) {
      return ownPhase.due(tick);
    }
    return (phase == UpdatePhase.SFN ? sfn : tick - countFrom) % config().m() == 0;
  }

  /** Decodes the SS symbols of a tick, and files each under the uplink slot that it controls. */
  private void receive(int tick, int sfn) {
    for (int position = SLOTS * tick; position < SLOTS * (tick + 1); position++) {
      recent.clear(position);
      if (votes != null) {
        votes.clear(position);
      }
    }
    for (int ssPos = 0; ssPos < layout.symbols.length; ssPos++) {
      Symbol symbol = layout.symbols[ssPos];
      int moves = layout.movesByWord[ssPos][word(symbol, tick)];
      int position = position(symbol, tick);
      int ts = layout.association.slot(sfn, ssPos);
      recent.add(position, ts, moves, config().k());
      if (votes != null) {
        votes.add(position, ts, moves);
      }
    }
  }

  /**
   * SS-10: there are two spans, the last 7M positions and all since the previous update. A command
   * in either may be heeded. It is binding if it is in both, and of the present configuration.
   */
  private void findSpans(int tick, int oldM) {
    int m = due ? config().m() : 0;
    bindingAfter =
        Math.max(Math.max(lastSeen - SLOTS * m, seenByAnyUpdate), SLOTS * config().tick() - 1);
    binding = recent.between(bindingAfter, lastSeen);
    if (!due && oldM == 0) {
      optionalAfter = lastSeen;
      optionalOrBinding = 0;
      return;
    }
    int periodAfter = lastSeen - SLOTS * Math.max(m, oldM);
    optionalAfter = Math.min(periodAfter, seenByDueUpdate);
    optionalOrBinding = recent.between(periodAfter, lastSeen) | sinceDueUpdate;
    seenByAnyUpdate = lastSeen;
    if (due) {
      // The advance at tick 0 is the UE's own, so the commands of tick 0 stay optional for the
      // next.
      seenByDueUpdate = tick > 0 ? lastSeen : Math.min(lastSeen, -1);
      sinceDueUpdate = recent.between(seenByDueUpdate, lastSeen);
    }
  }

  /**
   * Until a UE has shown its own phase, any tick may have an update. Only the last M ticks are
   * binding, and none from before a reconfiguration or the wrap of SFN'.
   */
  private void findSpansInFreePhase(int wrapTick, int ticksBack) {
    optionalAfter = lastSeen - SLOTS * ticksBack;
    optionalOrBinding = recent.between(optionalAfter, lastSeen);
    bindingAfter =
        Math.max(lastSeen - SLOTS * config().m(), SLOTS * Math.max(config().tick(), wrapTick) - 1);
    binding = recent.between(bindingAfter, lastSeen);
    seenByDueUpdate = lastSeen;
    seenByAnyUpdate = lastSeen;
    sinceDueUpdate = 0;
  }

  /** Tells a phase of the UE's own what the slots did. */
  void observe(int tick, boolean stepped, boolean pressed) {
    if (ownPhase != null) {
      ownPhase.observe(tick, stepped, pressed);
    }
  }

  private boolean phaseIsFree() {
    return ownPhase != null && ownPhase.isFree();
  }

  SsConfig config() {
    return layout.config;
  }

  /** Whether the UE updates, or may update, in this tick. */
  boolean updates() {
    return due || optionalOrBinding != 0;
  }

  /** Whether this is an update that a UE with a phase of its own may or may not make. */
  boolean mayWait() {
    return phaseIsFree() && !due;
  }

  /** SS-11: the moves that a slot may make in this tick, as {@link MoveBits}. */
  int moves(int ts) {
    if (RecentCommands.movesOf(binding, ts) == 0) {
      return sent(ts) | STILL;
    }
    return votes != null && canCountVotes()
        ? votes.moves(ts, optionalAfter, bindingAfter, lastSeen)
        : movesOfAnyCombining(ts);
  }

  /**
   * Counting needs every command of the update. Some may be from before a recording began. After a
   * long series of changes of M, some may be too old to be remembered.
   */
  private boolean canCountVotes() {
    return !phaseIsFree()
        && !(midCall && optionalAfter < -1)
        && lastSeen - optionalAfter + latency + SLOTS < POSITIONS;
  }

  /** A slot may follow any one command. An up and a down may also cancel each other. */
  private int movesOfAnyCombining(int ts) {
    int moves = sent(ts);
    return (moves & (UP | DOWN)) == (UP | DOWN) ? moves | STILL : moves;
  }

  /** Whether some way of combining the slot's commands gives one of these moves. */
  boolean anyCombiningGives(int ts, int moves) {
    return (movesOfAnyCombining(ts) & moves) != 0;
  }

  /** The binding and optional commands of a slot, as {@link MoveBits}. */
  int sent(int ts) {
    return RecentCommands.movesOf(optionalOrBinding, ts);
  }

  /** SS-13: bit k is set for the present k, and for each k under which a command was sent. */
  int stepSizes() {
    return RecentCommands.stepSizesOf(optionalOrBinding) | (1 << config().k());
  }

  /** Whether this tick's update may heed a command that was sent before {@code tick}. */
  boolean reachesBefore(int tick) {
    return optionalAfter + 1 < (long) SLOTS * tick;
  }

  /** The latest commands behind this tick's update of a slot, oldest first. */
  List<String> describe(int ts) {
    List<String> commands = new ArrayList<>();
    int firstTick = Math.max(Math.max(optionalAfter, lastSeen - POSITIONS), 0) / SLOTS;
    for (int tick = firstTick; SLOTS * tick <= lastSeen; tick++) {
      SsConfig config = plan.configAt(tick);
      List<Symbol> symbols = config.symbols();
      List<Integer> slots = config.controlledSlots(plan.counterAt(tick));
      for (int ssPos = 0; ssPos < symbols.size(); ssPos++) {
        int position = position(symbols.get(ssPos), tick);
        if (slots.get(ssPos) == ts && position > optionalAfter && position <= lastSeen) {
          commands.add(describe(symbols.get(ssPos), tick));
        }
      }
    }
    return commands.subList(Math.max(0, commands.size() - MOST_DESCRIBED), commands.size());
  }

  private String describe(Symbol symbol, int tick) {
    Modulation modulation = symbol.slot().modulation();
    int word = word(symbol, tick);
    String command =
        modulation
            .command(word)
            .map(Command::toString)
            .orElse(midCall ? "not read, or reserved" : "reserved");
    String bits = modulation.spell(word);
    return symbol + " at SFN' " + plan.counterAt(tick) + " (" + bits + " " + command + ")";
  }

  private int word(Symbol symbol, int tick) {
    return air.word(symbol.slot(), symbol.code(), symbol.index(), tick);
  }

  private static int position(Symbol symbol, int tick) {
    return SLOTS * tick + symbol.slot().ts();
  }
}
