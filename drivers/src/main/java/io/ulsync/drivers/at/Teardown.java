package io.ulsync.drivers.at;

import io.ulsync.drivers.NoAnswerException;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;

/** Sends a bench's last commands, also when an interrupt has come or comes meanwhile. */
public final class Teardown {
  /** No command is begun later than this after the first. */
  private static final Duration LIMIT = Duration.ofSeconds(30);

  /** Sends one command, and waits for its answer. */
  @FunctionalInterface
  public interface Sender {
    void send(String command) throws IOException;
  }

  private Teardown() {}

  /** A refused command does not keep the next from being sent; silence does. */
  public static void send(
      List<String> commands, Sender sender, LineChannel lines, Consumer<String> problems) {
    long deadline = lines.now() + LIMIT.toNanos();
    lines.ignoreInterrupts();
    for (String command : commands) {
      try {
        sender.send(command);
      } catch (NoAnswerException e) {
        problems.accept("Teardown was cut short: " + e.getMessage());
        return;
      } catch (IOException e) {
        problems.accept("Teardown: " + e.getMessage());
      }
      if (lines.now() - deadline >= 0) {
        problems.accept("Teardown was cut short after " + LIMIT.toSeconds() + " s.");
        return;
      }
    }
  }
}
