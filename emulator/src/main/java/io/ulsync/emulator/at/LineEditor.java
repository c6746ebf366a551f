package io.ulsync.emulator.at;

import org.jspecify.annotations.Nullable;

/** Gathers typed characters into command lines (V.250 5.2), in a buffer of bounded size. */
final class LineEditor {
  private static final char BACKSPACE = 8;
  private static final char DELETE = 127;

  /** A line from its "AT" up to its CR. Of one that is too long, only the start is kept. */
  record Line(String text, boolean tooLong) {}

  private final int limit;
  private final StringBuilder kept = new StringBuilder();
  private long length;

  LineEditor(int limit) {
    this.limit = limit;
  }

  /** Takes a character, and returns the line that it completes, if any. */
  @Nullable Line type(char c) {
    if (c == '\r') {
      Line line = length < 2 ? null : new Line(kept.toString(), length > limit);
      clear();
      return line;
    }
    if (c == BACKSPACE || c == DELETE) {
      // Many terminals send DEL for the backspace key.
      length = Math.max(0, length - 1);
      kept.setLength((int) Math.min(length, limit));
    } else if (length >= 2 || (length == 1 && (c == 'T' || c == 't'))) {
      append(c);
    } else {
      // What comes before the prefix is ignored, such as the LF of a terminal that sends CR LF.
      clear();
      if (c == 'A' || c == 'a') {
        append(c);
      }
    }
    return null;
  }

  void clear() {
    kept.setLength(0);
    length = 0;
  }

  private void append(char c) {
    if (++length <= limit) {
      kept.append(c);
    }
  }
}
