package io.ulsync.drivers.profile;

import io.ulsync.drivers.Identity;
import io.ulsync.drivers.at.AtChannel;
import io.ulsync.drivers.at.Identification;
import io.ulsync.drivers.at.RefusalCheck;
import io.ulsync.drivers.at.Reply;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/** Another AT dialect. It has no checksum, so the echo shows that a command arrived unchanged. */
final class AtDialogue implements Dialogue {
  private final AtChannel channel;
  private boolean echoes;

  AtDialogue(AtChannel channel) {
    this.channel = channel;
  }

  @Override
  public void begin(List<String> setUp) throws IOException {
    channel.wake();
    listen(channel.now() + QUIET.toNanos(), () -> false);
    channel.command("ATE1");
    for (String command : setUp) {
      channel.command(command).orThrow();
    }
    // Twice, so that one damaged echo does not switch the check off.
    echoes = channel.command("AT").echoed();
    echoes |= channel.command("AT").echoed();
  }

  @Override
  public List<String> send(String command, Predicate<String> payload, Duration grace)
      throws IOException {
    return channel.command(command, payload).orThrow(echoes).lines();
  }

  @Override
  public Optional<Reply> offer(String command) throws IOException {
    Reply reply = RefusalCheck.insist(channel, command, line -> false, echoes);
    if (reply.ok()) {
      reply.orThrow(echoes);
      return Optional.empty();
    }
    return Optional.of(reply);
  }

  @Override
  public Optional<Identity> identity() throws IOException {
    return Optional.of(Identification.of(channel));
  }

  @Override
  public boolean echoes() {
    return echoes;
  }

  @Override
  public void listen(long deadline, BooleanSupplier enough) throws IOException {
    channel.listen(deadline, enough);
  }
}
