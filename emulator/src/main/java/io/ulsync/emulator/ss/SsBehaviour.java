package io.ulsync.emulator.ss;

import io.ulsync.emulator.settings.Choices;
import io.ulsync.emulator.settings.Key;
import io.ulsync.emulator.settings.SsChoices;
import io.ulsync.emulator.settings.StepSize;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;

/**
 * What a conformant UE does with SS (TS 25.221 5A.2.2.3), one decision to a method. A fault
 * overrides one of them. An instance serves one test.
 */
public class SsBehaviour {
  public static final int SFN_PERIOD = 8192;
  public static final int QPSK = 2;
  public static final int PSK8 = 3;

  private final StepSize stepSize;
  private final SsChoices.Combining combining;
  private final DeviationRule deviationLimit;
  private final int latency;
  private final SsChoices.UpdatePhase phase;
  private final SsChoices.ReservedWords reservedWords;
  private final SsChoices.Span span;
  private final SsChoices.PendingCommands pending;
  private final SsChoices.OldK oldK;
  private final SsChoices.OldUpdate oldUpdate;
  private final SsChoices.NewSlot newSlot;
  private final SsChoices.Overstep atLimit;
  private final SsChoices.NewAllocation newAllocation;
  private final Ends ends;
  private final Advances initial;
  private final SplittableRandom random;

  /** Makes the behaviour for one test. */
  public interface Factory extends Function<Choices, SsBehaviour> {}

  public SsBehaviour(Choices settings) {
    stepSize = settings.choice(Key.STEP, StepSize.class);
    combining = settings.choice(Key.COMBINING, SsChoices.Combining.class);
    deviationLimit =
        new DeviationRule(settings.choice(Key.DEVIATION_LIMIT, SsChoices.Deviation.class));
    latency = settings.number(Key.LATENCY);
    phase = settings.choice(Key.UPDATE_PHASE, SsChoices.UpdatePhase.class);
    reservedWords = settings.choice(Key.RESERVED_WORDS, SsChoices.ReservedWords.class);
    span = settings.choice(Key.SPAN, SsChoices.Span.class);
    pending = settings.choice(Key.PENDING_COMMANDS, SsChoices.PendingCommands.class);
    oldK = settings.choice(Key.OLD_K, SsChoices.OldK.class);
    oldUpdate = settings.choice(Key.OLD_UPDATE, SsChoices.OldUpdate.class);
    newSlot = settings.choice(Key.NEW_SLOT, SsChoices.NewSlot.class);
    atLimit = settings.choice(Key.AT_LIMIT, SsChoices.Overstep.class);
    newAllocation = settings.choice(Key.NEW_ALLOCATION, SsChoices.NewAllocation.class);
    ends = Ends.of(settings);
    initial =
        Advances.initial(
            settings.chips(Key.INITIAL_ADVANCE), settings.chips(Key.SLOT_SPREAD), ends);
    random = new SplittableRandom(settings.number(Key.SEED));
  }

  // Which symbols are SS, and how they are numbered (rules 2 and 3).

  public int channelCount(Cctrch cctrch) {
    return Math.min(cctrch.nss() + 1, cctrch.nrm());
  }

  public List<Integer> ssCodes(Cctrch cctrch) {
    return cctrch.codes().stream().limit(channelCount(cctrch)).toList();
  }

  public int symbolsPerChannel(Cctrch cctrch) {
    return cctrch.ss() == 2 ? 16 / cctrch.sf() : cctrch.ss();
  }

  public Comparator<SsSymbol> symbolOrder() {
    return Comparator.comparingInt(SsSymbol::ts)
        .thenComparingInt(SsSymbol::code)
        .thenComparingInt(SsSymbol::index);
  }

  /** The SS symbols of a sub-frame, indexed by SSpos. */
  public List<SsSymbol> symbols(List<Cctrch> downlink) {
    List<SsSymbol> symbols = new ArrayList<>();
    for (Cctrch cctrch : downlink) {
      for (int code : ssCodes(cctrch)) {
        for (int index = 0; index < symbolsPerChannel(cctrch); index++) {
          symbols.add(new SsSymbol(cctrch, code, index));
        }
      }
    }
    symbols.sort(symbolOrder());
    return symbols;
  }

  /** The uplink slots, indexed by ULpos. */
  public List<Integer> numberedSlots(Signalling config) {
    return config.slots();
  }

  // Which slot a symbol controls (rule 4).

  /** SFN' as the equation uses it. */
  public int sfn(int start, int tick, Signalling config) {
    return (start + tick) % SFN_PERIOD;
  }

  public int ssPos(List<SsSymbol> symbols, int index) {
    return index;
  }

  public int ulPos(int sfn, int symbols, int ssPos, int slots) {
    int x = sfn * symbols + ssPos;
    return (x + x / slots) % slots;
  }

  // What a symbol means (rules 5 and 6).

  public int command(SsSymbol symbol, int word) {
    return decode(symbol.cctrch().bits(), word);
  }

