package io.ulsync.emulator.mode;

/** One test in one of the modes of %TNEW. A method that refuses changes nothing. */
public interface Mode {
  long tickNanos();

  /** Takes a set-up command of this mode, after {@code now} ticks have run. */
  void setUp(String command, Parameters parameters, int now);

  /** Refuses if what has been loaded cannot be run. */
  default void checkComplete(int now) {}

  void run(int tick);

  /** The fields of the %TGET line of a tick that has run. */
  String row(int tick);
}
