package io.ulsync.drivers.standard;

import io.ulsync.drivers.Capabilities;
import io.ulsync.drivers.Device;
import io.ulsync.drivers.Identity;
import io.ulsync.drivers.at.AtChannel;
import io.ulsync.drivers.at.Identification;
import io.ulsync.drivers.at.LineChannel;
import io.ulsync.drivers.at.Reply;
import io.ulsync.oracle.Quantity;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Single commands to a device that speaks the test interface, between plans. Replies are read just
 * as a run reads them.
 */
public final class AtConsole {
  private static final String DONE = "%TDONE:";
  private static final Duration LAST_BYTE = Duration.ofMillis(100);

  private final LineChannel lines;
  private final AtChannel channel;
  private final Handshake handshake;
  private @Nullable String latest;
  private @Nullable String done;

  AtConsole(LineChannel lines, Duration timeout, Handshake handshake) throws IOException {
    this.lines = lines;
    this.handshake = handshake;
    channel = new AtChannel(lines, timeout, this::hear);
    channel.wake();
  }

  public static AtConsole of(Device device) throws IOException {
    if (device instanceof StandardDevice standard) {
      return standard.console();
    }
    throw new IllegalArgumentException("The device is reached through a profile or a driver.");
  }

  private void hear(String line) {
    latest = line;
    done = line.startsWith(DONE) ? line : done;
  }

  public Capabilities capabilities() {
    return handshake.limits().capabilities();
  }

  /** The longest command, as the device declares it. */
  public int line() {
    return handshake.limits().line();
  }

  /** The longest command that a run sends. */
  public int longestSent() {
    return Math.min(Exchange.MAX_LINE, line());
  }

  /** Whether a run has echo on, and relies on it. */
  public boolean reliesOnEcho() {
    return handshake.echoes();
  }

  public long now() {
    return channel.now();
  }

  public Duration timeout() {
    return channel.timeout();
  }

  public Reply command(String command) throws IOException {
    return channel.command(command, line -> line.startsWith("%TGET:"));
  }

  /** The end of the answer to a command that gets OK, with its line ends. */
  public String bytes(String command) throws IOException {
    channel.listen(now(), () -> false);
    lines.forget();
    latest = null;
    lines.send(command, "\r");
    channel.listen(now() + timeout().toNanos(), () -> "OK".equals(latest));
    channel.listen(now() + LAST_BYTE.toNanos(), () -> lines.heardExactly().endsWith("\n"));
    return lines.heardExactly();
  }

  public Identity identify() throws IOException {
    return Identification.of(channel);
  }

  /** The latest {@code %TDONE} line since {@link #forgetDone}, awaited up to a deadline. */
  public Optional<String> done(long deadline) throws IOException {
    channel.listen(deadline, () -> done != null);
    return Optional.ofNullable(done);
  }

  public void forgetDone() {
    done = null;
  }

  /** So many numbers, as they are written. An empty field is a missing reading. */
  public static Optional<List<Long>> numbers(String fields, int count) {
    return Replies.readings(fields, 0, Collections.nCopies(count, new Quantity("field", false)))
        .map(readings -> Arrays.stream(readings).boxed().toList());
  }

  /** The sums {@code in} and {@code out} of a {@code %TSUM} line. */
  public static Optional<List<Long>> sums(String line) {
    return Replies.sums(line).map(sums -> List.of(sums.in(), sums.out()));
  }
}
