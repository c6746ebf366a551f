package io.ulsync.drivers.process;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * A process and its descendants. They are noted while it lives, since the system forgets whose they
 * were once it has died.
 */
final class ProcessTree {
  private static final Duration TO_TERMINATE = Duration.ofSeconds(2);
  private static final long POLL_NANOS = 5_000_000;

  private final Set<ProcessHandle> members = new LinkedHashSet<>();

  ProcessTree(ProcessHandle root) {
    members.add(root);
  }

  /** Notes new descendants, and says whether any member is left. */
  synchronized boolean refresh() {
    members.removeIf(member -> !member.isAlive());
    for (ProcessHandle member : List.copyOf(members)) {
      if (member.parent().filter(members::contains).isEmpty()) {
        member.descendants().forEach(members::add);
      }
    }
    return !members.isEmpty();
  }

  /** Asks every member to end, and kills those that do not. */
  synchronized void end() {
    refresh();
    members.forEach(ProcessHandle::destroy);
    if (!within(TO_TERMINATE, this::ended)) {
      refresh();
    }
    members.forEach(ProcessHandle::destroyForcibly);
    within(TO_TERMINATE, this::ended);
  }

  /** A dead orphan that nobody reaps, as in a container, counts as alive, but has no command. */
  private boolean ended() {
    return members.stream()
        .noneMatch(member -> member.isAlive() && member.info().command().isPresent());
  }

  /** Waits for a condition. An interrupt does not cut the wait short, and is kept. */
  static boolean within(Duration time, BooleanSupplier condition) {
    long deadline = System.nanoTime() + time.toNanos();
    boolean interrupted = false;
    while (!condition.getAsBoolean() && System.nanoTime() - deadline < 0) {
      interrupted |= Thread.interrupted();
      LockSupport.parkNanos(POLL_NANOS);
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return condition.getAsBoolean();
  }
}
