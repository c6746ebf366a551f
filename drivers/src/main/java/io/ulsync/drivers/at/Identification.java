package io.ulsync.drivers.at;

import io.ulsync.drivers.Identity;
import io.ulsync.drivers.NoAnswerException;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Asks a modem what it is. A stray line is outvoted, as it does not come every time. */
public final class Identification {
  private static final int VOTES = 3;
  private static final int MAX_LATE_LINES = 16;
  private static final Duration AFTER_OK = Duration.ofMillis(400);
  private static final Duration NEXT_LINE = Duration.ofMillis(50);

  private final AtChannel channel;

  private Identification(AtChannel channel) {
    this.channel = channel;
  }

  public static Identity of(AtChannel channel) throws IOException {
    Identification modem = new Identification(channel);
    return new Identity(
        modem.field(IdentityField.MAKER),
        modem.field(IdentityField.MODEL),
        modem.field(IdentityField.FIRMWARE),
        modem.field(IdentityField.SERIAL));
  }

  private String field(IdentityField field) throws IOException {
    String text = agreed(field, field.command());
    // The test interface does not ask for the older command, so a device may well ignore it.
    for (int tries = 0; text.isEmpty() && tries < 2; tries++) {
      try {
        return IdentityField.known(agreed(field, field.olderCommand()));
      } catch (NoAnswerException e) {
        text = "";
      }
    }
    return IdentityField.known(text);
  }

  private String agreed(IdentityField field, String command) throws IOException {
    return Agreement.of(VOTES, command, () -> Optional.of(read(field, command)));
  }

  private String read(IdentityField field, String command) throws IOException {
    Reply reply = channel.command(command);
    String text = reply.ok() ? field.in(reply.lines()) : "";
    return reply.ok() && text.isEmpty() ? afterOk(field) : text;
  }

  /** Some modems give their result code first. */
  private String afterOk(IdentityField field) throws IOException {
    List<String> lines = new ArrayList<>();
    while (lines.size() < MAX_LATE_LINES) {
      Optional<String> line = channel.lineWithin(field.in(lines).isEmpty() ? AFTER_OK : NEXT_LINE);
      if (line.isEmpty()) {
        break;
      }
      lines.add(line.get());
    }
    return field.in(lines);
  }
}
