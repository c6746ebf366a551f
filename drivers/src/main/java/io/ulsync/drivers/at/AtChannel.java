package io.ulsync.drivers.at;

import io.ulsync.drivers.NoAnswerException;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** V.250 commands: echo, unsolicited lines, result codes and deadlines. */
public final class AtChannel {
  private static final int MAX_LINES = 2048;
  private static final int WAKE_TRIES = 3;
  private static final int SHORT_LINE = 80;

  private final LineChannel lines;
  private final Duration timeout;
  private final Consumer<String> listener;

  /**
   * {@code listener} sees every line that arrives, so that it can pick out the unsolicited ones.
   */
  public AtChannel(LineChannel lines, Duration timeout, Consumer<String> listener) {
    this.lines = lines;
    this.timeout = timeout;
    this.listener = listener;
  }

  public long now() {
    return lines.now();
  }

  public Duration timeout() {
    return timeout;
  }

  public Reply command(String command) throws IOException {
    return command(command, line -> false);
  }

  /**
   * Sends a command. Each {@code payload} line restarts the time-out, so a long reply fits a slow
   * link; other lines do not.
   */
  public Reply command(String command, Predicate<String> payload) throws IOException {
    // Whatever is here already cannot be this command's answer.
    listen(now(), () -> false);
    lines.send(command, "\r");
    // A write returns before its bytes have left, which at 9600 baud takes about 1 ms each.
    return reply(command, payload, timeout.plusMillis(Math.max(0, command.length() - SHORT_LINE)));
  }

  private Reply reply(String command, Predicate<String> payload, Duration wait) throws IOException {
    List<String> body = new ArrayList<>();
    boolean echoed = false;
    boolean noisy = false;
    long deadline = now() + wait.toNanos();
    for (String line = next(deadline); line != null; line = next(deadline)) {
      if (line.equals("OK") || line.equals("ERROR") || line.startsWith("+CME ERROR")) {
        boolean pieced = !echoed && removeSplitEcho(command, body);
        return new Reply(command, body, line, (echoed || pieced) && !noisy);
      }
      // A device may have acted on what looks like noise after the echo, such as a backspace.
      noisy |= lines.noiseAtEnd() && (line.endsWith(command) || command.contains(line));
      if (line.endsWith(command)) {
        echoed = true;
      } else if (body.size() < MAX_LINES) {
        body.add(line);
        deadline = payload.test(line) ? now() + wait.toNanos() : deadline;
      } else {
        throw new IOException(
            "The reply to " + command + " has over " + MAX_LINES + " lines and no result code.");
      }
      if (now() - deadline > timeout.toNanos()) {
        break;
      }
    }
    throw silence(command);
  }

  /** Finds an echo that unsolicited lines have cut into pieces, and takes it out of the body. */
  private static boolean removeSplitEcho(String command, List<String> body) {
    List<String> others = new ArrayList<>();
    int matched = 0;
    boolean afterPiece = false;
    for (String line : body) {
      // Two pieces with nothing between them mean that a line end got into the command.
      afterPiece = !afterPiece && command.startsWith(line, matched);
      if (afterPiece) {
        matched += line.length();
      } else {
        others.add(line);
      }
    }
    if (matched < command.length()) {
      return false;
    }
    body.clear();
    body.addAll(others);
    return true;
  }

  private NoAnswerException silence(String command) {
    return new NoAnswerException(
        "The device did not answer "
            + command
            + " within "
            + BigDecimal.valueOf(timeout.toMillis(), 3).stripTrailingZeros().toPlainString()
            + " s. Check its power, the cable, the baud rate, and that this is its AT port.");
  }

  /**
   * Waits until the device answers {@code AT} at all. It is asked several times, since a device
   * that is booting drops commands.
   */
  public void wake() throws IOException {
    for (int tries = 1; ; tries++) {
      lines.send("AT", "\r");
      try {
        reply("AT", line -> false, timeout.dividedBy(WAKE_TRIES));
        return;
      } catch (NoAnswerException e) {
        if (tries == WAKE_TRIES) {
          throw e;
        }
      }
    }
  }

  /**
   * Gets in step: sends a command whose answer is recognisable, and passes over every late reply
   * before it. Empty if only other replies came, so that the caller may ask again.
   */
  public Optional<Reply> synchronise(String command, Predicate<String> answer) throws IOException {
    Reply reply = command(command);
    for (int late = 0; reply.lines().stream().noneMatch(answer); late++) {
      if (late == 2 * WAKE_TRIES) {
        return Optional.empty();
      }
      try {
        reply = reply(command, line -> false, timeout.dividedBy(WAKE_TRIES));
      } catch (NoAnswerException e) {
        return Optional.empty();
      }
    }
    return Optional.of(reply);
  }

  /** Passes unsolicited lines to the listener until the deadline, or until {@code enough}. */
  public void listen(long deadline, BooleanSupplier enough) throws IOException {
    // A device that never pauses must not hold the caller here.
    for (int late = 0; late < MAX_LINES && !enough.getAsBoolean() && next(deadline) != null; ) {
      late += now() - deadline >= 0 ? 1 : 0;
    }
  }

  private @Nullable String next(long deadline) throws IOException {
    String line = lines.next(deadline);
    if (line != null) {
      listener.accept(line);
    }
    return line;
  }
}
