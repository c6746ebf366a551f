package io.ulsync.analysis.diagnose.checks;

import static io.ulsync.analysis.diagnose.condition.Attribute.ABSENT;

import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.Symbol;

/** A summary of the commands that reach one slot between two updates. */
final class Period {
  static final Period EMPTY = new Period();

  /** Kinds of word, beside {@link Check#UP} and {@link Check#DOWN}. */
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

  // The rest is of the ups and downs alone.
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
    if (kind == Check.UP || kind == Check.DOWN) {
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
    int both = Check.UP | Check.DOWN;
    return (kinds & RESERVED) == 0 ? kinds & both : both;
  }
}
