package io.ulsync.drivers.profile;

import io.ulsync.drivers.NoAnswerException;
import io.ulsync.drivers.at.LineChannel;
import io.ulsync.drivers.toml.Section;
import io.ulsync.oracle.text.Prose;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * SCPI has no result code, so the error query follows every command. Its answer also shows that the
 * two sides are in step: a late or extra line would arrive in its place.
 */
final class ScpiDialogue implements Dialogue {
  private static final int MAX_STRAY_LINES = 100;

  private final LineChannel lines;
  private final Duration timeout;
  private final String errorQuery;
  private final Consumer<String> listener;
  private boolean interrupted;

  ScpiDialogue(LineChannel lines, Duration timeout, String errorQuery, Consumer<String> listener) {
    this.lines = lines;
    this.timeout = timeout;
    this.errorQuery = errorQuery;
    this.listener = listener;
  }

  /**
   * The set-up goes first and unchecked, since it may be what makes the error queue work. An error
   * after that may be an old one, so the set-up is then sent again, checked.
   */
  @Override
  public void begin(List<String> setUp) throws IOException {
    boolean answered = true;
    for (String command : setUp) {
      if (isQuery(command)) {
        pause();
        answered &= ask(command, Duration.ZERO) != null;
      } else {
        lines.send(command, "\n");
      }
    }
    if (!emptyTheQueue(timeout.multipliedBy(setUp.size())) || !answered) {
      for (String command : setUp) {
        send(command);
      }
    }
    lines.started();
  }

  /** Says whether it was empty already. */
  private boolean emptyTheQueue(Duration grace) throws IOException {
    for (int tries = 0; ; tries++) {
      String answer = error(tries == 0 ? grace : Duration.ZERO);
      pause();
      if (ScpiReplies.isNoError(answer)) {
        return tries == 0;
      }
      if (tries == MAX_STRAY_LINES) {
        throw new IOException(
            String.format(
                "The instrument keeps answering %s with %s. Check error-query: its answer must be 0"
                    + " when all is well.",
                errorQuery, Prose.quote(answer)));
      }
    }
  }

  /** Passes over a greeting, or a reply from an earlier connection. */
  private void pause() throws IOException {
    listen(lines.now() + QUIET.toNanos(), () -> false);
  }

  private static boolean isQuery(String command) {
    return command.replaceAll("\"[^\"]*+\"|'[^']*+'", "").contains("?");
  }

  @Override
  public List<String> send(String command, Predicate<String> payload, Duration grace)
      throws IOException {
    // The answer that an interrupt has left on its way would be taken for this command's.
    if (interrupted) {
      interrupted = false;
      lines.next(lines.now() + timeout.toNanos());
    }
    listen(lines.now(), () -> false);
    if (!isQuery(command)) {
      lines.send(command, "\n");
      check(command, error(Duration.ZERO));
      return List.of();
    }
    String answer;
    try {
      answer = answer(command, grace);
    } catch (NoAnswerException silence) {
      // An instrument answers a query that it refuses with silence, and queues the reason. A late
      // answer can look like one, but then the queue's own answer follows it.
      String queued = ask(errorQuery, Duration.ZERO);
      String reason = queued == null ? "" : withoutHeader(errorQuery, queued);
      if (ScpiReplies.isError(reason) && lines.next(lines.now() + timeout.toNanos() / 3) == null) {
        check(command, reason);
      }
      throw silence;
    }
    check(command, error(Duration.ZERO));
    // The header would pass for the start of the maker's name.
    return List.of(command.equals("*IDN?") ? withoutHeader(command, answer) : answer);
  }

  @Override
  public String withoutHeader(String question, String line) {
    return ScpiReplies.withoutHeader(question, line);
  }

  private String error(Duration grace) throws IOException {
    return withoutHeader(errorQuery, answer(errorQuery, grace));
  }

  private void check(String command, String error) throws IOException {
    if (ScpiReplies.isError(error)) {
      throw new IOException(
          "The instrument refused " + command + " with " + Prose.quote(error) + ".");
    }
    if (!ScpiReplies.isNoError(error)) {
      throw new IOException(
          "After %s the instrument answered %s with %s, so its replies are out of step."
              .formatted(command, errorQuery, Prose.quote(error)));
    }
  }

  private String answer(String query, Duration grace) throws IOException {
    String line = ask(query, grace);
    if (line == null) {
      String heard = lines.heard();
      String what =
          heard.isEmpty() ? "did not answer" : "sent '" + heard + "', but no whole answer to";
      String advice =
          lines.adviceOnStarting().orElse("Check the command, or raise the link's timeout.");
      throw new NoAnswerException(
          "The instrument %s %s within %s s. %s"
              .formatted(
                  what, query, Section.inSeconds(lines.patience(timeout).plus(grace)), advice));
    }
    lines.forget();
    return line;
  }

  private @Nullable String ask(String query, Duration grace) throws IOException {
    lines.send(query, "\n");
    try {
      return lines.next(lines.now() + lines.patience(timeout).plus(grace).toNanos());
    } catch (CancellationException e) {
      interrupted = true;
      throw e;
    }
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
