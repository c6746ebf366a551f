package io.ulsync.drivers.at;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The prompt of a device whose AT commands run in a shell. It has no line end, so it stands before
 * whatever comes next. It is learned rather than guessed, since a payload may look like one.
 */
final class Prompt {
  private static final Pattern SHOWN =
      Pattern.compile("(.{0,60}?[$#>])(?: *+\\1){0,8} *+(?:AT|ATQ0|ATV1|OK|ERROR|0)?");

  private @Nullable Pattern known;

  /** Takes a line that came in answer to a command without a payload. */
  void learn(String line) {
    Matcher shown = SHOWN.matcher(line);
    if (shown.matches()) {
      // A prompt may count the commands, or show the time.
      known =
          Pattern.compile(
              Arrays.stream(shown.group(1).split("\\d+", -1))
                  .map(Pattern::quote)
                  .collect(Collectors.joining("\\d++", "(?:", " *+){1,9}")));
    }
  }

  void forget() {
    known = null;
  }

  String strip(String line) {
    Matcher prompt = known == null ? null : known.matcher(line);
    return prompt != null && prompt.lookingAt() ? line.substring(prompt.end()) : line;
  }
}
