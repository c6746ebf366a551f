package io.ulsync.oracle.ss;

import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.internal.ss.Association;
import io.ulsync.oracle.text.Prose;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the commands of a recorded call put to the test. Nobody chose them, so it may be little. */
public final class CallCoverage {

  private final SsPlan plan;
  private final SsConfig config;

  /** By slot, then by 1 + the sign: the commands given, and the updates that left no choice. */
  private final long[][] given = new long[7][3];

  private final long[][] compulsory = new long[7][3];
  private long unread;
  private boolean slotsDiffered;

  private CallCoverage(SsPlan plan) {
    this.plan = plan;
    config = plan.configs().get(0);
  }

  /** For a plan with one configuration. */
  public static CallCoverage of(SsPlan plan, Declarations declarations) {
    CallCoverage coverage = new CallCoverage(plan);
    coverage.countCommands();
    coverage.countUpdates(new Window(plan, declarations));
    return coverage;
  }

  private void countCommands() {
    Air air = new Air(plan);
    Association association = config.association();
    List<Symbol> symbols = config.symbols();
    for (int pos = 0; pos < symbols.size(); pos++) {
      Symbol symbol = symbols.get(pos);
      Modulation modulation = symbol.slot().modulation();
      List<Optional<Command>> meanings =
          IntStream.range(0, 1 << modulation.bits()).mapToObj(modulation::command).toList();
      for (int tick = 0; tick < plan.ticks(); tick++) {
        Optional<Command> command =
            meanings.get(air.word(symbol.slot(), symbol.code(), symbol.index(), tick));
        if (command.isPresent()) {
          given[association.slot(plan.counterAt(tick), pos)][1 + command.get().sign()]++;
        } else {
          unread++;
        }
      }
    }
  }

  private void countUpdates(Window window) {
    List<Integer> slots = config.uplinkSlots();
    for (int tick = 0; tick < plan.ticks(); tick++) {
      window.advance(tick);
      int forced = 0;
      for (int ts : slots) {
        int moves = window.moves(ts);
        // The advance at tick 0 has nothing to be set against.
        if (tick > 0 && window.updates() && Integer.bitCount(moves) == 1) {
          compulsory[ts][Integer.numberOfTrailingZeros(moves)]++;
          forced |= moves;
        }
      }
      slotsDiffered |= Integer.bitCount(forced) > 1;
    }
  }

  private static long total(long[][] counts, Command command) {
    return Arrays.stream(counts).mapToLong(slot -> slot[1 + command.sign()]).sum();
  }

  private static long steps(long[][] counts) {
    return total(counts, Command.UP) + total(counts, Command.DOWN);
  }

  /** How many updates left a slot no choice but to step. */
  public long compulsorySteps() {
    return steps(compulsory);
  }

  /** Why the call cannot pass, given whether the UE made any step. */
  Optional<ReasonCode> shortfall(boolean stepped) {
    if (steps(given) == 0) {
      return Optional.of(
          total(given, Command.NOTHING) == 0
              ? ReasonCode.NO_COMMAND_READ
              : ReasonCode.ONLY_DO_NOTHING);
    }
    return steps(compulsory) > 0 || stepped
        ? Optional.empty()
        : Optional.of(ReasonCode.NO_COMPULSORY_STEP);
  }

  /** The ups and downs of each slot, and what was not known. */
  String describe(boolean failed) {
    String slots =
        config.uplinkSlots().stream().map(this::describeSlot).collect(Collectors.joining("; "));
    String text = "In " + Prose.count(plan.ticks(), "sub-frame") + ", " + slots + ".";
    if (unread > 0) {
      text +=
          " "
              + Prose.count(unread, "symbol")
              + " could not be read, and may have been any command.";
    }
    return startKnown() ? text : text + " " + unknownStart(failed);
  }

  private String describeSlot(int ts) {
    return "TS%s was given %s and %s"
        .formatted(ts, Prose.count(given[ts][2], "up"), Prose.count(given[ts][0], "down"));
  }

  private String unknownStart(boolean failed) {
    boolean slots = config.uplinkSlots().size() > 1;
    boolean phase = config.m() > 1;
    if (!slots && !phase) {
      return "SFN' is not known, and with one slot and M = 1 nothing depends on it.";
    }
    if (failed) {
      return "SFN' is not known, and no start fits the whole call. The SFN' shown is the one that"
          + " fits best.";
    }
    return "SFN' is not known, and the one shown is a start that fits. That leaves unchecked"
        + " whether the UE takes "
        + (slots ? "the turn of its slots" : "")
        + (slots && phase ? " and " : "")
        + (phase ? "the phase of its updates" : "")
        + " from the true SFN'."
        + (slots && phase
            ? " A wrong start also mixes the slots' commands within a period, which can hide a lost"
                + " or misplaced step. Give SFN' to rule that out."
            : "");
  }

  private boolean startKnown() {
    return !(plan.commands() instanceof RecordedCall call) || call.startKnown();
  }

  /** The ids of the requirements that a UE had to meet in order to pass. */
  public List<String> requirements() {
    if (steps(compulsory) == 0) {
      return List.of();
    }
    Set<Integer> met = new TreeSet<>(List.of(2, 8, 9));
    if (config.k() == 1) {
      met.add(12);
    }
    List<Modulation> modulations =
        config.symbols().stream().map(s -> s.slot().modulation()).distinct().toList();
    if (modulations.size() == 1
        && Arrays.stream(Command.values()).allMatch(c -> total(compulsory, c) > 0)) {
      met.add(modulations.get(0) == Modulation.QPSK ? 27 : 28);
    }
    if (slotsDiffered) {
      // A free start can hide another numbering of the slots, and any offset of SFN'.
      met.addAll(startKnown() ? List.of(16, 17, 22, 23) : List.of(16, 22));
    }
    return met.stream().map(number -> "REQ-SS-" + (number < 10 ? "0" : "") + number).toList();
  }
}
