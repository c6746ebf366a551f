package io.ulsync.drivers.profile;

import io.ulsync.drivers.NoAnswerException;
import io.ulsync.drivers.at.LineChannel;
import io.ulsync.drivers.toml.Section;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * SCPI has no result code, so the error query follows every command. Its answer also shows that the
 * two sides are in step: a late or extra line would arrive in its place.
 */
final class ScpiDialogue implements Dialogue {
  private static final Pattern NO_ERROR =
      Pattern.compile("(?i)\\+?0++\\s*+(,\\s*+(\"[^\"]*+\"|no errors?))?");
  private static final Pattern ERROR = Pattern.compile("[+-]?\\d{1,5}\\s*+(,\\s*+\".*)?");
  private static final int MAX_STRAY_LINES = 100;

  private final LineChannel lines;
  private final Duration timeout;
  private final String errorQuery;
  private final Consumer<String> listener;

  ScpiDialogue(LineChannel lines, Duration timeout, String errorQuery, Consumer<String> listener) {
    this.lines = lines;
    this.timeout = timeout;
    this.errorQuery = errorQuery;
    this.listener = listener;
  }

  @Override
  public void begin(List<String> setUp) throws IOException {
    // Old errors are read out, and a greeting or a reply from an earlier connection is passed over.
    for (int tries = 0; ; tries++) {
      String answer = answer(errorQuery, Duration.ZERO);
      listen(lines.now() + QUIET.toNanos(), () -> false);
      if (NO_ERROR.matcher(answer).matches()) {
        break;
      }
      if (tries == MAX_STRAY_LINES) {
        throw new IOException(
            "The instrument keeps answering "
                + errorQuery
                + " with "
                + Station.quote(answer)
                + ". Check error-query: its answer must be 0 when all is well.");
      }
    }
    for (String command : setUp) {
      send(command);
    }
  }

  @Override
  public List<String> send(String command, Predicate<String> payload, Duration grace)
      throws IOException {
    listen(lines.now(), () -> false);
    if (!command.replaceAll("\"[^\"]*+\"|'[^']*+'", "").contains("?")) {
      lines.send(command, "\n");
      check(command, answer(errorQuery, Duration.ZERO));
      return List.of();
    }
    String answer;
    try {
      answer = answer(command, grace);
    } catch (NoAnswerException silence) {
      // An instrument answers a query that it refuses with silence, and queues the reason.
      String reason = ask(errorQuery, Duration.ZERO);
      if (reason != null && reason.startsWith("-") && ERROR.matcher(reason).matches()) {
        check(command, reason);
      }
      throw silence;
    }
    check(command, answer(errorQuery, Duration.ZERO));
    return List.of(answer);
  }

  private void check(String command, String error) throws IOException {
    if (!NO_ERROR.matcher(error).matches()) {
      throw new IOException(
          ERROR.matcher(error).matches()
              ? "The instrument refused " + command + " with " + Station.quote(error) + "."
              : "After "
                  + command
                  + " the instrument answered "
                  + errorQuery
                  + " with "
                  + Station.quote(error)
                  + ", so its replies are out of step.");
    }
  }

  private String answer(String query, Duration grace) throws IOException {
    String line = ask(query, grace);
    if (line == null) {
      throw new NoAnswerException(
          "The instrument did not answer "
              + query
              + " within "
              + Section.inSeconds(timeout.plus(grace))
              + " s. Check the command, or raise the link's timeout.");
    }
    return line;
  }

  private @Nullable String ask(String query, Duration grace) throws IOException {
    lines.send(query, "\n");
    return lines.next(lines.now() + timeout.plus(grace).toNanos());
  }

  @Override
  public boolean echoes() {
    return false;
  }

  @Override
  public void listen(long deadline, BooleanSupplier enough) throws IOException {
    for (int count = 0; !enough.getAsBoolean(); count++) {
      String line = lines.next(deadline);
      if (line == null) {
        return;
      }
      if (count == MAX_STRAY_LINES) {
        throw new IOException(
            "The instrument keeps sending lines that were not asked for. Switch its streaming off"
                + " in set-up.");
      }
      listener.accept(line);
    }
  }
}
