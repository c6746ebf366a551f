package io.ulsync.drivers.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * The ticks {@code from} up to {@code to} of a plan, which are loaded together.
 *
 * @param fits whether the device's line is long enough for a request
 */
public record Round(int from, int to, Predicate<Request> fits) {
  /** Makes the request that sends a pattern for {@code count} ticks. */
  public interface Line {
    Request of(int tick, int count, String text);
  }

  public boolean covers(int tick) {
    return tick >= from && tick < to;
  }

  /**
   * A repeating pattern of {@code width} characters a tick. It is sent once if it fits on a line,
   * and written out over several lines if not.
   */
  public List<Request> pattern(int tick, int count, String text, int width, Line line) {
    Request whole = line.of(tick, count, text);
    if (text.length() == width || fits.test(whole)) {
      return List.of(whole);
    }
    // The most ticks that fit on a line, tried with the longest numbers that a line can have.
    int most = 1;
    for (int tooMany = text.length() / width; tooMany - most > 1; ) {
      int middle = (most + tooMany) / 2;
      if (fits.test(line.of(tick + count, middle, text.substring(0, middle * width)))) {
        most = middle;
      } else {
        tooMany = middle;
      }
    }
    String twice = text + text;
    List<Request> lines = new ArrayList<>();
    for (int done = 0; done < count; done += most) {
      int part = Math.min(most, count - done);
      int first = done % (text.length() / width) * width;
      lines.add(line.of(tick + done, part, twice.substring(first, first + part * width)));
    }
    return lines;
  }
}
