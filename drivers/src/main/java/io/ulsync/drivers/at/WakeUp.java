package io.ulsync.drivers.at;

import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Gets a device to answer at all. It is asked again and again until the time-out, since one that is
 * booting drops commands, and another program may have left it with its result codes off ({@code
 * ATQ1}) or numeric ({@code ATV0}).
 */
final class WakeUp {
  private static final int SLOTS = 8;
  private static final Duration LATE_SLOT = Duration.ofSeconds(1);

  private final AtChannel channel;
  private final Prompt prompt;
  private final long timeout;
  private int unanswered;

  WakeUp(AtChannel channel, Prompt prompt) {
    this.prompt = prompt;
    this.channel = channel;
    timeout = channel.timeout().toNanos();
  }

  /** Whether it has answered within {@code patience}, which is the time-out or longer. */
  boolean succeeds(Duration patience) throws IOException {
    long began = channel.now();
    long last = began + patience.toNanos();
    long end = began;
    for (int slot = 0; slot <= SLOTS || end - last < 0; slot++) {
      // After the time-out it is asked less often, so that unread commands do not fill a pipe.
      end += slot <= SLOTS ? timeout / SLOTS : Math.min(LATE_SLOT.toNanos(), last - end);
      ResultCode code = ask(slot % 2 == 0 ? "AT" : "ATQ0", end);
      if (code == ResultCode.NUMERIC) {
        code = ask("ATV1", Math.max(end, channel.now() + timeout / SLOTS));
      }
      if (code != null && code != ResultCode.NUMERIC) {
        settle(Math.min(timeout, channel.now() - began + timeout / SLOTS));
        return true;
      }
    }
    return false;
  }

  /** A device that was slow, not deaf, still answers every try, each about as late as the first. */
  private void settle(long patience) throws IOException {
    // A shell shows its prompt after an answer. What looked like one before may have been a banner.
    prompt.forget();
    channel.probe("AT");
    unanswered++;
    boolean answering = true;
    while (answering && unanswered > 0) {
      answering = result(channel.now() + patience) != null;
    }
  }

  private @Nullable ResultCode ask(String command, long deadline) throws IOException {
    channel.probe(command);
    unanswered++;
    return result(deadline);
  }

  private @Nullable ResultCode result(long deadline) throws IOException {
    ResultCode code = channel.nextCode(deadline);
    unanswered -= code == null ? 0 : 1;
    return code;
  }
}
