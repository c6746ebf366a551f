package io.ulsync.drivers.profile;

import io.ulsync.drivers.Identity;
import io.ulsync.drivers.at.RefusalCheck;
import io.ulsync.drivers.at.Reply;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/** Commands and answers on one link. A refusal, or a doubt about what arrived, is an exception. */
interface Dialogue {
  /** How long a link must be quiet before it is taken to have no late reply on its way. */
  Duration QUIET = Duration.ofMillis(50);

  /** Gets in step, and sends the bench's set-up commands. */
  void begin(List<String> setUp) throws IOException;

  /**
   * Sends a command, and returns the lines that came with its answer.
   *
   * @param payload tells the lines of the answer from unsolicited ones
   * @param grace how much longer than the time-out an instrument may hold its answer back
   */
  List<String> send(String command, Predicate<String> payload, Duration grace) throws IOException;

  /** As {@link #send}, for a command that the device may decline. Only AT has codes for that. */
  default RefusalCheck.Answer offer(
      String command, RefusalCheck.Ground ground, Predicate<String> payload) throws IOException {
    return new RefusalCheck.Answer(
        new Reply(command, send(command, payload, Duration.ZERO), "OK", echoes()), false);
  }

  /** Whether a command that the link had changed would be noticed. */
  boolean echoes();

  /** Lets lines arrive until the deadline, or until {@code enough}. */
  void listen(long deadline, BooleanSupplier enough) throws IOException;

  /** What the device says it is, if the protocol has commands for that. */
  default Optional<Identity> identity() throws IOException {
    return Optional.empty();
  }

  /** A line of the answer to a question, without any header that the protocol allows before it. */
  default String withoutHeader(String question, String line) {
    return line;
  }

  default List<String> send(String command) throws IOException {
    return send(command, line -> false, Duration.ZERO);
  }
}
