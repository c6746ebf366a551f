package io.ulsync.drivers.link;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Makes writes that could block for ever on a thread of its own, and gives up on them in time. */
final class TimedWriter implements AutoCloseable {
  private final Duration timeout;
  private final ExecutorService thread = Executors.newSingleThreadExecutor(TimedWriter::daemon);

  TimedWriter(Duration timeout) {
    this.timeout = timeout;
  }

  /**
   * Returns the write's count of bytes, or 0 if it is not done in time. An interrupt is kept but
   * does not end the wait, since half a command would spoil the teardown that follows it.
   */
  int write(Callable<Integer> write) throws IOException {
    Future<Integer> written = thread.submit(write);
    long deadline = System.nanoTime() + timeout.toNanos();
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return written.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    } catch (TimeoutException e) {
      written.cancel(false);
      return 0;
    } catch (ExecutionException e) {
      throw new IOException("A write failed: " + e.getCause() + ".", e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  static Thread daemon(Runnable task) {
    Thread daemon = new Thread(task, "ulsync-link");
    daemon.setDaemon(true);
    return daemon;
  }

  @Override
  public void close() {
    thread.shutdownNow();
  }
}
