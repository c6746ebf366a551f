package io.ulsync.drivers.standard;

import io.ulsync.drivers.Capabilities;
import io.ulsync.drivers.Connector;
import io.ulsync.drivers.Device;
import io.ulsync.drivers.Identity;
import io.ulsync.drivers.NoAnswerException;
import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.at.AtChannel;
import io.ulsync.drivers.at.LineChannel;
import io.ulsync.drivers.at.RefusalCheck;
import io.ulsync.drivers.at.Teardown;
import io.ulsync.drivers.link.InProcessLink;
import io.ulsync.drivers.link.Link;
import io.ulsync.drivers.procedure.Procedures;
import io.ulsync.drivers.setup.Request;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Trace;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A device that speaks the AT test interface. */
public final class StandardDevice implements Device {
  /** How long a device has to answer, unless a bench file says otherwise. */
  public static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(3);

  private final LineChannel lines;
  private final AtChannel channel;
  private final Transcript transcript;
  private final RunProgress progress = new RunProgress();
  private final List<String> setUp;
  private final List<String> teardown;
  private Handshake handshake;
  private Exchange exchange;

  private StandardDevice(
      Link link, Duration timeout, List<String> setUp, List<String> teardown, Transcript transcript)
      throws IOException {
    this.transcript = transcript;
    this.setUp = List.copyOf(setUp);
    this.teardown = List.copyOf(teardown);
    lines = new LineChannel(link, transcript);
    channel = new AtChannel(lines, timeout, progress::hear);
    try {
      handshake = Handshake.perform(channel, this.setUp);
    } catch (NoAnswerException e) {
      link.close();
      throw e;
    } catch (IOException | RuntimeException e) {
      // The device talks, so some of the set-up may have taken effect.
      close();
      throw e;
    }
    exchange = new Exchange(channel, handshake);
  }

  /**
   * Takes over a link, and closes it if no device answers. {@code setUp} is sent first, and again
   * after every fault; {@code teardown} on closing.
   */
  public static Device open(
      Link link, Duration timeout, List<String> setUp, List<String> teardown, Transcript transcript)
      throws IOException {
    return new StandardDevice(link, timeout, setUp, teardown, transcript);
  }

  /** A connector to a device in this process, such as the emulator. */
  public static Connector inProcess(UnaryOperator<byte[]> device) {
    return transcript ->
        open(new InProcessLink(device), DEFAULT_TIMEOUT, List.of(), List.of(), transcript);
  }

  AtConsole console() throws IOException {
    return new AtConsole(lines, channel.timeout(), handshake);
  }

  @Override
  public Identity identity() {
    return handshake.identity();
  }

  @Override
  public Capabilities capabilities() {
    return handshake.limits().capabilities();
  }

  @Override
  public Trace run(Plan plan, int from, int to) throws IOException {
    Trace.Builder trace = Trace.builder(plan, from, to);
    for (Request request : Procedures.setUp(plan, from, to, exchange::fits)) {
      Optional<String> optional = Procedures.of(plan).optionalAs(plan, request);
      if (request.changesCall(from)) {
        exchange.change(request);
      } else if (optional.isEmpty()) {
        exchange.setUp(request);
      } else if (exchange.offer(request, RefusalCheck.Ground.OPTIONAL_CHANNEL).isPresent()) {
        trace.value(optional.get(), Trace.REFUSED);
      }
    }
    progress.run(channel, exchange, plan, from, to, trace);
    ValueReader.read(exchange, plan, to, 2, trace);
    return trace.build();
  }

  @Override
  public boolean provesSetUp() {
    return exchange.summed() || handshake.echoes();
  }

  @Override
  public Trace confirm(Plan plan, Trace read) throws IOException {
    Trace.Builder trace = Procedures.again(plan, read);
    RowReader rows = new RowReader(exchange, plan, trace);
    for (int tick = read.from();
        tick < read.to() && !plan.columns().isEmpty();
        tick += RowReader.CHUNK) {
      rows.settle(tick, Math.min(RowReader.CHUNK, read.to() - tick));
    }
    ValueReader.read(exchange, plan, read.to(), 3, trace);
    return trace.build();
  }

  @Override
  public boolean recover() throws IOException {
    handshake = Handshake.perform(channel, setUp);
    exchange = new Exchange(channel, handshake);
    return true;
  }

  @Override
  public void close() {
    try (LineChannel closing = lines) {
      Teardown.send(teardown, channel::command, closing, transcript::note);
    }
  }
}
