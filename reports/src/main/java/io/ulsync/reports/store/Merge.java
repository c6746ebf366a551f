package io.ulsync.reports.store;

import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.text.Prose;
import io.ulsync.reports.disk.ReportException;
import io.ulsync.reports.text.Text;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins the shards of one selection, run on several benches, into one run. */
public final class Merge {

  private Merge() {}

  /**
   * Checks the shards and their evidence, and only then has {@code create} make the folder that
   * they are copied to. A shard that is not given leaves the run incomplete. Diagnoses and
   * baselines are not copied: each covers one shard only.
   *
   * @throws ReportException if the shards differ in device, suite, selection or declarations, or
   *     one is given twice
   */
  public static RunFolder merge(List<RunFolder> shards, Function<RunInfo, RunFolder> create) {
    if (shards.isEmpty()) {
      throw new IllegalArgumentException("There is no shard to merge");
    }
    check(shards);
    List<RunFolder> ordered =
        shards.stream()
            .sorted(Comparator.comparingInt(run -> run.info().selection().shard()))
            .toList();
    ordered.forEach(RunFolder::verify);
    RunFolder merged =
        create.apply(join(ordered.stream().map(RunFolder::info).toList(), judged(ordered)));
    for (RunFolder shard : ordered) {
      merged.keepRules(shard.rules());
      for (Selection.Entry entry : shard.info().selection().expected()) {
        ScenarioFolder folder = shard.scenario(entry.id());
        folder.receipt().ifPresent(receipt -> folder.copyTo(merged.scenario(entry.id()), receipt));
      }
    }
    return merged;
  }

  private static void check(List<RunFolder> shards) {
    same(shards, "suite hash", info -> info.selection().suiteHash());
    same(shards, "tag expression", info -> info.selection().tags());
    same(shards, "number of shards", info -> info.selection().shards());
    same(shards, "selection of scenarios", info -> info.selection().scenarios());
    for (RunFolder run : shards) {
      if (!run.info()
          .declarations()
          .keySet()
          .equals(shards.get(0).info().declarations().keySet())) {
        throw new ReportException(
            run.path(),
            "was judged by a release with other declarations than " + shards.get(0).path(),
            "Bring the older shards up to date with `ulsync rejudge`, and merge those.");
      }
    }
    for (String name : shards.get(0).info().declarations().keySet()) {
      boolean declared =
          shards.stream()
              .anyMatch(run -> run.info().terms().source(name) == Declarations.Source.DECLARED);
      same(
          Stream.of(Procedure.values())
              .filter(procedure -> !declared)
              .filter(
                  procedure ->
                      Declaration.probedIn(procedure).stream()
                          .anyMatch(choice -> choice.name().equals(name)))
              .findFirst()
              .map(procedure -> bound(shards, procedure))
              .orElse(shards),
          "declaration " + name,
          info -> info.declarations().getOrDefault(name, ""));
    }
    List<RunFolder> reached = shards.stream().filter(run -> run.info().device() != null).toList();
    same(reached, "model", info -> device(info).name());
    same(reached, "firmware", info -> device(info).firmware());
    same(reached, "kind of device", info -> device(info).emulator() ? "emulator" : "real");
    Map<Integer, Path> seen = new HashMap<>();
    for (RunFolder run : shards) {
      int shard = run.info().selection().shard();
      if (shard == 0) {
        throw new ReportException(
            run.path(), "is a whole run, not a shard", "Give only runs that were made as shards.");
      }
      Path other = seen.put(shard, run.path());
      if (other != null) {
        throw new ReportException(
            run.path(), "is shard " + shard + ", and so is " + other, "Give each shard once.");
      }
    }
  }

  /** The run with the declarations of all shards: each probed choice is from one that needed it. */
  private static RunInfo judged(List<RunFolder> shards) {
    RunInfo judged = bound(shards, Procedure.SS).get(0).info();
    for (Procedure procedure : Procedure.values()) {
      Declarations all =
          Declaration.copyProbed(
              procedure, bound(shards, procedure).get(0).info().inForce(), judged.inForce());
      // A run of an earlier release keeps its own list of declarations.
      judged =
          all.sources().equals(judged.inForce().sources()) ? judged : judged.withDeclarations(all);
    }
    return judged;
  }

