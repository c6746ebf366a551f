package io.ulsync.drivers.at;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Tells a device that declines a command from a link that has damaged the command. A declined
 * command is sent again, which is safe since it has changed nothing.
 */
public final class RefusalCheck {
  /** A damaged command can get any error, but damage differs from one sending to the next. */
  private static final int TIMES = 3;

  /** What a device may decline, with the errors that say so: TS 27.007 9.2, and that of V.250. */
  public enum Ground {
    OPTIONAL_CHANNEL("4", "operation not supported"),
    CHANGE_IN_MID_CALL("3", "operation not allowed", "4", "operation not supported", "error");

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    private final Set<String> errors;

    Ground(String... errors) {
      this.errors = Set.of(errors);
    }
  }

  private final AtChannel channel;

  /** A sweep asks for a channel hundreds of times. Once proved, its refusal is no surprise. */
  private final Set<String> unsupported = new HashSet<>();

  public RefusalCheck(AtChannel channel) {
    this.channel = channel;
  }

  /**
   * Sends a command that the device may decline.
   *
   * @param echoDue whether the device echoes, so that a refusal with a wrong echo does not count
   */
  public Answer send(String command, Ground ground, Predicate<String> payload, boolean echoDue)
      throws IOException {
    boolean lasting = ground == Ground.OPTIONAL_CHANNEL;
    int times = lasting && unsupported.contains(command) ? 1 : TIMES;
    Map<String, Integer> seen = new HashMap<>();
    for (int i = 0; i < TIMES + Agreement.SPARE_READS; i++) {
      Reply reply = channel.command(command, payload);
      if (!ground.errors.contains(reply.error().toLowerCase(Locale.ROOT))) {
        return new Answer(reply, false);
      }
      if ((reply.echoed() || !echoDue) && seen.merge(reply.result(), 1, Integer::sum) == times) {
        if (lasting) {
          unsupported.add(command);
        }
        return new Answer(reply, true);
      }
    }
    throw new IOException(
        "The device refuses %s, but its echo or its answer differs each time. Check the cable and the baud rate."
            .formatted(command));
  }

  /** The last reply. Unless it is {@code declined}, it may be OK or any other error. */
  public record Answer(Reply reply, boolean declined) {}
}
