package io.ulsync.oracle.ss;

/**
 * What one channel carries directly after the midamble for {@code count} ticks.
 *
 * @param symbols one digit per word; each tick takes 16/SF of them, and the string repeats
 */
public record Transmission(int ts, int code, int tick, int count, String symbols) {
  public int end() {
    return tick + count;
  }

  /** About how much memory it takes. */
  public int bytes() {
    return 64 + symbols.length();
  }

  int word(int at, int width, int index) {
    return symbols.charAt(((at - tick) * width + index) % symbols.length()) - '0';
  }
}
