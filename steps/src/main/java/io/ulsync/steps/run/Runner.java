package io.ulsync.steps.run;

import io.ulsync.drivers.Connector;
import io.ulsync.drivers.Identity;
import io.ulsync.drivers.Outcome;
import io.ulsync.drivers.RetryPolicy;
import io.ulsync.drivers.Session;
import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.bench.Bench;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Verdict;
import io.ulsync.reports.store.Attempt;
import io.ulsync.reports.store.DeviceInfo;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.ScenarioResult;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/**
 * Runs test cases on a bench. If the device cannot be reached, each of them is an ERROR that says
 * why.
 */
public final class Runner implements AutoCloseable {
  /** How many finished scenarios may wait to be recorded. */
  private static final int BACKLOG = 16;

  private final @Nullable Session session;
  private final Optional<String> unreachable;
  private List<Outcome.Try> greeting;
  private final @Nullable ProbedSession probed;

  private Medium medium = Medium.NONE;

  /** Hears of each result once it is stored, in order, and never on the link's thread. */
  public interface Listener {
    /** {@code skipped} is {@link Done#skipped}. */
    void recorded(ScenarioResult result, boolean skipped);
  }

  /** A scenario that has left the link. */
  public record Done(TestCase testCase, Outcome outcome, Instant started, long millis) {
    /** Whether it was never tried, because the device was gone by its turn. */
    public boolean skipped() {
      return testCase.plan() != null
          && outcome.tries().isEmpty()
          && outcome instanceof Outcome.Unmeasured unmeasured
          && unmeasured.evidence().code() == ReasonCode.LINK_FAULT;
    }

    /** Judges it, draws it and puts it on disk. */
    public ScenarioResult recordIn(RunFolder folder) {
      return recordIn(folder, Medium.NONE);
    }

    ScenarioResult recordIn(RunFolder folder, Medium medium) {
      // A resumed run keeps the attempts of an ERROR that it tries again.
      List<Attempt> attempts = new ArrayList<>(folder.attempts(testCase.id()));
      outcome.tries().forEach(each -> attempts.add(new Attempt(each.problem(), each.transcript())));
      ScenarioRun run = new ScenarioRun(testCase, attempts, started, millis);
      RunJudge judge = new RunJudge(folder);
      return outcome instanceof Outcome.Measured measured
          ? medium.record(judge, run, measured)
          : judge.record(run, outcome.evidence(), Optional.empty());
    }
  }

  private Runner(
      Declarations declarations,
      @Nullable Session session,
      Optional<String> unreachable,
      List<Outcome.Try> greeting) {
    probed = session == null ? null : new ProbedSession(session, declarations);
    this.session = session;
    this.unreachable = unreachable;
    this.greeting = greeting;
  }

  /**
   * Opens the links.
   *
   * @throws IllegalArgumentException for a bench that records, which needs a run's folder first
   */
  public static Runner connect(Bench bench) {
    if (bench.recorder().isPresent()) {
      throw new IllegalArgumentException(
          "The bench file has a [recorder], which only `ulsync run` starts. Use that, or a bench"
              + " file without one.");
    }
    return connect(bench.connector(), bench.retry(), bench.declarations());
  }

  public static Runner connect(Connector connector, RetryPolicy retry, Declarations declarations) {
    Transcript transcript = Transcript.recording();
    try {
      return new Runner(
          declarations, Session.open(connector, retry, transcript), Optional.empty(), List.of());
    } catch (IOException e) {
      String problem = String.valueOf(e.getMessage());
      return new Runner(
          declarations,
          null,
          Optional.of(problem),
          List.of(new Outcome.Try(problem, transcript.take())));
    }
  }

  /** Sends the readings of what is run from now on through this, off the link's thread. */
  public void through(Medium path) {
    medium = path;
  }

  /** The device, if it was reached. */
  public Optional<DeviceInfo> device() {
    if (session == null) {
      return Optional.empty();
    }
    Identity id = session.identity();
    return Optional.of(
        new DeviceInfo(
            id.maker(),
            id.model(),
            id.firmware(),
            id.serial(),
            session.capabilities().tokens(),
            id.emulator()));
  }

