package io.ulsync.drivers.profile;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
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

  /** Whether a command that the link had changed would be noticed. */
  boolean echoes();

  /** Lets lines arrive until the deadline, or until {@code enough}. */
  void listen(long deadline, BooleanSupplier enough) throws IOException;

  /** Sends a question that the device need not know. A refusal gives no lines. */
  default List<String> inquire(String question) throws IOException {
    return send(question);
  }

  default List<String> send(String command) throws IOException {
    return send(command, line -> false, Duration.ZERO);
  }
}
