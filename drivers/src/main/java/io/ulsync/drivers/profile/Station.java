package io.ulsync.drivers.profile;

import io.ulsync.drivers.Identity;
import io.ulsync.drivers.NoAnswerException;
import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.at.Agreement;
import io.ulsync.drivers.at.LineChannel;
import io.ulsync.drivers.at.RefusalCheck;
import io.ulsync.drivers.at.Reply;
import io.ulsync.drivers.at.Teardown;
import io.ulsync.drivers.link.Link;
import io.ulsync.drivers.link.TcpLink;
import io.ulsync.drivers.setup.Template;
import io.ulsync.drivers.toml.Section;
import io.ulsync.oracle.text.Prose;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One open link of a profile. Its errors name it. */
final class Station implements AutoCloseable {
  private static final int SAME_MISFITS = 3;

  private final Endpoint endpoint;
  private final Transcript transcript;
  private final LineChannel lines;
  private final Dialogue dialogue;
  private final boolean checksummed;
  private final Set<Completion> awaited = new HashSet<>();
  private Map<String, String> span = Map.of();

  private Station(Endpoint endpoint, Protocol protocol, Transcript transcript) throws IOException {
    this.endpoint = endpoint;
    this.transcript = transcript;
    Link link = endpoint.open(transcript);
    // An AT port on TCP is usually a serial line behind a terminal server.
    checksummed = link instanceof TcpLink && protocol instanceof Protocol.Scpi;
    lines = new LineChannel(link, transcript);
    dialogue = protocol.over(lines, endpoint.timeout(), this::hear);
  }

  static Station open(Endpoint endpoint, Protocol protocol, Transcript transcript)
      throws IOException {
    transcript.note("Opening link " + endpoint.name());
    Station station = null;
    try {
      station = new Station(endpoint, protocol, transcript);
      station.dialogue.begin(endpoint.setUp());
      Station ready = station;
      station = null;
      return ready;
    } catch (IOException e) {
      throw endpoint.blame(e);
    } finally {
      if (station != null) {
        station.close();
      }
    }
  }

  boolean provesCommands() {
    return checksummed || dialogue.echoes();
  }

  private void hear(String line) {
    awaited.removeIf(done -> done.shownBy(line, span));
  }

  List<String> send(String command) throws IOException {
    return send(command, line -> false, Duration.ZERO);
  }

  /** Sends a command that the device may decline, and returns the refusal if it does. */
  Optional<Reply> offer(String command, RefusalCheck.Ground ground) throws IOException {
    try {
      RefusalCheck.Answer answer = dialogue.offer(command, ground, line -> false);
      return answer.declined() ? Optional.of(answer.reply()) : Optional.empty();
    } catch (IOException e) {
      throw endpoint.blame(e);
    }
  }

  Optional<Identity> identity() throws IOException {
    try {
      return dialogue.identity();
    } catch (IOException e) {
      throw endpoint.blame(e);
    }
  }

  private List<String> send(String command, Predicate<String> payload, Duration grace)
      throws IOException {
    try {
      return dialogue.send(command, payload, grace);
    } catch (IOException e) {
      throw endpoint.blame(e);
    }
  }

  /** Asks until the same readable answer has come {@code times} times. */
  <T> T settle(
      int times,
      Query query,
      Map<String, String> values,
      Function<List<Map<String, String>>, Optional<T>> parser)
      throws IOException {
    return settle(times, query, values, parser, null);
  }

  /**
   * The same, for a question about a channel that may be optional.
   *
   * @param unsupported the answer if the device says that it lacks the channel; null if it must not
   */
  <T> T settle(
      int times,
      Query query,
      Map<String, String> values,
      Function<List<Map<String, String>>, Optional<T>> parser,
      @Nullable T unsupported)
      throws IOException {
    String question = query.question().fill(values);
    Map<String, Integer> misfits = new HashMap<>();
    Agreement.Read<T> read =
        () -> {
          List<String> answer;
          if (unsupported == null) {
            answer = dialogue.send(question, query::claims, Duration.ZERO);
          } else {
            RefusalCheck.Answer offered =
                dialogue.offer(question, RefusalCheck.Ground.OPTIONAL_CHANNEL, query::claims);
            if (offered.declined()) {
              return Optional.of(unsupported);
            }
            answer = offered.reply().lines();
          }
          List<String> bare =
              answer.stream().map(line -> dialogue.withoutHeader(question, line)).toList();
          // A profile's pattern may spell the header out.
          Optional<T> parsed =
              query.records(answer).flatMap(parser).or(() -> query.records(bare).flatMap(parser));
          String text = String.join(" / ", answer);
          // Damage differs from one read to the next; a wrong pattern does not.
          if (parsed.isEmpty() && misfits.merge(text, 1, Integer::sum) == SAME_MISFITS) {
            throw new IOException(
                String.format(
                    "The answer to %s is %s, which does not fit the profile's reply, or gives one"
                        + " burst two readings. Check the reply pattern and the unit.",
                    question, Prose.quote(text)));
          }
          return parsed;
        };
    try {
      return Agreement.of(times, question, read);
    } catch (IOException e) {
      throw endpoint.blame(e);
    }
  }

  /** From now on, notes whether a line shows that the run is over. */
  void expect(Completion done, Map<String, String> run) throws IOException {
    pause(Duration.ZERO, () -> false);
    awaited.add(done);
    span = run;
  }

  void await(Completion done, Duration air) throws IOException {
    Duration patience = air.plus(endpoint.timeout());
    long deadline = lines.now() + patience.toNanos();
    Template query = done.query();
    Duration between =
        query == null
            ? patience
            : Duration.ofMillis(Math.max(10, Math.min(1000, air.toMillis() / 20)));
    while (awaited.contains(done) && lines.now() - deadline < 0) {
      if (query != null) {
        String question = query.fill(span);
        for (String line : send(question, any -> false, air)) {
          hear(line);
          hear(dialogue.withoutHeader(question, line));
        }
      }
      pause(between, () -> !awaited.contains(done));
    }
    if (awaited.remove(done)) {
      throw endpoint.blame(
          new NoAnswerException(
              "The device did not report the end of the run within "
                  + Section.inSeconds(patience)
                  + " s. Check the profile's done, or raise the link's timeout."));
    }
  }

  void pause(Duration time, BooleanSupplier enough) throws IOException {
    long deadline = lines.now() + time.toNanos();
    try {
      dialogue.listen(deadline, enough);
    } catch (IOException e) {
      throw endpoint.blame(e);
    }
  }

  @Override
  public void close() {
    try (LineChannel closing = lines) {
      Teardown.send(
          endpoint.teardown(),
          dialogue::send,
          closing,
          problem -> transcript.note("Link " + endpoint.name() + ". " + problem));
    }
  }
}
