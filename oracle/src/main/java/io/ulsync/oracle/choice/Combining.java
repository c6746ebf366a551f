package io.ulsync.oracle.choice;

/** How a UE makes one move out of the commands of an update (rule SS-11). */
public enum Combining {
  /** Not stated: it may follow any one of them. */
  ANY,
  /** The sign of the ups less the downs. */
  SUM,
  NEWEST,
  OLDEST,
  /** The most frequent command; still on a tie. */
  MAJORITY,
  /** Still unless all agree. */
  UNANIMOUS,
  /** Up if any says so; otherwise the newest. */
  PREFER_UP,
  /** Down if any says so; otherwise the newest. */
  PREFER_DOWN,
  /** Still whenever the rules allow it, which comes to the same as {@link #UNANIMOUS}. */
  PREFER_STILL
}
