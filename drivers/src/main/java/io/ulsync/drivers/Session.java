package io.ulsync.drivers;

import io.ulsync.oracle.Capability;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.ClosedLoop;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Verdict;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Runs plans on one device. A link fault leads to a bounded repeat; readings that arrived whole are
 * never repeated, whatever they show. An interrupt ends a run with {@link CancellationException}.
 */
public final class Session implements AutoCloseable {
  private static final int SILENT_SCENARIOS = 3;
  private static final long PAUSE_MILLIS = 250;

  private final Connector connector;
  private final RetryPolicy policy;
  private final Transcript transcript;
  private final Identity identity;
  private final Capabilities capabilities;
  private @Nullable Device device;
  private String lost = "";
  private int silentScenarios;

  private Session(Connector connector, RetryPolicy policy, Transcript transcript, Device device) {
    this.connector = connector;
    this.policy = policy;
    this.transcript = transcript;
    this.device = device;
    identity = device.identity();
    capabilities = device.capabilities();
  }

  public static Session open(Connector connector, RetryPolicy policy, Transcript transcript)
      throws IOException {
    return new Session(connector, policy, transcript, connector.connect(transcript));
  }

  public Identity identity() {
    return identity;
  }

  public Capabilities capabilities() {
    return capabilities;
  }

  /** Why the device is gone for good, if it is. */
  public Optional<String> lost() {
    return lost.isEmpty() ? Optional.empty() : Optional.of(lost);
  }

  public Outcome run(Plan plan, Declarations declarations) {
    List<Outcome.Try> tries = new ArrayList<>();
    String problem = "";
    boolean silent = true;
    while (device != null && tries.size() < policy.attempts()) {
      try {
        Optional<String> obstacle = device.obstacle(plan);
        if (obstacle.isPresent()) {
          return new Outcome.Unmeasured(
              Judgement.of(Verdict.NOT_APPLICABLE, obstacle.get()), tries);
        }
        Run run =
            plan.closedLoop().isPresent()
                ? runLoop(device, plan)
                : runOnce(device, plan, declarations);
        tries.add(new Outcome.Try("", transcript.take()));
        silentScenarios = 0;
        return new Outcome.Measured(run.plan(), run.trace(), tries);
      } catch (CancellationException e) {
        throw e;
      } catch (IOException | RuntimeException e) {
        problem =
            e instanceof IOException ? String.valueOf(e.getMessage()) : "The driver failed: " + e;
        silent &= e instanceof NoAnswerException;
        transcript.note(problem);
        restore();
        tries.add(new Outcome.Try(problem, transcript.take()));
      }
    }
    silentScenarios = silent ? silentScenarios + 1 : 0;
    if (device != null && silentScenarios >= SILENT_SCENARIOS) {
      giveUp("It timed out in every attempt at " + SILENT_SCENARIOS + " scenarios in a row.");
    }
    String count = tries.size() > 1 ? " (" + tries.size() + " attempts)" : "";
    String reason = tries.isEmpty() ? "Not run. " + lost : (problem + count + " " + lost).strip();
    return new Outcome.Unmeasured(Judgement.of(Verdict.ERROR, reason), tries);
  }

  private record Run(Plan plan, Trace trace) {}

  private static Run runOnce(Device device, Plan plan, Declarations declarations)
      throws IOException {
    Trace trace = device.run(plan, 0, plan.ticks());
    boolean trusted =
        device.capabilities().has(Capability.SUM)
            || plan.judge(trace, declarations).verdict() == Verdict.PASS;
    return new Run(plan, trusted ? trace : device.confirm(plan, trace));
  }

  /** The harness acts as the cell: each round's commands come from the last reading before it. */
  private static Run runLoop(Device device, Plan first) throws IOException {
    Plan plan = first;
    Trace.Builder trace = Trace.builder(plan, 0, plan.ticks());
    long origin = Trace.MISSING;
    long advance = Trace.MISSING;
    for (int from = 0; from < plan.ticks(); ) {
      ClosedLoop loop = plan.closedLoop().orElseThrow();
      int to = loop.roundEnd(from);
      if (origin != Trace.MISSING && advance != Trace.MISSING) {
        plan = loop.respond(from, new Chips(loop.path().lateness(from - 1, advance - origin)));
      }
      Trace part = device.run(plan, from, to);
      // A damaged reading would steer the UE wrongly, so each is confirmed before it is used.
      part = device.capabilities().has(Capability.SUM) ? part : device.confirm(plan, part);
      origin = from == 0 ? part.reading(0, loop.column()) : origin;
      advance = part.reading(to - 1, loop.column());
      trace.add(part);
      from = to;
    }
    return new Run(plan, trace.build());
  }

  private void restore() {
    if (!recovers()) {
      close();
      reopen();
    }
    if (device != null && !device.identity().equals(identity)) {
      giveUp(
          "Another device answers now (" + device.identity() + "), and a run is about one device.");
    }
  }

  private boolean recovers() {
    try {
      return device != null && device.recover();
    } catch (IOException e) {
      transcript.note("Reopening, since it did not get back in step: " + e.getMessage());
      return false;
    }
  }

  private void reopen() {
    long deadline = System.nanoTime() + policy.reconnect().toNanos();
    while (true) {
      try {
        device = connector.connect(transcript);
        return;
      } catch (IOException e) {
        if (System.nanoTime() - deadline >= 0) {
          giveUp(String.valueOf(e.getMessage()));
          return;
        }
      }
      try {
        Thread.sleep(PAUSE_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
    }
  }

  private void giveUp(String why) {
    lost = "The device is lost. " + why;
    close();
  }

  @Override
  public void close() {
    Device closing = device;
    device = null;
    if (closing != null) {
      // Teardown runs after an interrupt too.
      boolean interrupted = Thread.interrupted();
      closing.close();
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
