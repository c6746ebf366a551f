package io.ulsync.drivers.at;

import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Tells a device that declines a command from a link that has damaged the command. */
public final class RefusalCheck {
  /** A damaged command can get any error, but damage differs from one sending to the next. */
  private static final int TIMES = 3;

  /** Errors 3 and 4 of TS 27.007 9.2, as numbers and as words, and the error of V.250. */
  private static final Set<String> DECLINING =
      Set.of("3", "operation not allowed", "4", "operation not supported", "error");

  private RefusalCheck() {}

  /**
   * Sends a command that the device may decline. It is sent again while the device declines it,
   * which is safe since a refused command changes nothing.
   *
   * @param echoDue whether the device echoes, so that a refusal with a wrong echo does not count
   * @return a reply that is OK, or one that declines and has come three times
   */
  public static Reply insist(
      AtChannel channel, String command, Predicate<String> payload, boolean echoDue)
      throws IOException {
    Map<String, Integer> seen = new HashMap<>();
    for (int i = 0; i < TIMES + Agreement.SPARE_READS; i++) {
      Reply reply = channel.command(command, payload);
      if (reply.ok() || !DECLINING.contains(reply.error().toLowerCase(Locale.ROOT))) {
        return reply.orThrow();
      }
      if ((reply.echoed() || !echoDue) && seen.merge(reply.result(), 1, Integer::sum) == TIMES) {
        return reply;
      }
    }
    throw new IOException(
        "The device refuses %s, but its echo or its answer differs each time. Check the cable and the baud rate."
            .formatted(command));
  }
}