  public int decode(int bits, int word) {
    if (word == word(bits, SsCommand.UP)) {
      return SsCommand.UP;
    }
    if (word == word(bits, SsCommand.DOWN)) {
      return SsCommand.DOWN;
    }
    if (word == word(bits, SsCommand.NOTHING)) {
      return SsCommand.NOTHING;
    }
    return switch (reservedWords) {
      case NOTHING -> SsCommand.NOTHING;
      case UP -> SsCommand.UP;
      case DOWN -> SsCommand.DOWN;
      case NEAREST ->
          Collections.min(
              List.of(SsCommand.UP, SsCommand.DOWN, SsCommand.NOTHING),
              Comparator.comparingInt(move -> Integer.bitCount(word ^ word(bits, move))));
      case RANDOM -> random.nextInt(SsCommand.DOWN, SsCommand.UP + 1);
    };
  }

  /** Tables 8D and 8E. */
  public static int word(int bits, int move) {
    return switch (move) {
      case SsCommand.UP -> bits == QPSK ? 0b11 : 0b110;
      case SsCommand.NOTHING -> bits == QPSK ? 0b01 : 0b011;
      default -> 0;
    };
  }

  // When the timing changes, and on which commands (rules 7 to 11).

  public boolean updateDue(int start, int tick, Signalling config) {
    int count =
        switch (phase) {
          case SFN -> (start + tick) % SFN_PERIOD;
          case ACTIVATION -> tick - config.tick();
          case M_CHANGE -> tick - config.periodTick();
        };
    return count % config.m() == 0;
  }

  public int position(int tick, int ts) {
    return 7 * tick + ts;
  }

  public int latency() {
    return latency;
  }

  public int spanLength(int m) {
    return 7 * m;
  }

  /** Sees each command as it is put aside for its slot. */
  public void received(int ts, SsCommand command) {}

  /** The commands that wait for a slot at an update, given those in either span. */
  public List<SsCommand> waiting(int ts, List<SsCommand> commands, SsWindow window) {
    return commands;
  }

  /** The ballot of one slot, from the commands in either span. */
  public Ballot ballot(List<SsCommand> commands, SsWindow window) {
    List<SsCommand> heeded = new ArrayList<>();
    boolean bound = false;
    for (SsCommand command : commands) {
      boolean sinceUpdate = command.position() > window.previous();
      boolean inLastM = command.position() > window.lastM();
      boolean current = command.tick() >= window.configTick();
      bound |= sinceUpdate && inLastM && current && !window.owed();
      if (span.holds(sinceUpdate, inLastM)
          && (current || window.owed() || pending == SsChoices.PendingCommands.KEEP)) {
        heeded.add(command);
      }
    }
    return new Ballot(heeded, commands, bound);
  }

  public int combine(int ts, Ballot ballot) {
    return ballot.move(combining, random);
  }

  // How far a slot moves (rules 12 and 14).

  public int stepK(Signalling config, Ballot ballot, int move) {
    return switch (oldK) {
      case DROP -> config.k();
      case PER_COMMAND -> ballot.newest(move).map(SsCommand::k).orElse(config.k());
      case OLDEST -> ballot.permitted().isEmpty() ? config.k() : ballot.permitted().get(0).k();
    };
  }

  public long step(int k, int move) {
    return stepSize.step(k, move, random);
  }

  public boolean skips(Advances before, int ts, long step, int k) {
    return deviationLimit.skips(before, ts, step, k);
  }

  /** What is still made of a step that {@link #skips} holds back. */
  long partOf(Advances before, int ts, long step, int k) {
    long room = DeviationRule.LIMIT - Long.signum(step) * (before.of(ts) - before.average());
    return atLimit == SsChoices.Overstep.SKIP || !deviationLimit.skips(before, ts, step, k)
        ? 0
        : Long.signum(step) * Math.max(0, Math.min(room, Math.abs(step)));
  }

  public Advances move(Advances advances, int ts, long step) {
    return advances.with(ts, ends.after(advances.of(ts), step));
  }

  /** What goes on the air in a sub-frame. */
  public Advances transmit(int tick, Advances advances) {
    return advances;
  }

  // Calls and configurations (rules 13 and 16).

  /** Sees the behaviour of the call before, of which nothing may live on. */
  public void succeed(SsBehaviour previous) {}

  public int activationTick(Signalling config) {
    return config.tick();
  }

  /** The configuration as the UE understands the signalling. */
  public Signalling understand(Signalling signalled) {
    return signalled;
  }

  public Signalling reconfigure(Signalling old, Signalling next) {
    return next;
  }

  boolean makesOldUpdate() {
    return oldUpdate == SsChoices.OldUpdate.MAKE;
  }

  /** The slot that takes over the commands that wait for {@code ts} at a reconfiguration. */
  public int heir(int ts, List<Integer> oldSlots, List<Integer> slots) {
    return ts;
  }

  public Advances initialAdvances(List<Integer> slots) {
    return initial.using(slots);
  }

  public Advances reallocate(Advances old, List<Integer> slots) {
    Advances next = old.using(slots);
    if (newAllocation == SsChoices.NewAllocation.REALIGNS && !slots.equals(old.slots())) {
      return next.map(ts -> old.average());
    }
    for (int ts : slots) {
      if (!old.slots().contains(ts)) {
        next = next.with(ts, newSlotAdvance(old, ts));
      }
    }
    return next;
  }

  private long newSlotAdvance(Advances old, int ts) {
    return switch (newSlot) {
      case AVERAGE -> old.average();
      case FIRST_SLOT -> old.of(old.slots().get(0));
      case INITIAL -> initial.of(ts);
      case REMEMBERED -> old.of(ts);
    };
  }
}
