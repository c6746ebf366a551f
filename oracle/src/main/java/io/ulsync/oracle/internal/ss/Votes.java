package io.ulsync.oracle.internal.ss;

import io.ulsync.oracle.choice.Combining;
import java.util.Arrays;

/**
 * Counts the commands of each position, for a UE whose way of combining them is declared (rule 11).
 * Moves are the bits of {@link MoveBits}.
 */
public final class Votes {
  private final Combining combining;
  private final Count[] ring;
  private final Count heeded = new Count();

  /** Some commands for one slot. {@code free} counts the words that may be taken as anything. */
  private static final class Count {
    int ups;
    int downs;
    int stills;
    int free;
    int oldest;
    int newest;

    void clear() {
      ups = 0;
      downs = 0;
      stills = 0;
      free = 0;
      oldest = 0;
      newest = 0;
    }

    void append(int moves) {
      switch (moves) {
        case MoveBits.UP -> ups++;
        case MoveBits.DOWN -> downs++;
        case MoveBits.STILL -> stills++;
        default -> free++;
      }
      oldest = oldest == 0 ? moves : oldest;
      newest = moves;
    }

    void prepend(Count earlier) {
      ups += earlier.ups;
      downs += earlier.downs;
      stills += earlier.stills;
      free += earlier.free;
      oldest = earlier.oldest == 0 ? oldest : earlier.oldest;
      newest = newest == 0 ? earlier.newest : newest;
    }
  }

  /** It remembers the latest {@code positions} positions. */
  public Votes(Combining combining, int positions) {
    ring = new Count[positions * 6];
    this.combining = combining;
    Arrays.setAll(ring, unused -> new Count());
  }

  private Count at(int position, int ts) {
    return ring[position % (ring.length / 6) * 6 + ts - 1];
  }

  public void clear(int position) {
    for (int ts = 1; ts <= 6; ts++) {
      at(position, ts).clear();
    }
  }

  /** Takes the symbols of a position in the order of SSpos. */
  public void add(int position, int ts, int moves) {
    at(position, ts).append(moves);
  }

  /**
   * The moves of a UE that heeds every position after {@code binding} up to {@code end}, and may
   * look further back from there, as far as the one after {@code optional}.
   */
  public int moves(int ts, int optional, int binding, int end) {
    heeded.clear();
    int moves = 0;
    for (int position = end; position > optional && position >= 0; position--) {
      heeded.prepend(at(position, ts));
      if (position <= binding + 1) {
        moves |= outcomes();
      }
    }
    return moves;
  }

  /** Each way of combining is monotonic, so the free words need only be tried all alike. */
  private int outcomes() {
    Count c = heeded;
    int moves =
        outcome(c.ups + c.free, c.downs, c.stills, MoveBits.UP)
            | outcome(c.ups, c.downs + c.free, c.stills, MoveBits.DOWN)
            | outcome(c.ups, c.downs, c.stills + c.free, MoveBits.STILL);
    return (moves & MoveBits.UP) != 0 && (moves & MoveBits.DOWN) != 0 ? MoveBits.ANY : moves;
  }

  private int outcome(int ups, int downs, int stills, int freeAs) {
    int lead = MoveBits.of(Integer.signum(ups - downs));
    int most = Math.max(ups, downs);
    int newest = heeded.newest == MoveBits.ANY ? freeAs : heeded.newest;
    return switch (combining) {
      case ANY -> MoveBits.ANY;
      case SUM -> lead;
      case NEWEST -> newest;
      case OLDEST -> heeded.oldest == MoveBits.ANY ? freeAs : heeded.oldest;
      case MAJORITY -> most > stills ? lead : MoveBits.STILL;
      case UNANIMOUS, PREFER_STILL -> most == ups + downs + stills ? lead : MoveBits.STILL;
      case PREFER_UP -> ups > 0 ? MoveBits.UP : newest;
      case PREFER_DOWN -> downs > 0 ? MoveBits.DOWN : newest;
    };
  }
}
