package io.ulsync.drivers.at;

import io.ulsync.drivers.NoAnswerException;
import io.ulsync.drivers.link.LinkKind;
import io.ulsync.drivers.toml.Section;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** V.250 commands: echo, unsolicited lines, result codes and deadlines. */
public final class AtChannel {
  private static final int MAX_LINES = 2048;
  private static final int MAX_LATE_REPLIES = 6;
  private static final int SHORT_LINE = 80;

  private final LineChannel lines;
  private final Duration timeout;
  private final Consumer<String> listener;
  private final Prompt prompt = new Prompt();
  private boolean interrupted;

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
    if (interrupted) {
      // A device takes no command before it has answered the last (V.250 5.6.1).
      interrupted = false;
      nextCode(now() + timeout.toNanos(), false);
    }
    // Whatever is here already cannot be this command's answer.
    listen(now(), () -> false);
    lines.forget();
    lines.send(command, "\r");
    // A write returns before its bytes have left, which at 9600 baud takes about 1 ms each.
    Duration wait = timeout.plusMillis(Math.max(0, command.length() - SHORT_LINE));
    try {
      return reply(command, payload, wait);
    } catch (CancellationException e) {
      interrupted = true;
      throw e;
    }
  }

  private Reply reply(String command, Predicate<String> payload, Duration wait) throws IOException {
    List<String> body = new ArrayList<>();
    String result = null;
    boolean echoed = false;
    boolean noisy = false;
    long deadline = now() + wait.toNanos();
    for (String line = next(deadline); line != null; line = next(deadline)) {
      ResultCode code = ResultCode.of(DeviceText.ascii(line));
      if (code == ResultCode.FINAL) {
        result = DeviceText.ascii(line);
        break;
      }
      // A device may have acted on what looks like noise after the echo, such as a backspace.
      noisy |= lines.noiseAtEnd() && (line.endsWith(command) || command.contains(line));
      if (line.endsWith(command)) {
        echoed = true;
      } else if (body.size() == MAX_LINES) {
        throw new IOException(
            "The reply to " + command + " has over " + MAX_LINES + " lines and no result code.");
      } else {
        body.add(line);
        if (code == ResultCode.CALL) {
          // It is the result only if no other follows.
          result = line;
          deadline = Math.min(deadline, now() + shortWait().toNanos());
        } else if (payload.test(line)) {
          result = null;
          deadline = now() + wait.toNanos();
        }
      }
      if (now() - deadline > timeout.toNanos()) {
        break;
      }
    }
    if (result == null) {
      throw unanswered(command);
    }
    lines.forget();
    boolean pieced = !echoed && removeSplitEcho(command, body);
    return new Reply(command, body, result, (echoed || pieced) && !noisy);
  }

  private Duration shortWait() {
    return timeout.dividedBy(3);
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

  private NoAnswerException unanswered(String command) {
    String late = command + " within " + Section.inSeconds(lines.patience(timeout)) + " s";
    String heard = lines.heard();
    LinkKind kind = lines.kind();
    String message =
        heard.isEmpty()
            ? "The device did not answer %s. %s".formatted(late, kind.adviceOnSilence())
            : "The device sent \"%s\", but no result code for %s. %s"
                .formatted(
                    heard,
                    late,
                    heard.contains("\\x") ? kind.adviceOnNoise() : kind.adviceOnNoResult());
    return new NoAnswerException(
        lines.adviceOnStarting().map(advice -> message + " " + advice).orElse(message));
  }

  /** Waits until the device answers {@code AT} with a result code in words. */
  public void wake() throws IOException {
    // An old result code would pass for an answer.
    listen(now(), () -> false);
    if (!new WakeUp(this, prompt).succeeds(lines.patience(timeout))) {
      throw unanswered("AT");
    }
    lines.started();
    lines.forget();
  }

  /** Sends a command that has no payload, and does not wait. */
  void probe(String command) throws IOException {
    lines.send(command, "\r");
  }

  /** The kind of the next result code after a {@link #probe}; null if none comes in time. */
  @Nullable ResultCode nextCode(long deadline) throws IOException {
    return nextCode(deadline, true);
  }

  private @Nullable ResultCode nextCode(long deadline, boolean probed) throws IOException {
    // A device that never pauses must not hold the caller here.
    for (int late = 0; late < MAX_LINES; late += now() - deadline >= 0 ? 1 : 0) {
      String line = next(deadline);
      if (line == null) {
        break;
      }
      if (probed) {
        prompt.learn(line);
      }
      ResultCode code = ResultCode.of(DeviceText.ascii(prompt.strip(line)));
      if (code == ResultCode.FINAL || (probed && code != ResultCode.NONE)) {
        return code;
      }
    }
    return null;
  }

  /**
   * Gets in step: sends a command whose answer is recognisable, and passes over every late reply
   * before it. If only other replies come, this returns the last of them.
   */
  public Reply synchronise(String command, Predicate<String> answer) throws IOException {
    Reply reply = command(command);
    for (int late = 0;
        late < MAX_LATE_REPLIES && reply.lines().stream().noneMatch(answer);
        late++) {
      try {
        reply = reply(command, line -> false, shortWait());
      } catch (NoAnswerException e) {
        break;
      }
    }
    return reply;
  }

  /** The next line that comes within this time, unasked. */
  Optional<String> lineWithin(Duration time) throws IOException {
    return Optional.ofNullable(next(now() + time.toNanos()));
  }

  /** Passes unsolicited lines to the listener until the deadline, or until {@code enough}. */
  public void listen(long deadline, BooleanSupplier enough) throws IOException {
    // A device that never pauses must not hold the caller here.
    for (int late = 0; late < MAX_LINES && !enough.getAsBoolean() && next(deadline) != null; ) {
      late += now() - deadline >= 0 ? 1 : 0;
    }
  }

  private @Nullable String next(long deadline) throws IOException {
    for (int prompts = 0; prompts < MAX_LINES; prompts++) {
      String line = lines.next(deadline);
      if (line == null) {
        break;
      }
      String text = prompt.strip(line);
      if (!text.isEmpty()) {
        listener.accept(text);
        return text;
      }
    }
    return null;
  }
}