  /**
   * The shards that have to agree on a procedure's probed choices, one that measured them first.
   * Left out are those that had no cause to measure them, and have no verdict that rests on them.
   */
  private static List<RunFolder> bound(List<RunFolder> shards, Procedure procedure) {
    List<RunFolder> bound =
        shards.stream()
            .filter(
                run ->
                    measured(run, procedure)
                        || run.judgedPlans().stream()
                            .anyMatch(plan -> plan.procedure() == procedure))
            .sorted(Comparator.comparing(run -> !measured(run, procedure)))
            .toList();
    return bound.isEmpty() ? shards : bound;
  }

  private static boolean measured(RunFolder run, Procedure procedure) {
    return Declaration.probedIn(procedure).stream()
        .anyMatch(
            choice -> run.info().terms().source(choice.name()) == Declarations.Source.MEASURED);
  }

  private static DeviceInfo device(RunInfo info) {
    return Objects.requireNonNull(info.device());
  }

  private static void same(List<RunFolder> runs, String what, Function<RunInfo, Object> aspect) {
    for (RunFolder run : runs) {
      Object first = aspect.apply(runs.get(0).info());
      Object own = aspect.apply(run.info());
      if (!own.equals(first)) {
        String values = own instanceof List ? "" : " (\"" + own + "\", not \"" + first + "\")";
        throw new ReportException(
            run.path(),
            "has another " + what + " than " + runs.get(0).path() + values,
            "Merge only shards of one selection, run on the same build with the same"
                + " declarations.");
      }
    }
  }

  private static RunInfo join(List<RunInfo> runs, RunInfo judged) {
    RunInfo first = runs.get(0);
    Selection one = first.selection();
    Map<String, String> known = new LinkedHashMap<>();
    runs.forEach(run -> known.putAll(run.knownFailures()));
    String ids =
        all(runs, run -> run.id() + (run.origin().isEmpty() ? "" : " (" + run.origin() + ")"));
    String origin =
        "Merged from %s of %s: %s.".formatted(runs.size(), Prose.count(one.shards(), "shard"), ids);
    return new RunInfo(
        "merged-" + Checksums.of(Text.utf8(origin)).substring(0, 12),
        all(runs, RunInfo::harness),
        runs.stream().map(RunInfo::started).min(Comparator.naturalOrder()).orElseThrow(),
        origin,
        new Selection(
            one.suiteHash(),
            one.features(),
            one.tags(),
            one.suiteSize(),
            one.procedureSizes(),
            0,
            one.shards(),
            one.scenarios()),
        devices(runs.stream().filter(run -> run.device() != null).map(Merge::device).toList()),
        all(runs, RunInfo::bench),
        settings(runs),
        judged.declarations(),
        judged.terms(),
        first.requirements(),
        known);
  }

  private static @Nullable DeviceInfo devices(List<DeviceInfo> devices) {
    if (devices.isEmpty()) {
      return null;
    }
    DeviceInfo first = devices.get(0);
    List<String> capabilities =
        devices.stream().flatMap(device -> device.capabilities().stream()).distinct().toList();
    return new DeviceInfo(
        first.maker(),
        first.model(),
        first.firmware(),
        all(devices, DeviceInfo::serial),
        capabilities,
        first.emulator());
  }

  /** A setting on which the benches differ is kept once for each shard. */
  private static Map<String, String> settings(List<RunInfo> runs) {
    Map<String, String> settings = new LinkedHashMap<>();
    for (RunInfo run : runs) {
      run.settings()
          .forEach(
              (name, value) -> {
                boolean shared =
                    runs.stream().allMatch(other -> value.equals(other.settings().get(name)));
                settings.put(
                    shared ? name : name + " (shard " + run.selection().shard() + ")", value);
              });
    }
    return settings;
  }

  private static <T> String all(List<T> items, Function<T, String> text) {
    return items.stream()
        .map(text)
        .filter(part -> !part.isEmpty())
        .distinct()
        .collect(Collectors.joining(", "));
  }
}
