package io.ulsync.emulator.mode;

import java.util.Collection;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The digits that one channel carries over time. A later line overrides an earlier one. */
public final class Timeline {
  public static final int UNSET = -1;

  /** The part of a line that still holds: its digits repeat from the tick {@code origin}. */
  public record Piece(int from, int to, int origin, String digits) {}

  private final NavigableMap<Integer, Piece> pieces = new TreeMap<>();

  public void put(int from, int to, String digits) {
    cutAt(from);
    cutAt(to);
    pieces.subMap(from, to).clear();
    pieces.put(from, new Piece(from, to, from, digits));
  }

  /** Keeps a long closed-loop test from holding every line that it was ever sent. */
  public void forgetBefore(int tick) {
    cutAt(tick);
    pieces.headMap(tick).clear();
  }

  public Collection<Piece> pieces() {
    return pieces.values();
  }

  /** The digit at {@code index} of the {@code perTick} that a tick takes, or {@link #UNSET}. */
  public int digit(int tick, int perTick, int index) {
    Map.Entry<Integer, Piece> entry = pieces.floorEntry(tick);
    if (entry == null || entry.getValue().to() <= tick) {
      return UNSET;
    }
    Piece piece = entry.getValue();
    int offset = (tick - piece.origin()) * perTick + index;
    return piece.digits().charAt(offset % piece.digits().length()) - '0';
  }

  private void cutAt(int tick) {
    Map.Entry<Integer, Piece> entry = pieces.lowerEntry(tick);
    if (entry != null && entry.getValue().to() > tick) {
      Piece piece = entry.getValue();
      pieces.put(piece.from(), new Piece(piece.from(), tick, piece.origin(), piece.digits()));
      pieces.put(tick, new Piece(tick, piece.to(), piece.origin(), piece.digits()));
    }
  }
}
