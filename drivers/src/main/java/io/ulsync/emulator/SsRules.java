package io.ulsync.emulator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * What a conformant UE does with SS (TS 25.221 5A.2.2.3), one decision to a method. A fault
 * overrides one of them. An instance serves one test.
 */
class SsRules {
  static final int SFN_PERIOD = 8192;
  static final int QPSK = 2;
  static final int PSK8 = 3;

  private final StepSize stepSize;
  private final Combining combining;
  private final DeviationLimit deviationLimit;
  private final int latency;
  private final SsChoices.UpdatePhase phase;
  private final SsChoices.ReservedWords reservedWords;
  private final SsChoices.Span span;
  private final SsChoices.PendingCommands pending;
  private final SsChoices.OldK oldK;
  private final SsChoices.OldUpdate oldUpdate;
  private final SsChoices.NewSlot newSlot;
  private final Advances initial;
  private final SplittableRandom random;

  SsRules(UeSettings settings) {
    stepSize = settings.choice(Key.STEP, StepSize.class);
    combining = settings.choice(Key.COMBINING, Combining.class);
    deviationLimit = settings.choice(Key.DEVIATION_LIMIT, DeviationLimit.class);
    latency = settings.number(Key.LATENCY);
    phase = settings.choice(Key.UPDATE_PHASE, SsChoices.UpdatePhase.class);
    reservedWords = settings.choice(Key.RESERVED_WORDS, SsChoices.ReservedWords.class);
    span = settings.choice(Key.SPAN, SsChoices.Span.class);
    pending = settings.choice(Key.PENDING_COMMANDS, SsChoices.PendingCommands.class);
    oldK = settings.choice(Key.OLD_K, SsChoices.OldK.class);
    oldUpdate = settings.choice(Key.OLD_UPDATE, SsChoices.OldUpdate.class);
    newSlot = settings.choice(Key.NEW_SLOT, SsChoices.NewSlot.class);
    initial =
        Advances.initial(settings.chips(Key.INITIAL_ADVANCE), settings.chips(Key.SLOT_SPREAD));
    random = new SplittableRandom(settings.number(Key.SEED));
  }

  // Which symbols are SS, and how they are numbered (rules 2 and 3).

  int channelCount(Cctrch cctrch) {
    return Math.min(cctrch.nss() + 1, cctrch.nrm());
  }

  List<Integer> ssCodes(Cctrch cctrch) {
    return cctrch.codes().stream().limit(channelCount(cctrch)).toList();
  }

  int symbolsPerChannel(Cctrch cctrch) {
    return cctrch.ss() == 2 ? 16 / cctrch.sf() : cctrch.ss();
  }

  Comparator<SsSymbol> symbolOrder() {
    return Comparator.comparingInt(SsSymbol::ts)
        .thenComparingInt(SsSymbol::code)
        .thenComparingInt(SsSymbol::index);
  }

  /** The SS symbols of a sub-frame, indexed by SSpos. */
  List<SsSymbol> symbols(List<Cctrch> downlink) {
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
  List<Integer> numberedSlots(SsConfig config) {
    return config.slots();
  }

  // Which slot a symbol controls (rule 4).

  /** SFN' as the equation uses it. */
  int sfn(int start, int tick, SsConfig config) {
    return (start + tick) % SFN_PERIOD;
  }

  int ssPos(List<SsSymbol> symbols, int index) {
    return index;
  }

  int ulPos(int sfn, int symbols, int ssPos, int slots) {
    int x = sfn * symbols + ssPos;
    return (x + x / slots) % slots;
  }

  // What a symbol means (rules 5 and 6).

  int command(SsSymbol symbol, int word) {
    return decode(symbol.cctrch().bits(), word);
  }

  int decode(int bits, int word) {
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
  static int word(int bits, int move) {
    return switch (move) {
      case SsCommand.UP -> bits == QPSK ? 0b11 : 0b110;
      case SsCommand.NOTHING -> bits == QPSK ? 0b01 : 0b011;
      default -> 0;
    };
  }

  // When the timing changes, and on which commands (rules 7 to 11).

  boolean updateDue(int start, int tick, SsConfig config) {
    int count =
        phase == SsChoices.UpdatePhase.SFN ? (start + tick) % SFN_PERIOD : tick - config.tick();
    return count % config.m() == 0;
  }

  int position(int tick, int ts) {
    return 7 * tick + ts;
  }

  int latency() {
    return latency;
  }

  int spanLength(int m) {
    return 7 * m;
  }

  /** The ballot of one slot, from the commands in either span. */
  Ballot ballot(List<SsCommand> commands, SsWindow window) {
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

  int combine(int ts, Ballot ballot) {
    return combining.move(ballot, random);
  }

  // How far a slot moves (rules 12 and 14).

  int stepK(SsConfig config, Ballot ballot, int move) {
    return switch (oldK) {
      case DROP -> config.k();
      case PER_COMMAND -> ballot.newest(move).map(SsCommand::k).orElse(config.k());
      case OLDEST -> ballot.permitted().isEmpty() ? config.k() : ballot.permitted().get(0).k();
    };
  }

  long step(int k, int move) {
    return stepSize.step(k, move, random);
  }

  boolean skips(Advances before, int ts, long step, int k) {
    return deviationLimit.skips(before, ts, step, k);
  }

  Advances move(Advances advances, int ts, long step) {
    return advances.moved(ts, step);
  }

  /** What goes on the air in a sub-frame. */
  Advances transmit(int tick, Advances advances) {
    return advances;
  }

  // Configurations (rule 13).

  int activationTick(SsConfig config) {
    return config.tick();
  }

  /** The configuration as the UE understands the signalling. */
  SsConfig understand(SsConfig signalled) {
    return signalled;
  }

  SsConfig reconfigure(SsConfig old, SsConfig next) {
    return next;
  }

  boolean makesOldUpdate() {
    return oldUpdate == SsChoices.OldUpdate.MAKE;
  }

  /** The slot that takes over the commands that wait for {@code ts} at a reconfiguration. */
  int heir(int ts, List<Integer> oldSlots, List<Integer> slots) {
    return ts;
  }

  Advances initialAdvances(List<Integer> slots) {
    return initial.using(slots);
  }

  Advances reallocate(Advances old, List<Integer> slots) {
    Advances next = old.using(slots);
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
