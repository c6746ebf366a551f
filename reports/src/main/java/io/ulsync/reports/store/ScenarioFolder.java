package io.ulsync.reports.store;

import io.ulsync.oracle.Plan;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.evidence.Evidence;
import io.ulsync.oracle.evidence.Readings;
import io.ulsync.reports.disk.Disk;
import io.ulsync.reports.disk.Durability;
import io.ulsync.reports.disk.ReportException;
import io.ulsync.reports.readings.StoredReadings;
import io.ulsync.reports.readings.TraceDraft;
import io.ulsync.reports.text.Text;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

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

  /** The description of the radio signal that its readings came from, if they did. */
  public Optional<AirEvidence> air(Receipt receipt) {
    return stored(receipt, AirEvidence.FILE, AirEvidence.class);
  }

  <T> Optional<T> stored(Receipt receipt, String name, Class<T> type) {
    return receipt.files().containsKey(name)
        ? Optional.of(Json.parse(file(name), read(receipt, name), type))
        : Optional.empty();
  }

  /** The evidence of a scenario that has readings and this plan. The readings stay on disk. */
  public Evidence.Measured evidence(Receipt receipt, Plan plan, RunInfo run) {
    List<StoredEvidence.StoredPiece> pieces =
        stored(receipt, StoredEvidence.FILE, StoredEvidence.class)
            .map(StoredEvidence::pieces)
            .orElseGet(
                () ->
                    List.of(
                        new StoredEvidence.StoredPiece(
                            StoredReadings.TRACE,
                            null,
                            Migration.facts(run, this, receipt, plan))));
    return new Evidence.Measured(
        pieces.stream()
            .map(
                piece -> {
                  Plan own = Objects.requireNonNullElse(piece.plan(), plan);
                  return new Evidence.Piece(
                      own, readings(receipt, piece.readings(), own), piece.facts());
                })
            .toList());
  }

  public List<Attempt> attempts(Receipt receipt) {
    List<Attempt> attempts = new ArrayList<>();
    for (String problem : receipt.attempts()) {
      String transcript =
          new String(read(receipt, transcript(attempts.size())), StandardCharsets.UTF_8);
      attempts.add(new Attempt(problem.isEmpty() ? null : problem, transcript));
    }
    return attempts;
  }

  /** The readings in trace.csv and values.csv. */
  public StoredReadings readings(Receipt receipt, Plan plan) {
    return readings(receipt, StoredReadings.TRACE, plan);
  }

  private StoredReadings readings(Receipt receipt, String name, Plan plan) {
    if (!receipt.files().containsKey(name)) {
      throw ReportException.damaged(
          file(StoredEvidence.FILE), "it names a file that the result does not list");
    }
    verify(receipt, name);
    if (!plan.values().isEmpty()) {
      verify(receipt, StoredReadings.VALUES);
    }
    return new StoredReadings(file(name), plan);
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
  public Map<String, String> checksums(Receipt receipt) {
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

  /** Writes the readings beside a file of the scenario. What the folder held is not touched yet. */
  TraceDraft draft(String name, Plan plan, Readings readings) {
    Disk.makeFolder(path);
    return TraceDraft.of(file(name), plan, readings);
  }

  void save(ScenarioRecord scenario) {
    Map<String, TraceDraft> drafts = new LinkedHashMap<>();
    List<StoredEvidence.StoredPiece> pieces = new ArrayList<>();
    for (Evidence.Piece piece : scenario.pieces()) {
      boolean shown = pieces.size() == scenario.shown();
      String name = shown ? StoredReadings.TRACE : "piece-" + (pieces.size() + 1) + ".csv";
      drafts.put(
          name,
          draft(
              name,
              shown ? Objects.requireNonNull(scenario.testCase().plan()) : piece.plan(),
              piece.readings()));
      pieces.add(new StoredEvidence.StoredPiece(name, shown ? null : piece.plan(), piece.facts()));
    }
    clear(drafts.values().stream().map(TraceDraft::file).collect(Collectors.toSet()));
    Map<String, String> files = new HashMap<>();
    put(files, SCENARIO, Json.stored(scenario.testCase()));
    List<Attempt> attempts = scenario.attempts();
    for (int i = 0; i < attempts.size(); i++) {
      put(files, transcript(i), Text.utf8(attempts.get(i).transcript()));
    }
    scenario.air().ifPresent(air -> put(files, AirEvidence.FILE, Json.stored(air)));
    drafts.forEach(
        (name, draft) -> {
          Disk.move(draft.file(), file(name));
          files.put(name, draft.checksum());
        });
    TraceDraft trace = drafts.get(StoredReadings.TRACE);
    if (trace != null) {
      put(files, StoredEvidence.FILE, Json.stored(new StoredEvidence(pieces)));
      if (!trace.plan().values().isEmpty()) {
        put(files, StoredReadings.VALUES, StoredReadings.format(trace.plan(), trace.values()));
      }
    }
    scenario.plot().ifPresent(plot -> Disk.write(file(PLOT), plot));
    List<String> problems =
        attempts.stream().map(each -> Objects.toString(each.problem(), "")).toList();
    commit(
        Json.stored(
            new Receipt(scenario.result(), trace == null ? 0 : trace.ticks(), problems, files)));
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
