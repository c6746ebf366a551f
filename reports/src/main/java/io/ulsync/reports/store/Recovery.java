package io.ulsync.reports.store;

import io.ulsync.oracle.Verdict;
import io.ulsync.reports.disk.Disk;
import io.ulsync.reports.disk.ReportException;
import io.ulsync.reports.disk.RunLock;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Makes a run whole again after a power cut, by moving what is empty, torn or half there into
 * damaged/. Forced writes leave no such files, but not every disk keeps its word. What SHA256SUMS
 * lists was whole when the reports were written, so damage to it is never passed over.
 */
public final class Recovery {
  public static final String ASIDE = "damaged";
  private static final String REMARK = "Found damaged on resuming, and moved to " + ASIDE + "/: ";
  private static final int NAMES_SHOWN = 10;

  private final RunFolder run;
  private final List<String> lost = new ArrayList<>();

  private Recovery(RunFolder run) {
    this.run = run;
  }

  /** As {@link RunFolder#open}, which a torn SHA256SUMS would stop. That is set aside first. */
  public static RunFolder open(Path dir) {
    Path list = dir.resolve(Checksums.FILE);
    if (!Files.isRegularFile(list)
        || !Files.exists(dir.resolve(RunFolder.INFO))
        || Checksums.whole(list)) {
      return RunFolder.open(dir);
    }
    RunLock lock = RunLock.take(dir);
    try (lock) {
      setAside(dir, list);
      RunFolder run = RunFolder.open(dir);
      run.update(run.info().withRemark(REMARK + Checksums.FILE + "."));
      return run;
    }
  }

  /**
   * Returns a sentence on what was set aside, if anything was. The run's origin keeps it too.
   *
   * @throws ReportException if a listed file is damaged
   */
  public static Optional<String> recover(RunFolder run) {
    Recovery recovery = new Recovery(run);

    recovery.record(RunFolder.RULES, RuleBook.class);
    recovery.record(RunFolder.DIAGNOSIS, Diagnosis.class);
    recovery.record(RunFolder.BASELINE, BaselineRuns.class);
    Disk.makeFolder(run.path().resolve(ScenarioFolder.PARENT));
    run.info().selection().expected().forEach(entry -> recovery.scenario(entry.id()));
    List<String> lost = recovery.lost;
    if (lost.isEmpty()) {
      return Optional.empty();
    }
    String remark =
        REMARK
            + String.join(", ", lost.subList(0, Math.min(lost.size(), NAMES_SHOWN)))
            + (lost.size() > NAMES_SHOWN ? " and " + (lost.size() - NAMES_SHOWN) + " more." : ".");
    run.update(run.info().withRemark(remark));
    return Optional.of(remark);
  }

  private void record(String name, Class<?> type) {
    if (damaged(name, () -> run.sums().read(name, type))) {
      setAside(run.path(), run.path().resolve(name));
      lost.add(name);
    }
  }

  private void scenario(String id) {
    ScenarioFolder folder = run.scenario(id);
    boolean unreadable = damaged(folder.link(""), folder::receipt);
    Optional<Receipt> receipt = unreadable ? Optional.empty() : folder.receipt();
    if (unreadable || damaged(folder.link(""), () -> receipt.ifPresent(folder::checksums))) {
      setAside(run.path(), folder.file(""));
      String name =
          id + receipt.map(was -> " (it was " + was.result().verdict().label() + ")").orElse("");
      // A FAIL that the next try does not repeat must stay in sight.
      lost.add(
          receipt.filter(was -> was.result().verdict() == Verdict.FAIL).isPresent()
              ? 0
              : lost.size(),
          name);
      return;
    }
    Path plot = folder.file(ScenarioFolder.PLOT);
    if (Files.exists(plot)) {
      String svg = new String(Disk.read(plot), StandardCharsets.UTF_8);
      if (svg.indexOf(0) >= 0 || !svg.strip().endsWith("</svg>")) {
        Disk.delete(plot);
      }
    }
  }

  private boolean damaged(String prefix, Runnable reading) {
    try {
      reading.run();
      return false;
    } catch (ReportException e) {
      if (!e.isDamage() || run.sums().lists(prefix)) {
        throw e;
      }
      return true;
    }
  }

  private static void setAside(Path run, Path path) {
    Path folder = run.resolve(ASIDE);
    Disk.makeFolder(folder);
    Path to = folder.resolve(path.getFileName());
    for (int n = 2; Files.exists(to); n++) {
      to = folder.resolve(path.getFileName() + "." + n);
    }
    Disk.move(path, to);
  }
}
