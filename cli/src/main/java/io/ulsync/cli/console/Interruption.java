package io.ulsync.cli.console;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Turns Ctrl-C into an orderly end: the work in hand stops, teardown runs and the report is
 * written.
 */
public final class Interruption {
  private static final long GRACE_SECONDS = 60;
  private static final CompletableFuture<Integer> STATUS = new CompletableFuture<>();

  private Interruption() {}

  /**
   * Runs work that an interrupt ends with {@link CancellationException}, and says whether it ran to
   * its end.
   */
  public static boolean stoppable(Runnable work) {
    Thread worker = Thread.currentThread();
    AtomicBoolean working = new AtomicBoolean(true);
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  synchronized (working) {
                    if (!working.get()) {
                      return;
                    }
                    worker.interrupt();
                  }
                  Runtime.getRuntime()
                      .halt(
                          STATUS
                              .completeOnTimeout(Exit.OTHER, GRACE_SECONDS, TimeUnit.SECONDS)
                              .join());
                }));
    try {
      work.run();
      return true;
    } catch (CancellationException e) {
      return false;
    } finally {
      synchronized (working) {
        working.set(false);
        // A pending interrupt would break the writing of the report.
        Thread.interrupted();
      }
    }
  }

  public static void exit(int status) {
    STATUS.complete(status);
    System.exit(status);
  }
}
