package io.ulsync.oracle;

/** The cell's side of a closed-loop plan, which is run in rounds. */
public interface ClosedLoop {
  /** The longest closed-loop plan. */
  int MAX_TICKS = 10_000;

  PathDelay path();

  /** The column with the advance that the cell watches. */
  int column();

  /** The tick after the last of the round that begins at {@code from}. */
  int roundEnd(int from);

  /**
   * The plan with the commands of the round at {@code from} added, given how late the UE was just
   * before it.
   */
  Plan respond(int from, Chips late);
}
