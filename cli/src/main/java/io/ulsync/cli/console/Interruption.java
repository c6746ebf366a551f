package io.ulsync.cli.console;

import io.ulsync.drivers.process.OrderlyEnd;
import io.ulsync.drivers.process.Program;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Turns Ctrl-C or SIGTERM into an orderly end: the work in hand stops, teardown runs and the report
 * is written.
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
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(worker, working)));
    try {
      OrderlyEnd.delayFor(work);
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

  /** If the work is still going on, interrupts it and holds the process until its status is in. */
  private static void stop(Thread worker, AtomicBoolean working) {
    synchronized (working) {
      if (!working.get()) {
        return;
      }
      worker.interrupt();
    }
    int status = STATUS.completeOnTimeout(Exit.OTHER, GRACE_SECONDS, TimeUnit.SECONDS).join();
    Program.endAll();
    Runtime.getRuntime().halt(status);
  }

  /** A command that uses a bench, and has nothing to write if it is stopped. */
  @FunctionalInterface
  public interface Command {
    int run() throws IOException;
  }

  /** Runs such a command, and returns its status. */
  public static int orderly(Terminal terminal, Command command) throws IOException {
    AtomicInteger status = new AtomicInteger(Exit.OTHER);
    Runnable work =
        () -> {
          try {
            status.set(command.run());
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        };
    try {
      if (!stoppable(work)) {
        terminal.error("Interrupted.");
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    return status.get();
  }

  public static void exit(int status) {
    STATUS.complete(status);
    System.exit(status);
  }
}
