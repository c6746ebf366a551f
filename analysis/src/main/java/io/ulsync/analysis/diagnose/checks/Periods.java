package io.ulsync.analysis.diagnose.checks;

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
 * describes an update: what it may do is the oracle's to say.
 */
final class Periods {
  private static final int SLOTS = 7;
  private static final int[] QPSK = kinds(Modulation.QPSK);
  private static final int[] PSK8 = kinds(Modulation.PSK8);

  /** For each tick, how many updates lie before it. */
  private final int[] before;

  private final @Nullable Period[] periods;
  private final int[] kinds;

  Periods(SsPlan plan, List<Stage> stages, Declarations declarations) {
    before = new int[plan.ticks() + 1];
    RecordedCall recorded = plan.recorded();
    int phase = recorded == null ? 0 : -recorded.countOffset();
    for (Stage stage : stages) {
      boolean restarts =
          stage.previous != null
              && (declarations.fromActivation() || stage.previous.config.m() != stage.config.m());
      phase = restarts ? stage.config.tick() : phase;
      for (int tick = stage.config.tick(); tick < stage.end; tick++) {
        int count =
            switch (declarations.updatePhase()) {
              case SFN -> plan.counterAt(tick);
              case ACTIVATION, M_CHANGE, ANY -> tick - phase;
            };
        before[tick + 1] = before[tick] + (count % stage.config.m() == 0 ? 1 : 0);
      }
    }
    kinds = new int[before[plan.ticks()] + 1];
    periods = new Period[kinds.length * SLOTS];
    Air air = new Air(plan);
    stages.forEach(stage -> receive(plan, air, stage, declarations.latency()));
  }

  private static int[] kinds(Modulation modulation) {
    return IntStream.range(0, 1 << modulation.bits())
        .map(word -> modulation.command(word).map(Periods::kind).orElse(Period.RESERVED))
        .toArray();
  }

  private static int kind(Command command) {
    return switch (command) {
      case UP -> Check.UP;
      case DOWN -> Check.DOWN;
      case NOTHING -> Period.NOTHING;
    };
  }

  private void receive(SsPlan plan, Air air, Stage stage, int latency) {
    int[] sources = stage.symbols.stream().mapToInt(Period::source).toArray();
    for (int tick = stage.config.tick(); tick < stage.end; tick++) {
      List<Integer> slots = stage.controlledSlots(plan.counterAt(tick));
      for (int pos = 0; pos < sources.length; pos++) {
        Symbol symbol = stage.symbols.get(pos);
        int usable = tick + (symbol.slot().ts() + latency + SLOTS - 1) / SLOTS;
        int update = before[Math.min(usable, plan.ticks())];
        int word = air.word(symbol.slot(), symbol.code(), symbol.index(), tick);
        int kind = ((sources[pos] & Period.PSK8) == 0 ? QPSK : PSK8)[word];
        int cell = update * SLOTS + slots.get(pos);
        Period period = periods[cell];
        if (period == null) {
          period = new Period();
          periods[cell] = period;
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

  Period of(int update, int ts) {
    Period period = update < 0 || update >= kinds.length ? null : periods[update * SLOTS + ts];
    return period == null ? Period.EMPTY : period;
  }

  /** The kinds of word that any slot got for an update. */
  int kinds(int update) {
    return update < 0 || update >= kinds.length ? 0 : kinds[update];
  }
}
