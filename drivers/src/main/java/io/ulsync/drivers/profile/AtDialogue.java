package io.ulsync.drivers.profile;

import io.ulsync.drivers.Identity;
import io.ulsync.drivers.at.AtChannel;
import io.ulsync.drivers.at.Identification;
import io.ulsync.drivers.at.RefusalCheck;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/** Another AT dialect. It has no checksum, so the echo shows that a command arrived unchanged. */
final class AtDialogue implements Dialogue {
  private final AtChannel channel;
  private final RefusalCheck refusals;
  private boolean echoes;
  private boolean numbersAskedFor;

  AtDialogue(AtChannel channel) {
    this.channel = channel;
    refusals = new RefusalCheck(channel);
  }

  @Override
  public void begin(List<String> setUp) throws IOException {
    channel.wake();
    listen(channel.now() + QUIET.toNanos(), () -> false);
    channel.command("ATE1");
    numbersAskedFor = false;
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
  public RefusalCheck.Answer offer(
      String command, RefusalCheck.Ground ground, Predicate<String> payload) throws IOException {
    RefusalCheck.Answer answer = refusals.send(command, ground, payload, echoes);
    if (!answer.declined() && answer.reply().result().equals("ERROR") && !numbersAskedFor) {
      // Only a numbered error can say that a channel is not supported.
      numbersAskedFor = true;
      channel.command("AT+CMEE=1");
      return offer(command, ground, payload);
    }
    if (!answer.declined()) {
      answer.reply().orThrow(echoes);
    }
    return answer;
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
