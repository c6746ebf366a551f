package io.ulsync.drivers.standard;

import io.ulsync.drivers.RefusalException;
import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.at.Agreement;
import io.ulsync.drivers.at.AtChannel;
import io.ulsync.drivers.at.RefusalCheck;
import io.ulsync.drivers.at.Reply;
import io.ulsync.drivers.setup.Operation;
import io.ulsync.drivers.setup.Request;
import io.ulsync.oracle.Capability;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * Sends one test's commands and queries, and proves by checksum or echo that they crossed the link
 * unchanged.
 */
final class Exchange {
  // Whatever the device takes, a line must fit a socket's buffer, and its echo a LineChannel.
  static final int MAX_LINE = 4000;

  private final AtChannel channel;
  private final Handshake device;
  private final CRC32 sent = new CRC32();

  Exchange(AtChannel channel, Handshake device) {
    this.channel = channel;
    this.device = device;
  }

  boolean summed() {
    return device.limits().capabilities().has(Capability.SUM);
  }

  boolean fits(Request request) {
    return request.standard().length() <= Math.min(MAX_LINE, device.limits().line());
  }

  void setUp(Request request) throws IOException {
    String line = request.standard();
    if (request.operation().equals(Operation.NEW)) {
      sent.reset();
    }
    order(line);
    sent.update(line.getBytes(StandardCharsets.US_ASCII));
  }

  /** Sends a change in mid-call. Throws {@link RefusalException} if the device declines it. */
  void change(Request request) throws IOException {
    String line = request.standard();
    checkLength(line);
    Reply reply = RefusalCheck.insist(channel, line, any -> false, device.echoes());
    if (!reply.ok()) {
      // A device that has reset refuses too, but its checksum is gone.
      if (summed()) {
        checkedSums();
      }
      throw new RefusalException(reply.refusal());
    }
    reply.orThrow(device.echoes());
    sent.update(line.getBytes(StandardCharsets.US_ASCII));
  }

  void order(String line) throws IOException {
    checkLength(line);
    channel.command(line).orThrow(device.echoes());
  }

  private void checkLength(String line) throws IOException {
    if (line.length() > device.limits().line()) {
      throw new IOException(
          String.format(
              "The device takes lines of only %s characters, too few for %s. The test interface"
                  + " asks for 80.",
              device.limits().line(), line));
    }
  }

  /** The lines of a reply. A refused query is sent once more, as the link may have damaged it. */
  List<String> ask(String query, String prefix) throws IOException {
    Reply reply = channel.command(query, line -> line.startsWith(prefix));
    if (!reply.ok()) {
      reply = channel.command(query, line -> line.startsWith(prefix));
    }
    return reply.orThrow().startingWith(prefix);
  }

  /** The lines of a {@code %TGET} or {@code %FDGET} reply; empty if the checksum shows damage. */
  Optional<List<String>> read(String query, String prefix) throws IOException {
    List<String> lines = ask(query, prefix);
    if (!summed() || lines.isEmpty()) {
      return Optional.of(lines);
    }
    CRC32 received = new CRC32();
    lines.forEach(line -> received.update(line.getBytes(StandardCharsets.ISO_8859_1)));
    Optional<Replies.Sums> sums = sums();
    if (sums.isPresent() && sums.get().in() != sent.getValue()) {
      // It may be the checksum itself that was damaged.
      sums = Optional.of(checkedSums());
    }
    return sums.filter(sum -> sum.out() == received.getValue()).map(sum -> lines);
  }

  /** The checksums, read twice, if they show that the device holds this test. */
  private Replies.Sums checkedSums() throws IOException {
    Replies.Sums sums = Agreement.of(2, "AT%TSUM?", this::sums);
    if (sums.in() != sent.getValue()) {
      throw new IOException(
          "The device's checksum of the set-up lines differs from what was sent, so it did not"
              + " run this test.");
    }
    return sums;
  }

  /** The error for a line that does not have the form that its query asks for. */
  static IOException misfit(String query, String line, String why) {
    String start = Transcript.printable(line.substring(0, Math.min(line.length(), 120)));
    return new IOException("The device answers " + query + " with \"" + start + "\", " + why);
  }

  private Optional<Replies.Sums> sums() throws IOException {
    return ask("AT%TSUM?", "%TSUM:").stream().findFirst().flatMap(Replies::sums);
  }
}
