package io.ulsync.reports.store;

import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Rule;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.evidence.Evidence;
import io.ulsync.oracle.evidence.Readings;
import io.ulsync.reports.disk.Disk;
import io.ulsync.reports.disk.Durability;
import io.ulsync.reports.disk.NewFolder;
import io.ulsync.reports.disk.ReportException;
import io.ulsync.reports.disk.RunLock;
import io.ulsync.reports.readings.StoredReadings;
import java.io.Closeable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A run on disk, from which every report is built. Each change is atomic, so a kill at any moment
 * leaves a folder that opens. Evidence is checked against its checksum whenever it is read. One
 * thread at a time may change the run. Trouble with its files is a {@link ReportException}.
 */
public final class RunFolder {
  public static final String INFO = "run.json";
  static final String RULES = "rules.json";
  static final String DIAGNOSIS = "diagnosis.json";
  static final String BASELINE = "baseline.json";
  private static final List<String> RECORDS = List.of(INFO, RULES, DIAGNOSIS, BASELINE);

  private final Path path;
  private final Checksums sums;
  private final Durability durability = new Durability();
  private volatile RunInfo info;
  private volatile Declarations declarations;
  private final Set<Rule> kept = new HashSet<>();

  private record Versioned(int format) {}

  private RunFolder(Path path, @Nullable RunInfo known) {
    this.path = path;
    sums = new Checksums(path, durability);
    info = known == null ? RunInfo.read(path, sums) : known;
    declarations = info.inForce();
  }

  /** Starts a run in a folder that is new, or holds no file that a run would write. */
  public static RunFolder create(Path dir, RunInfo info) {
    byte[] json = Json.stored(info);
    NewFolder.take(
        dir,
        Stream.of(RECORDS, OutputFiles.ALL, List.of(Checksums.FILE)).flatMap(List::stream).toList(),
        ScenarioFolder.PARENT);
    Disk.replace(dir.resolve(INFO), json);
    return new RunFolder(dir, info);
  }

  /** Starts a run in a new folder that is named for its start in UTC. */
  public static RunFolder createUnder(Path parent, RunInfo info) {
    return create(NewFolder.under(parent, info.started()), info);
  }

  public static RunFolder open(Path dir) {
    return new RunFolder(dir, null);
  }

  public Path path() {
    return path;
  }

  public RunInfo info() {
    return info;
  }

  public void update(RunInfo changed) {
    sums.verify(INFO);
    store(INFO, changed);
    info = changed;
    declarations = changed.inForce();
  }

  /** Those that the run is judged under. */
  public Declarations declarations() {
    return declarations;
  }

  private boolean storesRules() {
    return sums.read(INFO, Versioned.class).orElseThrow().format() > 1;
  }

  /** Forces the run's own files to the disk with {@code how}, and from now on each change. */
  public void forceWrites(Consumer<Path> how) {
    durability.turnOn(how);
    RECORDS.stream().map(path::resolve).filter(Files::exists).forEach(how);
    // The folders above may have been made for this run.
    for (Path folder = path.toAbsolutePath(); folder != null; folder = folder.getParent()) {
      how.accept(folder);
    }
  }

  /** The rules that the stored readings were judged by, as they were worded then. */
  public List<Rule> rules() {
    return sums.read(RULES, RuleBook.class)
        .orElseGet(() -> storesRules() ? new RuleBook(List.of()) : Migration.rules(judgedPlans()))
        .rules();
  }

  /** Adds to {@link #rules}, ahead of a result that was judged by these. */
  public void keepRules(List<Rule> applied) {
    if (!kept.containsAll(applied)) {
      List<Rule> stored = rules();
      if (!stored.containsAll(applied)) {
        store(RULES, new RuleBook(stored).with(applied));
      }
      kept.addAll(applied);
    }
  }

  /** The plans of the scenarios that have readings. */
  public List<Plan> judgedPlans() {
    return info.selection().expected().stream()
        .map(entry -> scenario(entry.id()))
        .flatMap(
            folder ->
                folder
                    .receipt()
                    .filter(Receipt::hasReadings)
                    .map(receipt -> plan(folder.testCase(receipt)))
                    .stream())
        .toList();
  }

  Checksums sums() {
    return sums;
  }

  /** Keeps other processes from this run until it is closed; refuses at once if one has it. */
  public Closeable lock() {
    return RunLock.take(path);
  }

  /** The results that are on disk, in the order of the selection. */
  public List<ScenarioResult> results() {
    return info.selection().expected().parallelStream()
        .flatMap(entry -> scenario(entry.id()).receipt().stream())
        .map(Receipt::result)
        .toList();
  }

