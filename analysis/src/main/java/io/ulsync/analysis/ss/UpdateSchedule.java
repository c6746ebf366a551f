package io.ulsync.analysis.ss;

import io.ulsync.analysis.diagnose.checks.MoveCheck;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.ss.Air;
import io.ulsync.oracle.ss.Command;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.RecordedCall;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.ss.Symbol;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The updates of an SS plan, each with the commands that came since the one before. This only
 * describes the updates. The oracle says which moves are permitted.
 */
final class UpdateSchedule {
  private static final int SLOTS = 7;
  private static final int[] QPSK = kinds(Modulation.QPSK);
  private static final int[] PSK8 = kinds(Modulation.PSK8);

  /** For each tick, how many updates lie before it. */
  private final int[] before;

  private final @Nullable UpdateCommands[] commands;
  private final int[] kinds;

  UpdateSchedule(SsPlan plan, List<ActiveConfig> configs, Declarations declarations) {
    before = new int[plan.ticks() + 1];
    RecordedCall recorded = plan.recorded();
    int phase = recorded == null ? 0 : -recorded.countOffset();
    for (ActiveConfig active : configs) {
      boolean restarts =
          active.previous != null
              && (declarations.fromActivation() || active.previous.config.m() != active.config.m());
      phase = restarts ? active.config.tick() : phase;
      for (int tick = active.config.tick(); tick < active.end; tick++) {
        int count =
            switch (declarations.updatePhase()) {
              case SFN -> plan.counterAt(tick);
              case ACTIVATION, M_CHANGE, ANY -> tick - phase;
            };
        before[tick + 1] = before[tick] + (count % active.config.m() == 0 ? 1 : 0);
      }
    }
    kinds = new int[before[plan.ticks()] + 1];
    commands = new UpdateCommands[kinds.length * SLOTS];
    Air air = new Air(plan);
    configs.forEach(active -> receive(plan, air, active, declarations.latency()));
  }

  private static int[] kinds(Modulation modulation) {
    return IntStream.range(0, 1 << modulation.bits())
        .map(
            word ->
                modulation.command(word).map(UpdateSchedule::kind).orElse(UpdateCommands.RESERVED))
        .toArray();
  }

  private static int kind(Command command) {
    return switch (command) {
      case UP -> MoveCheck.UP;
      case DOWN -> MoveCheck.DOWN;
      case NOTHING -> UpdateCommands.NOTHING;
    };
  }

  private void receive(SsPlan plan, Air air, ActiveConfig active, int latency) {
    int[] sources = active.symbols.stream().mapToInt(UpdateCommands::source).toArray();
    for (int tick = active.config.tick(); tick < active.end; tick++) {
      List<Integer> slots = active.controlledSlots(plan.counterAt(tick));
      for (int pos = 0; pos < sources.length; pos++) {
        Symbol symbol = active.symbols.get(pos);
        int usable = tick + (symbol.slot().ts() + latency + SLOTS - 1) / SLOTS;
        int update = before[Math.min(usable, plan.ticks())];
        int word = air.word(symbol.slot(), symbol.code(), symbol.index(), tick);
        int kind = ((sources[pos] & UpdateCommands.PSK8) == 0 ? QPSK : PSK8)[word];
        int cell = update * SLOTS + slots.get(pos);
        UpdateCommands period = commands[cell];
        if (period == null) {
          period = new UpdateCommands();
          commands[cell] = period;
        }
        period.add(kind, tick, pos, symbol.index(), sources[pos]);
        kinds[update] |= kind;
      }
    }
  }

  boolean due(int tick) {
    return before[tick + 1] > before[tick];
  }

  /** The number of the latest update up to this tick; -1 before the first. */
  int latest(int tick) {
    return before[tick + 1] - 1;
  }

  UpdateCommands of(int update, int ts) {
    UpdateCommands period =
        update < 0 || update >= kinds.length ? null : commands[update * SLOTS + ts];
    return period == null ? UpdateCommands.EMPTY : period;
  }

  /** The kinds of word that any slot got for an update. */
  int kinds(int update) {
    return update < 0 || update >= kinds.length ? 0 : kinds[update];
  }
}
