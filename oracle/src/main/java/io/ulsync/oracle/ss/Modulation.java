package io.ulsync.oracle.ss;

import java.util.Arrays;
import java.util.Optional;

/**
 * The modulation of a downlink channel, with its SS coding (tables 8D and 8E). A word is a symbol's
 * bits read as a number.
 */
public enum Modulation {
  QPSK("QPSK", 2, 0b11, 0b01),
  PSK8("8PSK", 3, 0b110, 0b011);

  private final String label;
  private final int bits;
  private final int up;
  private final int nothing;

  Modulation(String label, int bits, int up, int nothing) {
    this.label = label;
    this.bits = bits;
    this.up = up;
    this.nothing = nothing;
  }

  public int bits() {
    return bits;
  }

  public int word(Command command) {
    return switch (command) {
      case DOWN -> 0;
      case NOTHING -> nothing;
      case UP -> up;
    };
  }

  /** Empty for a reserved word. */
  public Optional<Command> command(int word) {
    return Arrays.stream(Command.values()).filter(command -> word(command) == word).findFirst();
  }

  /** A word as its bits, such as {@code 011}. */
  public String spell(int word) {
    return Integer.toBinaryString(word | (1 << bits)).substring(1);
  }

  @Override
  public String toString() {
    return label;
  }
}