  /** The worst verdict; at least INCONCLUSIVE while the run is incomplete. */
  public Verdict verdict() {
    return verdict(results());
  }

  /** The same, for {@link #results()} that have been read already. */
  public Verdict verdict(List<ScenarioResult> results) {
    return info.selection().verdict(results.stream().map(ScenarioResult::verdict).toList());
  }

  /** Whether every scenario of the run's shard has a result. */
  public boolean complete() {
    return results().size() == info.selection().expected().size();
  }

  /** A scenario that has a result, as it was recorded. */
  public TestCase testCase(String id) {
    ScenarioFolder folder = scenario(id);
    return folder.testCase(
        folder
            .receipt()
            .orElseThrow(
                () ->
                    new ReportException(
                        path, "has no result for " + id, "Check the id, or resume the run.")));
  }

  /** The stored evidence, with its readings exactly as they were taken; empty if it has none. */
  public Optional<Evidence.Measured> evidence(String id) {
    ScenarioFolder folder = scenario(id);
    return folder
        .receipt()
        .filter(Receipt::hasReadings)
        .map(receipt -> folder.evidence(receipt, plan(folder.testCase(receipt)), info));
  }

  /** How a scenario's readings were measured, if that was from a radio signal. */
  public Optional<AirEvidence> air(String id) {
    ScenarioFolder folder = scenario(id);
    return folder.receipt().flatMap(folder::air);
  }

  public List<Attempt> attempts(String id) {
    ScenarioFolder folder = scenario(id);
    return folder.receipt().map(folder::attempts).orElse(List.of());
  }

  /**
   * Feeds a scenario's readings once, to disk, and returns them as they can be fed again and saved.
   */
  public Readings spool(TestCase testCase, Readings readings) {
    return selected(testCase.id()).draft(StoredReadings.TRACE, plan(testCase), readings);
  }

  /**
   * Stores a scenario in place of any earlier result. If its readings throw, nothing is replaced.
   */
  public void save(ScenarioRecord scenario) {
    selected(scenario.testCase().id()).save(scenario);
  }

  /** Takes back a run in which nothing was recorded, and its folder if that is then empty. */
  public void discard() {
    if (!results().isEmpty()) {
      throw new IllegalStateException("A run with results is never discarded");
    }
    NewFolder.giveBack(
        path, Stream.concat(RECORDS.stream(), Stream.of(ScenarioFolder.PARENT)).toList());
  }

  public void saveDiagnosis(Diagnosis diagnosis) {
    store(DIAGNOSIS, diagnosis);
  }

  /** Copies in what the comparison and the trend need, so that this run stands alone. */
  public void setBaseline(RunFolder old) {
    store(BASELINE, BaselineRuns.of(old));
  }

  public Optional<Diagnosis> diagnosis() {
    return sums.read(DIAGNOSIS, Diagnosis.class);
  }

  public Optional<BaselineRuns> baseline() {
    return sums.read(BASELINE, BaselineRuns.class);
  }

  public ScenarioFolder scenario(String id) {
    return new ScenarioFolder(path, id, sums, durability);
  }

  /** Checks the run's own files, but not its scenarios', against their checksums. */
  public void verifyRecords() {
    RECORDS.forEach(sums::verify);
  }

  /** Checks every stored file against its checksum. */
  void verify() {
    verifyRecords();
    info.selection().expected().parallelStream()
        .map(entry -> scenario(entry.id()))
        .forEach(folder -> folder.receipt().ifPresent(folder::checksums));
  }

  /** Lists the scenarios' evidence, which was checked, and the run's own files in SHA256SUMS. */
  public void seal(Map<String, String> scenarios) {
    Map<String, String> evidence = new HashMap<>(scenarios);
    for (String name : RECORDS) {
      if (Files.exists(path.resolve(name))) {
        evidence.put(name, Checksums.of(path.resolve(name)));
      }
    }
    sums.seal(evidence);
  }

  private ScenarioFolder selected(String id) {
    if (info.selection().expected().stream().noneMatch(entry -> entry.id().equals(id))) {
      throw new IllegalArgumentException(id + " is not among the scenarios of this run");
    }
    return scenario(id);
  }

  private static Plan plan(TestCase testCase) {
    return Objects.requireNonNull(testCase.plan(), "Readings need a plan");
  }

  private void store(String name, Record value) {
    byte[] json = Json.stored(value);
    sums.release(name);
    durability.replace(path.resolve(name), json);
  }
}