  /** A warning about the device, if there is one. */
  public Optional<String> caveat() {
    return session == null ? Optional.empty() : session.caveat();
  }

  /** Why no more can run, if the device was never reached or is lost. */
  public Optional<String> trouble() {
    return session == null ? unreachable : session.lost();
  }

  /** Measures the latency for a run, once, if nothing has settled it and the device has SS. */
  public void measureLatency(RunFolder folder) {
    if (probed != null) {
      probed.measureLatency(folder);
    }
  }

  /**
   * Measures the choices that these cases rest on, once for each procedure. Returns the procedures
   * that were probed now.
   */
  public List<Procedure> measureChoices(List<TestCase> cases, RunFolder folder) {
    return probed == null ? List.of() : probed.measureChoices(cases, folder);
  }

  public Done run(TestCase testCase) {
    Instant started = Instant.now();
    long began = System.nanoTime();
    Outcome outcome = outcome(testCase);
    return new Done(testCase, outcome, started, (System.nanoTime() - began) / 1_000_000);
  }

  private Outcome outcome(TestCase testCase) {
    Plan plan = testCase.plan();
    if (plan == null) {
      return new Outcome.Unmeasured(List.of(), ReasonCode.JUDGES_NOTHING);
    }
    if (plan.awaitsRecording() && !medium.records()) {
      return new Outcome.Unmeasured(List.of(), ReasonCode.NEEDS_RECORDING, testCase.id());
    }
    if (probed != null) {
      medium.expect(testCase.id(), plan);
      return probed.run(plan);
    }
    // The first scenario keeps the transcript of the failed greeting.
    List<Outcome.Try> tries = greeting;
    greeting = List.of();
    return new Outcome.Unmeasured(
        tries, ReasonCode.LINK_FAULT, "Not run. " + unreachable.orElseThrow());
  }

  /**
   * Runs the cases in order, while another thread judges, draws and stores them, so that the bench
   * never waits. An interrupt ends it early; what has run by then is still stored.
   */
  public void runAll(List<TestCase> cases, RunFolder folder, Listener listener) {
    runEach(cases, folder, listener, false);
  }

  /**
   * As {@link #runAll}, but nothing runs after a FAIL that the run does not list as known. For
   * that, the bench waits for each verdict. Says whether cases were left.
   */
  public boolean runUntilFailure(List<TestCase> cases, RunFolder folder, Listener listener) {
    return runEach(cases, folder, listener, true) < cases.size();
  }

  /** Returns how many were run. */
  private int runEach(List<TestCase> cases, RunFolder folder, Listener listener, boolean failFast) {
    int count = 0;
    ExecutorService worker = Executors.newSingleThreadExecutor();
    Deque<CompletableFuture<ScenarioResult>> pending = new ArrayDeque<>();
    try {
      for (TestCase testCase : cases) {
        if (Thread.currentThread().isInterrupted()) {
          throw new CancellationException();
        }
        Done done = run(testCase);
        pending.add(
            CompletableFuture.supplyAsync(
                () -> {
                  ScenarioResult result = done.recordIn(folder, medium);
                  listener.recorded(result, done.skipped());
                  return result;
                },
                worker));
        count++;
        if (failFast || medium.records()) {
          ScenarioResult result = await(pending.remove());
          if (failFast
              && result.verdict() == Verdict.FAIL
              && !folder.info().isKnownFailure(result)) {
            break;
          }
        }
        while (pending.size() > BACKLOG || (!pending.isEmpty() && pending.element().isDone())) {
          await(pending.remove());
        }
      }
    } finally {
      worker.shutdown();
      pending.forEach(Runner::await);
    }
    return count;
  }

  private static ScenarioResult await(CompletableFuture<ScenarioResult> recording) {
    try {
      return recording.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  @Override
  public void close() {
    if (session != null) {
      session.close();
    }
  }
}
