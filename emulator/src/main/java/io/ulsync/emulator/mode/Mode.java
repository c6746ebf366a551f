package io.ulsync.emulator.mode;

/** One test in one of the modes of %TNEW. A method that refuses changes nothing. */
public interface Mode {
  long tickNanos();

  /** Takes over what a UE still holds from its previous test of this mode. */
  default void succeed(Mode previous) {}

  /** Whether anything is read in each tick, by %TGET. */
  default boolean hasRows() {
    return true;
  }

  /** Refuses if what has been loaded cannot be run. */
  default void checkComplete(int now) {}

  void run(int tick);

  /** The fields of the %TGET line of a tick that has run. */
  String row(int tick);
}
