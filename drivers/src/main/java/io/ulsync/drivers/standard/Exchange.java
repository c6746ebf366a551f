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

  /** Stands for the reply of a UE that lacks the channel. No information line looks like it. */
  static final List<String> UNSUPPORTED = List.of("+CME ERROR: 4");

  private final AtChannel channel;
  private final Handshake device;
  private final RefusalCheck refusals;
  private final CRC32 sent = new CRC32();

  Exchange(AtChannel channel, Handshake device) {
    this.channel = channel;
    this.device = device;
    refusals = new RefusalCheck(channel);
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

  /** Sends a set-up line that the device may decline, and returns the refusal if it does. */
  Optional<Reply> offer(Request request, RefusalCheck.Ground ground) throws IOException {
    String line = request.standard();
    checkLength(line);
    RefusalCheck.Answer answer = refusals.send(line, ground, any -> false, device.echoes());
    if (answer.declined()) {
      return Optional.of(answer.reply());
    }
    answer.reply().orThrow(device.echoes());
    sent.update(line.getBytes(StandardCharsets.US_ASCII));
    return Optional.empty();
  }

  /** Sends a change in mid-call. Throws {@link RefusalException} if the device declines it. */
  void change(Request request) throws IOException {
    Optional<Reply> refusal = offer(request, RefusalCheck.Ground.CHANGE_IN_MID_CALL);
    if (refusal.isPresent()) {
      // A device that has reset refuses too, but its checksum is gone.
      if (summed()) {
        checkedSums();
      }
      throw new RefusalException(refusal.get().refusal());
    }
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
    return checked(ask(query, prefix));
  }

  /**
   * As {@link #read}, for an optional channel. The lines are {@link #UNSUPPORTED} if the UE lacks
   * it.
   */
  Optional<List<String>> readOptional(String query, String prefix) throws IOException {
    RefusalCheck.Answer answer =
        refusals.send(
            query,
            RefusalCheck.Ground.OPTIONAL_CHANNEL,
            line -> line.startsWith(prefix),
            device.echoes());
    if (answer.declined()) {
      return Optional.of(UNSUPPORTED);
    }
    return answer.reply().ok() ? checked(answer.reply().startingWith(prefix)) : read(query, prefix);
  }

  private Optional<List<String>> checked(List<String> lines) throws IOException {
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
