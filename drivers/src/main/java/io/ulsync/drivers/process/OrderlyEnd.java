package io.ulsync.drivers.process;

/**
 * Keeps ports open and programs running after a signal, until the bench has been torn down. Java
 * starts all shutdown hooks at once, so those that take such things away wait here.
 */
public final class OrderlyEnd {
  private static final Object LOCK = new Object();
  private static int holds;

  private OrderlyEnd() {}

  /** Runs work that needs its links to the end. The caller sees to it that a signal ends it. */
  public static void delayFor(Runnable work) {
    synchronized (LOCK) {
      holds++;
    }
    try {
      work.run();
    } finally {
      synchronized (LOCK) {
        holds--;
        LOCK.notifyAll();
      }
    }
  }

  /** Waits until no such work is left. */
  public static void await() {
    synchronized (LOCK) {
      try {
        while (holds > 0) {
          LOCK.wait();
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
