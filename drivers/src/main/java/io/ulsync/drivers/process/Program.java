package io.ulsync.drivers.process;

import io.ulsync.drivers.Transcript;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * A running program that the user has named. No shell is involved. It is ended with its descendants
 * when it is closed, and at the latest when this process ends.
 */
public final class Program implements AutoCloseable {
  private static final Set<Program> RUNNING = ConcurrentHashMap.newKeySet();
  private static final Duration TO_FINISH = Duration.ofMillis(500);
  private static final int MAX_ERROR_LINE = 1000;
  private static final int QUOTED_LINES = 3;
  private static final int MAX_QUOTED_LINE = 200;

  /** The signals that have the same number on every Unix. */
  private static final Map<Integer, String> SIGNALS =
      Map.of(
          1, "SIGHUP", 2, "SIGINT", 4, "SIGILL", 5, "SIGTRAP", 6, "SIGABRT", 8, "SIGFPE", 9,
          "SIGKILL", 11, "SIGSEGV", 13, "SIGPIPE", 15, "SIGTERM");

  private static boolean hooked;
  private static boolean over;

  private final String name;
  private final Process process;
  private final ProcessTree tree;
  private final Thread errorReader;
  private final Deque<String> lastErrors = new ArrayDeque<>();

  private Program(String name, Process process, Consumer<String> errors) {
    this.name = name;
    this.process = process;
    tree = new ProcessTree(process.toHandle());
    errorReader = daemon(() -> readErrors(errors));
  }

  /**
   * Starts a program in the working folder, with this process's environment.
   *
   * @param words the program and its arguments, as from {@link CommandWords}
   * @param errors gets each line of its error output, on another thread
   * @throws IOException with the cause and the remedy
   */
  public static Program start(List<String> words, Consumer<String> errors) throws IOException {
    Program program;
    synchronized (RUNNING) {
      hook();
      program = new Program(words.get(0), launch(words), errors);
      RUNNING.add(program);
    }
    program.errorReader.start();
    daemon(program::watch).start();
    return program;
  }

  private static void hook() throws IOException {
    try {
      if (!hooked) {
        Runtime.getRuntime().addShutdownHook(new Thread(Program::endInOrder));
        hooked = true;
      }
    } catch (IllegalStateException shuttingDown) {
      over = true;
    }
    if (over) {
      throw new IOException("No program is started, since ulsync is ending.");
    }
  }

  private static void endInOrder() {
    OrderlyEnd.await();
    endAll();
  }

  private static Process launch(List<String> words) throws IOException {
    try {
      return new ProcessBuilder(words).start();
    } catch (IOException e) {
      String cause = String.valueOf((e.getCause() == null ? e : e.getCause()).getMessage());
      String reason = cause.replaceFirst("^.*error[=:] ?\\d+,? *\\(?([^)]*)\\)?.*$", "$1").strip();
      throw new IOException(
          String.format(
              "Cannot start %s: %s. Check its path and that it is executable. A bare name is"
                  + " looked up on the PATH, so write ./ before any other.",
              words.get(0), reason),
          e);
    }
  }

  /** Ends every program for good. Call it before {@link Runtime#halt}, which waits for no hook. */
  public static void endAll() {
    synchronized (RUNNING) {
      over = true;
    }
    RUNNING.forEach(Program::close);
  }

  /** Its standard input. */
  public OutputStream input() {
    return process.getOutputStream();
  }

  /** Its standard output, which must be read, or else the program may block. */
  public InputStream output() {
    return process.getInputStream();
  }

  /** Its exit status, if it ends within this time. An interrupt does not shorten the wait. */
  public OptionalInt status(Duration wait) {
    return ProcessTree.within(wait, () -> !process.isAlive())
        ? OptionalInt.of(process.exitValue())
        : OptionalInt.empty();
  }

  /** For a message: how a program has ended that has stopped talking, and its last error output. */
  public String fate() {
    OptionalInt status = status(TO_FINISH.multipliedBy(2));
    ProcessTree.within(TO_FINISH, () -> status.isEmpty() || !errorReader.isAlive());
    String what = " has closed its input or output, but still runs.";
    if (status.isPresent()) {
      // Java gives death by a signal as a shell does.
      String signal = SIGNALS.get(status.getAsInt() - 128);
      what =
          " ended with status " + status.getAsInt() + (signal == null ? "." : " (" + signal + ").");
    }
    synchronized (lastErrors) {
      String last = " Its error output ends with \"" + String.join(" / ", lastErrors) + "\".";
      return "The program " + name + what + (lastErrors.isEmpty() ? "" : last);
    }
  }

  /** Programs start their helpers mostly at first, so that is when this looks most often. */
  private void watch() {
    for (long millis = 5;
        RUNNING.contains(this) && tree.refresh();
        millis = Math.min(1000, millis + millis / 4)) {
      LockSupport.parkNanos(millis * 1_000_000);
    }
  }

  private void readErrors(Consumer<String> errors) {
    StringBuilder line = new StringBuilder();
    try (Reader in = new InputStreamReader(process.getErrorStream(), StandardCharsets.UTF_8)) {
      char[] buffer = new char[4096];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        for (int i = 0; i < count; i++) {
          boolean end = buffer[i] == '\n' || buffer[i] == '\r';
          if (end || line.append(buffer[i]).length() == MAX_ERROR_LINE) {
            pass(line, errors);
          }
        }
      }
    } catch (IOException e) {
      line.append(" (cut off: ").append(e.getMessage()).append(')');
    }
    pass(line, errors);
  }

  private void pass(StringBuilder gathered, Consumer<String> errors) {
    String line = gathered.toString();
    gathered.setLength(0);
    if (line.isBlank()) {
      return;
    }
    errors.accept(line);
    synchronized (lastErrors) {
      lastErrors.add(
          Transcript.printable(
              line.substring(0, Math.min(line.length(), MAX_QUOTED_LINE)).strip()));
      if (lastErrors.size() > QUOTED_LINES) {
        lastErrors.remove();
      }
    }
  }

  /**
   * Closes its input, so that it can finish by itself; then terminates what is left of it and its
   * descendants, and at last kills them. It may be called again, and from any thread.
   */
  @Override
  public void close() {
    tree.refresh();
    // Closing waits for a write that is under way, and that may never end.
    daemon(this::closeInput).start();
    status(TO_FINISH);
    tree.end();
    ProcessTree.within(TO_FINISH, () -> !process.isAlive() && !errorReader.isAlive());
    RUNNING.remove(this);
  }

  private void closeInput() {
    try {
      input().close();
    } catch (IOException e) {
      // It has gone already.
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "ulsync-program");
    thread.setDaemon(true);
    return thread;
  }
}
