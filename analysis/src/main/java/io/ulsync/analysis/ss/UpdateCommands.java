package io.ulsync.analysis.ss;

import static io.ulsync.analysis.diagnose.condition.Attribute.ABSENT;

import io.ulsync.analysis.diagnose.checks.MoveCheck;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.Symbol;

/** A summary of the commands that reach one slot between two updates. */
final class UpdateCommands {
  static final UpdateCommands EMPTY = new UpdateCommands();

  /** Kinds of word, beside {@link MoveCheck#UP} and {@link MoveCheck#DOWN}. */
  static final int NOTHING = 4;

  static final int RESERVED = 8;

  /** Where a command can come from, beside bits 0 to 6 for its downlink slot. */
  static final int QPSK = 1 << 7;

  static final int PSK8 = 1 << 8;
  static final int SF1 = 1 << 9;
  static final int LATER_CHANNEL = 1 << 10;

  int kinds;
  int commands;
  int firstTick = Integer.MAX_VALUE;

  // The fields below count only ups and downs. The bits in someFrom are the sources of any of
  // them, and those in allFrom of all of them.
  int steps;
  int someFrom;
  int allFrom = -1;
  int lowestPos = ABSENT;
  int highestPos = ABSENT;
  int lowestIndex = ABSENT;
  int highestIndex = ABSENT;
  int lastTick = ABSENT;

  /** The bits that say where a symbol comes from. */
  static int source(Symbol symbol) {
    return (1 << symbol.slot().ts())
        | (symbol.slot().modulation() == Modulation.PSK8 ? PSK8 : QPSK)
        | (symbol.slot().sf() == 1 ? SF1 : 0)
        | (symbol.slot().codes().get(0) == symbol.code() ? 0 : LATER_CHANNEL);
  }

  void add(int kind, int tick, int pos, int index, int source) {
    kinds |= kind;
    commands++;
    firstTick = Math.min(firstTick, tick);
    if (kind == MoveCheck.UP || kind == MoveCheck.DOWN) {
      lowestPos = steps == 0 ? pos : Math.min(lowestPos, pos);
      lowestIndex = steps == 0 ? index : Math.min(lowestIndex, index);
      highestPos = Math.max(highestPos, pos);
      highestIndex = Math.max(highestIndex, index);
      lastTick = tick;
      someFrom |= source;
      allFrom &= source;
      steps++;
    }
  }

  /** The ways in which the commands may point. */
  int asked() {
    int both = MoveCheck.UP | MoveCheck.DOWN;
    return (kinds & RESERVED) == 0 ? kinds & both : both;
  }
}
