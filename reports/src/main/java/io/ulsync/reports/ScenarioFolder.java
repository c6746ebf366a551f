package io.ulsync.reports;

import io.ulsync.oracle.Judge;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Trace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The files of one scenario in a run. */
final class ScenarioFolder {
  static final String PARENT = "scenarios";
  static final String RESULT = "result.json";
  static final String SCENARIO = "scenario.json";
  static final String PLOT = "plot.svg";

  /** One case only, since Windows tells no two apart; and none of its device names. */
  private static final Pattern SAFE =
      Pattern.compile("(?!(?:CON|PRN|AUX|NUL|COM\\d|LPT\\d)$)[A-Z0-9][A-Z0-9_-]{0,59}");

  private static final Pattern UNSAFE = Pattern.compile("[^A-Za-z0-9_-]+");

  private final String id;
  private final String prefix;
  private final Path path;
  private final Checksums sums;

  ScenarioFolder(Path run, String id, Checksums sums) {
    this.id = id;
    this.sums = sums;
    prefix = PARENT + "/" + name(id) + "/";
    path = run.resolve(prefix);
  }

  /** The id if that is safe; if not, what is safe of it and a hash of all of it. */
  static String name(String id) {
    if (SAFE.matcher(id).matches()) {
      return id;
    }
    String safe = UNSAFE.matcher(id).replaceAll("_");
    return safe.substring(0, Math.min(safe.length(), 44))
        + "~"
        + Checksums.of(Text.utf8(id)).substring(0, 12);
  }

  static String transcript(int index) {
    return "attempt-" + (index + 1) + ".txt";
  }

  Path file(String name) {
    return path.resolve(name);
  }

  /** A file's path from the run's folder, with slashes. */
  String link(String name) {
    return prefix + name;
  }

  Optional<Receipt> receipt() {
    Optional<Receipt> receipt = sums.read(link(RESULT), Receipt.class);
    if (receipt.isPresent() && !receipt.get().result().id().equals(id)) {
      throw ReportException.damaged(file(RESULT), "it is the result of another scenario");
    }
    return receipt;
  }

  TestCase testCase(Receipt receipt) {
    return Json.parse(file(SCENARIO), read(receipt, SCENARIO), TestCase.class);
  }

  List<Attempt> attempts(Receipt receipt) {
    return IntStream.range(0, receipt.attempts().size())
        .mapToObj(
            i ->
                new Attempt(
                    receipt.attempts().get(i),
                    new String(read(receipt, transcript(i)), StandardCharsets.UTF_8)))
        .toList();
  }

  StoredReadings readings(Receipt receipt, Plan plan) {
    verify(receipt, StoredReadings.TRACE);
    if (!plan.values().isEmpty()) {
      verify(receipt, StoredReadings.VALUES);
    }
    return new StoredReadings(path, plan);
  }

  private byte[] read(Receipt receipt, String name) {
    byte[] bytes = Disk.read(file(name));
    Checksums.match(file(name), receipt.files().getOrDefault(name, ""), Checksums.of(bytes));
    return bytes;
  }

  private void verify(Receipt receipt, String name) {
    Checksums.match(file(name), receipt.files().getOrDefault(name, ""), Checksums.of(file(name)));
  }

  /** Checks every file against the receipt, and returns the checksums by {@link #link}. */
  Map<String, String> evidence(Receipt receipt) {
    Map<String, String> evidence = new HashMap<>();
    receipt
        .files()
        .forEach(
            (name, sum) -> {
              verify(receipt, name);
              evidence.put(link(name), sum);
            });
    evidence.put(link(RESULT), Checksums.of(file(RESULT)));
    return evidence;
  }

  /** What a pass over the readings left, apart from the draft of trace.csv. */
  record Pass(
      Judgement judgement, int ticks, String traceSum, Map<String, Long> values, Plot plot) {}

  /** Judges, drafts trace.csv and collects the plot. What the folder held is not touched yet. */
  Pass judge(Plan plan, Readings readings, RunInfo run) {
    Disk.makeFolder(path);
    Path draft = Disk.draft(file(StoredReadings.TRACE));
    Plot plot = Plot.of(plan, run.inForce().uncertainty());
    Judge judge = new GuardedJudge(() -> plan.newJudge(run.inForce(), plot));
    boolean fed = false;
    try (TraceWriter trace = new TraceWriter(draft, plan)) {
      Map<String, Long> values =
          new HashMap<>(
              readings.feed(
                  row -> {
                    trace.row(row);
                    judge.row(row);
                  }));
      values.values().removeIf(value -> value == Trace.MISSING);
      Pass pass = new Pass(judge.finish(values), trace.rows(), trace.finish(), values, plot);
      fed = true;
      return pass;
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    } finally {
      if (!fed) {
        Disk.delete(draft);
      }
    }
  }

  void save(TestCase testCase, ScenarioResult result, List<Attempt> attempts, @Nullable Pass pass) {
    Path draft = Disk.draft(file(StoredReadings.TRACE));
    clear(pass == null ? Set.of() : Set.of(draft));
    Map<String, String> files = new HashMap<>();
    put(files, SCENARIO, Json.stored(testCase));
    for (int i = 0; i < attempts.size(); i++) {
      put(files, transcript(i), Text.utf8(attempts.get(i).transcript()));
    }
    if (pass != null) {
      Plan plan = Objects.requireNonNull(testCase.plan());
      Disk.move(draft, file(StoredReadings.TRACE));
      files.put(StoredReadings.TRACE, pass.traceSum());
      if (!plan.values().isEmpty()) {
        put(files, StoredReadings.VALUES, StoredReadings.format(plan, pass.values()));
      }
      Disk.write(file(PLOT), pass.plot().draw(result));
    }
    List<String> problems = attempts.stream().map(Attempt::problem).toList();
    Disk.replace(
        file(RESULT),
        Json.stored(new Receipt(result, pass == null ? 0 : pass.ticks(), problems, files)));
  }

  private void put(Map<String, String> files, String name, byte[] bytes) {
    Disk.write(file(name), bytes);
    files.put(name, Checksums.of(bytes));
  }

  /** The result goes first, so that it never stands beside files that are not its own. */
  private void clear(Set<Path> keep) {
    Disk.makeFolder(path);
    List<Path> old = Disk.list(path).stream().filter(file -> !keep.contains(file)).toList();
    sums.release(prefix);
    if (!old.isEmpty()) {
      Disk.delete(file(RESULT));
      old.forEach(Disk::delete);
    }
  }

  /** Draws the plot again from the stored readings. The stored judgement stands. */
  void redraw(Receipt receipt, RunInfo run) {
    Plan plan = testCase(receipt).plan();
    if (plan != null && receipt.hasReadings()) {
      Plot plot = Plot.of(plan, run.inForce().uncertainty());
      Judge judge = new GuardedJudge(() -> plan.newJudge(run.inForce(), plot));
      judge.finish(new StoredReadings(path, plan).feed(judge::row));
      Disk.replace(file(PLOT), plot.draw(receipt.result()));
    }
  }

  void copyTo(ScenarioFolder other, Receipt receipt) {
    other.clear(Set.of());
    receipt.files().keySet().forEach(name -> Disk.copy(file(name), other.file(name)));
    if (Files.exists(file(PLOT))) {
      Disk.copy(file(PLOT), other.file(PLOT));
    }
    Disk.replace(other.file(RESULT), Disk.read(file(RESULT)));
  }
}
