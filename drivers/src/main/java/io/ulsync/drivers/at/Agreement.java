package io.ulsync.drivers.at;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Trusts an answer that no checksum covers only when it has come back the same several times. */
public final class Agreement {
  /** How many reads may be damaged before the question is given up. */
  public static final int SPARE_READS = 5;

  /** One read; empty if it was visibly damaged. */
  @FunctionalInterface
  public interface Read<T> {
    Optional<T> once() throws IOException;
  }

  private Agreement() {}

  /**
   * The first answer to be seen {@code times} times. {@code what} names the question, for the
   * error.
   */
  public static <T> T of(int times, String what, Read<T> read) throws IOException {
    Map<T, Integer> seen = new HashMap<>();
    for (int i = 0; i < times + SPARE_READS; i++) {
      Optional<T> answer = read.once();
      if (answer.isPresent() && seen.merge(answer.get(), 1, Integer::sum) == times) {
        return answer.get();
      }
    }
    throw new IOException(
        String.format(
            "The answer to %s was damaged or different in each of %s reads. The transcript has each"
                + " answer. Check the link, and that nothing else writes to it.",
            what, times + SPARE_READS));
  }
}
