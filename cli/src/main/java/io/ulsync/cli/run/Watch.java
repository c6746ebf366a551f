package io.ulsync.cli.run;

import io.ulsync.cli.console.Terminal;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Verdict;
import io.ulsync.reports.disk.ReportException;
import io.ulsync.reports.store.OutputFiles;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.ScenarioResult;
import io.ulsync.reports.summary.LiveSummary;
import io.ulsync.reports.view.RunView;
import io.ulsync.steps.run.Runner;
import io.ulsync.steps.suite.Suite;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Follows a run on a device, for people who wait for it: the time left in the terminal, and a
 * summary that is kept current. The page has a thread of its own, so it holds nothing up.
 */
final class Watch implements Runner.Listener, AutoCloseable {
  private static final long TICK_SECONDS = 2;

  /** A page with no new result is still written this often, to show that the run lives. */
  private static final int TICKS_BETWEEN_PAGES = 10;

  private final TimeLeft time;
  private final Progress progress;
  private final LiveSummary summary;
  private final Set<String> recorded = ConcurrentHashMap.newKeySet();
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private @Nullable Future<?> ticking;
  private int shown = -1;
  private int idleTicks;
  private boolean closed;

  private Watch(Terminal terminal, RunFolder folder, List<TestCase> cases) {
    TimeLeft estimate =
        new TimeLeft(
            cases.stream().map(Suite::airMillis).toList(), () -> System.nanoTime() / 1_000_000);
    time = estimate;
    progress = new Progress(terminal, cases, () -> Optional.of(estimate.left()));
    summary = new LiveSummary(folder, cases.stream().map(TestCase::id).collect(Collectors.toSet()));
  }

  static Watch start(Terminal terminal, RunFolder folder, List<TestCase> cases) {
    Watch watch = new Watch(terminal, folder, cases);
    terminal.line("Follow it in " + folder.path().resolve(OutputFiles.SUMMARY));
    watch.ticking =
        watch.timer.scheduleWithFixedDelay(watch::tick, 0, TICK_SECONDS, TimeUnit.SECONDS);
    return watch;
  }

  @Override
  public void recorded(ScenarioResult result, boolean skipped) {
    time.done(
        result.millis(),
        result.verdict() != Verdict.NOT_APPLICABLE && result.verdict() != Verdict.ERROR);
    recorded.add(result.id());
    progress.recorded(result, skipped);
  }

  private synchronized void tick() {
    if (closed) {
      return;
    }
    progress.showStatus();
    int count = recorded.size();
    if (count != shown || ++idleTicks >= TICKS_BETWEEN_PAGES) {
      try {
        summary.write(recorded, new RunView.Running(Instant.now(), time.left()));
        shown = count;
        idleTicks = 0;
      } catch (ReportException e) {
        // On Windows a browser may hold the file. The next tick tries again; lasting trouble with
        // the folder stops the run when a result is stored.
        shown = -1;
      }
    }
  }

  /** Once this returns, the page is left to the final reports. */
  @Override
  public synchronized void close() {
    closed = true;
    if (ticking != null) {
      ticking.cancel(false);
    }
    timer.shutdown();
  }
}
