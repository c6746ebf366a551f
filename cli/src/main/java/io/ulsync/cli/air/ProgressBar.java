package io.ulsync.cli.air;

import io.ulsync.cli.console.Terminal;
import io.ulsync.radio.format.Recording;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;

/** Shows how much of a recording has been read, once that has taken half a second. */
final class ProgressBar implements LongConsumer {
  private static final int WIDTH = 40;
  private static final long FIRST_NANOS = 500_000_000;
  private static final long EVERY_NANOS = 200_000_000;

  private final Terminal terminal;
  private final long total;
  private final double rate;
  private final LongSupplier clock;
  private final long began;
  private long next = FIRST_NANOS;

  ProgressBar(Terminal terminal, Recording recording, LongSupplier clock) {
    this.terminal = terminal;
    this.clock = clock;
    total = recording.samples().orElse(0);
    rate = recording.sampleRateHz();
    began = clock.getAsLong();
  }

  @Override
  public void accept(long samples) {
    long elapsed = clock.getAsLong() - began;
    if (elapsed < next || samples == 0) {
      return;
    }
    next = elapsed + EVERY_NANOS;
    if (total == 0) {
      terminal.status(Terminal.seconds(Math.round(1e3 * samples / rate)) + " of signal read");
      return;
    }
    double share = Math.min(1, (double) samples / total);
    int done = (int) (WIDTH * share);
    String bar = "#".repeat(done) + ".".repeat(WIDTH - done);
    String left = Terminal.seconds(Math.round(elapsed * (1 - share) / share / 1e6));
    terminal.status("[" + bar + "] " + (int) (100 * share) + "%, " + left + " left");
  }
}
