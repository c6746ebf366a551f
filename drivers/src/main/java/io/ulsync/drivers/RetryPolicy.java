package io.ulsync.drivers;

import java.time.Duration;

/**
 * How hard a session tries.
 *
 * @param attempts the most runs of one scenario, when link faults spoil them
 * @param reconnect how long to wait for a lost device
 */
public record RetryPolicy(int attempts, Duration reconnect) {
  public static final RetryPolicy DEFAULT = new RetryPolicy(3, Duration.ofSeconds(10));

  public RetryPolicy {
    if (attempts < 1 || reconnect.isNegative()) {
      throw new IllegalArgumentException(
          "A session needs at least one attempt, and a time to reconnect of 0 or more.");
    }
  }
}
