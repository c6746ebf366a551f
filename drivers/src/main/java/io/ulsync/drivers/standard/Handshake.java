package io.ulsync.drivers.standard;

import io.ulsync.drivers.Identity;
import io.ulsync.drivers.at.Agreement;
import io.ulsync.drivers.at.AtChannel;
import io.ulsync.drivers.at.Identification;
import io.ulsync.drivers.at.Reply;
import io.ulsync.oracle.Capability;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * Brings a device into a known state and finds out what it is. {@code echoes} says whether it
 * repeats commands.
 */
record Handshake(Identity identity, Replies.Limits limits, boolean echoes) {
  private static final String CAPABILITIES = "AT%TCAP?";
  private static final int TRIES = 3;

  static Handshake perform(AtChannel channel, List<String> setUp) throws IOException {
    for (int tries = 1; ; tries++) {
      // A device that does not even answer AT is not asked again.
      channel.wake();
      try {
        return question(channel, setUp);
      } catch (IOException e) {
        if (tries == TRIES) {
          throw e;
        }
      }
    }
  }

  private static Handshake question(AtChannel channel, List<String> setUp) throws IOException {
    // The bench's own commands come first, since one of them may be what switches the test mode on.
    for (String command : setUp) {
      channel.command(command).orThrow();
    }
    synchronise(channel);
    Replies.Limits limits = Agreement.of(2, CAPABILITIES, () -> limits(channel));
    if (limits.version() != 1) {
      throw new IOException(
          "The device speaks version "
              + limits.version()
              + " of the test interface, and this ulsync knows version 1. Use a newer ulsync.");
    }
    // Without checksums, the echo is the only sign that a command arrived as it was sent.
    boolean wantsEcho = !limits.capabilities().has(Capability.SUM);
    channel.command(wantsEcho ? "ATE1" : "ATE0");
    boolean echoes =
        channel.command("AT+CMEE=1").echoed()
            || (wantsEcho && (channel.command("ATE1").echoed() || channel.command("AT").echoed()));
    Identity identity = Identification.of(channel);
    // The first time, a late answer to an earlier try could have passed for the one awaited.
    synchronise(channel);
    return new Handshake(identity, limits, wantsEcho && echoes);
  }

  private static Optional<Replies.Limits> limits(AtChannel channel) throws IOException {
    List<String> lines = channel.command(CAPABILITIES).startingWith("%TCAP:");
    return lines.stream().findFirst().flatMap(Replies::limits);
  }

  private static void synchronise(AtChannel channel) throws IOException {
    Reply reply = channel.synchronise(CAPABILITIES, line -> line.startsWith("%TCAP:"));
    if (reply.startingWith("%TCAP:").isEmpty()) {
      throw new IOException(
          String.format(
              "The device answers %s with \"%s\", so it does not speak the test interface. Switch"
                  + " its test mode on, or describe its dialect in a bench file.",
              CAPABILITIES, reply.quotable()));
    }
  }
}
