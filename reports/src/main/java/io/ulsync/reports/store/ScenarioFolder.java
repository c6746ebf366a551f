package io.ulsync.reports.store;

import io.ulsync.oracle.Plan;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Trace;
import io.ulsync.reports.disk.Disk;
import io.ulsync.reports.disk.Durability;
import io.ulsync.reports.disk.ReportException;
import io.ulsync.reports.text.Text;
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
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The files of one scenario in a run. */
public final class ScenarioFolder {
  public static final String PARENT = "scenarios";
  public static final String RESULT = "result.json";
  static final String SCENARIO = "scenario.json";
  public static final String PLOT = "plot.svg";

  /** One case only, since Windows tells no two apart; and none of its device names. */
  private static final Pattern SAFE =
      Pattern.compile("(?!(?:CON|PRN|AUX|NUL|COM\\d|LPT\\d)$)[A-Z0-9][A-Z0-9_-]{0,59}");

  private static final Pattern UNSAFE = Pattern.compile("[^A-Za-z0-9_-]+");

  private final String id;
  private final String prefix;
  private final Path path;
  private final Checksums sums;
  private final Durability durability;

  ScenarioFolder(Path run, String id, Checksums sums, Durability durability) {
    this.durability = durability;
    this.id = id;
    this.sums = sums;
    prefix = PARENT + "/" + name(id) + "/";
    path = run.resolve(prefix);
  }

  /** The id if that is safe; if not, what is safe of it and a hash of all of it. */
  public static String name(String id) {
    if (SAFE.matcher(id).matches()) {
      return id;
    }
    String safe = UNSAFE.matcher(id).replaceAll("_");
    return safe.substring(0, Math.min(safe.length(), 44))
        + "~"
        + Checksums.of(Text.utf8(id)).substring(0, 12);
  }

  public static String transcript(int index) {
    return "attempt-" + (index + 1) + ".txt";
  }

  public Path file(String name) {
    return path.resolve(name);
  }

  /** A file's path from the run's folder, with slashes. */
  public String link(String name) {
    return prefix + name;
  }

  public Optional<Receipt> receipt() {
    Optional<Receipt> receipt = sums.read(link(RESULT), Receipt.class);
    if (receipt.isPresent() && !receipt.get().result().id().equals(id)) {
      throw ReportException.damaged(file(RESULT), "it is the result of another scenario");
    }
    return receipt;
  }

  public TestCase testCase(Receipt receipt) {
    return Json.parse(file(SCENARIO), read(receipt, SCENARIO), TestCase.class);
  }

  /** How its readings were measured, if that was from a radio signal. */
  public Optional<AirEvidence> air(Receipt receipt) {
    return receipt.files().containsKey(AirEvidence.FILE)
        ? Optional.of(
            Json.parse(file(AirEvidence.FILE), read(receipt, AirEvidence.FILE), AirEvidence.class))
        : Optional.empty();
  }

  public List<Attempt> attempts(Receipt receipt) {
    return IntStream.range(0, receipt.attempts().size())
        .mapToObj(
            i ->
                new Attempt(
                    receipt.attempts().get(i),
                    new String(read(receipt, transcript(i)), StandardCharsets.UTF_8)))
        .toList();
  }

  public StoredReadings readings(Receipt receipt, Plan plan) {
    verify(receipt, StoredReadings.TRACE);
    if (!plan.values().isEmpty()) {
      verify(receipt, StoredReadings.VALUES);
    }
    return new StoredReadings(path, plan);
  }

  public Trace trace(Receipt receipt, Plan plan) {
    Trace.Builder trace = Trace.builder(plan, 0, receipt.ticks());
    AtomicInteger tick = new AtomicInteger();
    readings(receipt, plan)
        .feed(row -> trace.row(tick.getAndIncrement(), row))
        .forEach(trace::value);
    return trace.build();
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
  public Map<String, String> evidence(Receipt receipt) {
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

  /** Writes the readings beside trace.csv. What the folder held is not touched yet. */
  TraceDraft draft(Plan plan, Readings readings) {
    Disk.makeFolder(path);
    Path file = Disk.draft(file(StoredReadings.TRACE));
    boolean fed = false;
    try (TraceWriter trace = new TraceWriter(file, plan)) {
      Map<String, Long> values = new HashMap<>(readings.feed(trace::row));
      values.values().removeIf(value -> value == Trace.MISSING);
      TraceDraft draft = new TraceDraft(trace.rows(), trace.finish(), values);
      fed = true;
      return draft;
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    } finally {
      if (!fed) {
        Disk.delete(file);
      }
    }
  }

  void save(
      TestCase testCase,
      ScenarioResult result,
      List<Attempt> attempts,
      @Nullable TraceDraft trace,
      byte[] plot,
      @Nullable AirEvidence air) {
    Path draft = Disk.draft(file(StoredReadings.TRACE));
    clear(trace == null ? Set.of() : Set.of(draft));
    Map<String, String> files = new HashMap<>();
    put(files, SCENARIO, Json.stored(testCase));
    for (int i = 0; i < attempts.size(); i++) {
      put(files, transcript(i), Text.utf8(attempts.get(i).transcript()));
    }
    if (air != null) {
      put(files, AirEvidence.FILE, Json.stored(air));
    }
    if (trace != null) {
      Plan plan = Objects.requireNonNull(testCase.plan());
      Disk.move(draft, file(StoredReadings.TRACE));
      files.put(StoredReadings.TRACE, trace.checksum());
      if (!plan.values().isEmpty()) {
        put(files, StoredReadings.VALUES, StoredReadings.format(plan, trace.values()));
      }
      Disk.write(file(PLOT), plot);
    }
    List<String> problems = attempts.stream().map(Attempt::problem).toList();
    commit(Json.stored(new Receipt(result, trace == null ? 0 : trace.ticks(), problems, files)));
  }

  /** The result takes its name only once all that it names is on the disk. */
  private void commit(byte[] receipt) {
    Disk.list(path).forEach(durability::force);
    durability.force(path);
    durability.replace(file(RESULT), receipt);
    durability.force(path.resolveSibling("."));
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
      durability.force(path);
      old.forEach(Disk::delete);
    }
  }

  void copyTo(ScenarioFolder other, Receipt receipt) {
    other.clear(Set.of());
    receipt.files().keySet().forEach(name -> Disk.copy(file(name), other.file(name)));
    if (Files.exists(file(PLOT))) {
      Disk.copy(file(PLOT), other.file(PLOT));
    }
    other.commit(Disk.read(file(RESULT)));
  }
}
