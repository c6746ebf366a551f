package io.ulsync.analysis.doctor;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The text of docs/test-interface.md, which the build ships beside this class. */
final class InterfacePage {
  static final String NAME = "docs/test-interface.md";

  private static final String TEXT = read();

  // A sentence also ends with its paragraph or its item of a list.
  private static final Pattern BOUNDARY = Pattern.compile("(?<=\\.)\\s+(?:- )?|\\n\\n(?:- )?");

  private InterfacePage() {}

  private static String read() {
    try (InputStream page = InterfacePage.class.getResourceAsStream("test-interface.md")) {
      byte[] bytes = Objects.requireNonNull(page, "The build lacks " + NAME).readAllBytes();
      return new String(bytes, StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The one sentence that has these words, or the whole line of a table, heading or listing. */
  static Clause find(String words) {
    String anySpacing =
        Arrays.stream(words.split(" ", -1)).map(Pattern::quote).collect(Collectors.joining("\\s+"));
    List<MatchResult> found = Pattern.compile(anySpacing).matcher(TEXT).results().toList();
    if (found.size() != 1) {
      throw new IllegalStateException(NAME + " must say this just once: " + words);
    }
    int at = found.get(0).start();
    int from = TEXT.lastIndexOf('\n', at) + 1;
    int to = TEXT.indexOf('\n', at);
    if ("|#%".indexOf(TEXT.charAt(from)) < 0) {
      for (MatchResult boundary : BOUNDARY.matcher(TEXT).results().toList()) {
        if (boundary.end() > at) {
          to = boundary.start();
          break;
        }
        from = boundary.end();
      }
    }
    return new Clause(
        1 + (int) TEXT.substring(0, from).chars().filter(c -> c == '\n').count(),
        TEXT.substring(from, to).replaceAll("\\s+", " "));
  }
}
