package io.ulsync.oracle.internal.ss;

/** A set of moves as the bits of an int, so that judging allocates nothing. */
public final class MoveBits {
  public static final int DOWN = 1;
  public static final int STILL = 2;
  public static final int UP = 4;
  public static final int ANY = 7;

  private MoveBits() {}

  /** The bit of a move: -1 for down, 0 for none and 1 for up. */
  public static int of(int sign) {
    return 1 << (sign + 1);
  }
}
