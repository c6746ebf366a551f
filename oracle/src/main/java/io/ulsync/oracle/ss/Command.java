package io.ulsync.oracle.ss;

import java.util.Locale;

/** What an SS symbol asks for. Up increases the timing advance. */
public enum Command {
  DOWN,
  NOTHING,
  UP;

  /** -1, 0 or 1. */
  public int sign() {
    return switch (this) {
      case DOWN -> -1;
      case NOTHING -> 0;
      case UP -> 1;
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
