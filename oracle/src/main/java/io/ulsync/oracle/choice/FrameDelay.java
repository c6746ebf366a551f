package io.ulsync.oracle.choice;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Frames from a command until it shows in the timing. The UE does not move before {@code least},
 * and has made the whole move by {@code most}.
 */
public record FrameDelay(int least, int most) {
  /** The longest delay of a TAB that can be judged. */
  public static final int LONGEST_TAB = 16;

  /** The longest delay of a FACH message that can be judged: one second. */
  public static final int LONGEST_FACH = 100;

  private static final Pattern TEXT = Pattern.compile("(\\d{1,3})(?:\\.\\.(\\d{1,3}))?");

  public static FrameDelay of(int frames) {
    return new FrameDelay(frames, frames);
  }

  /** Reads "8" or "6..12". Empty for any other text, or a delay outside 1 to {@code longest}. */
  public static Optional<FrameDelay> parse(String text, int longest) {
    return Optional.of(TEXT.matcher(text))
        .filter(Matcher::matches)
        .map(
            found ->
                new FrameDelay(
                    Integer.parseInt(found.group(1)),
                    Integer.parseInt(Objects.requireNonNullElse(found.group(2), found.group(1)))))
        .filter(delay -> delay.least >= 1 && delay.least <= delay.most && delay.most <= longest);
  }

  @Override
  public String toString() {
    return least == most ? Integer.toString(most) : least + ".." + most;
  }
}
