package io.ulsync.emulator.ss;

/**
 * The positions that one update looks at (SS rule 10). Each span excludes its start.
 *
 * @param end the last position of both spans
 * @param lastM the start of the span of the last 7M positions
 * @param previous the start of the span since the previous update
 * @param configTick the tick at which the current configuration began
 * @param owed whether this is the old M's update, whose commands are all optional (rule 13)
 */
public record SsWindow(int end, int lastM, int previous, int configTick, boolean owed) {
  public int start() {
    return Math.min(lastM, previous);
  }
}
