package io.ulsync.reports.store;

import io.ulsync.oracle.Measurement;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.Waiver;
import io.ulsync.reports.text.Text;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/**
 * The content of baseline.json.
 *
 * @param runs the baseline, then its own baselines for the trend, newest first
 */
public record BaselineRuns(List<Snapshot> runs) {
  private static final int RUNS_KEPT = 20;

  /**
   * The verdicts of one run.
   *
   * @param waiversKnown false in a copy that format 1 made, which left them out
   */
  public record Snapshot(
      String id,
      Instant started,
      String firmware,
      List<Waiver> waivers,
      boolean waiversKnown,
      List<Outcome> scenarios) {
    public static Snapshot of(RunInfo info, List<ScenarioResult> results) {
      return new Snapshot(
          info.id(),
          info.started(),
          info.device() == null ? "" : info.device().firmware(),
          info.terms().waivers(),
          true,
          results.stream()
              .map(r -> new Outcome(r.id(), r.name(), r.verdict(), r.judgement().measurements()))
              .toList());
    }

    Snapshot verdictsOnly() {
      return new Snapshot(
          id,
          started,
          firmware,
          waivers,
          waiversKnown,
          scenarios.stream().map(s -> new Outcome(s.id(), "", s.verdict(), List.of())).toList());
    }

    public String label() {
      return (firmware.isEmpty() ? "the run" : "firmware " + firmware)
          + " of "
          + Text.date(started);
    }
  }

  /** How one scenario ended. */
  public record Outcome(String id, String name, Verdict verdict, List<Measurement> measurements) {}

  public BaselineRuns {
    runs = List.copyOf(runs);
    if (runs.isEmpty()) {
      throw new IllegalArgumentException("there is no run");
    }
  }

  public static BaselineRuns of(RunFolder old) {
    Stream<Snapshot> earlier =
        old.baseline().stream()
            .flatMap(baseline -> baseline.runs().stream())
            .map(Snapshot::verdictsOnly);
    return new BaselineRuns(
        Stream.concat(Stream.of(Snapshot.of(old.info(), old.results())), earlier)
            .limit(RUNS_KEPT)
            .toList());
  }

  public Snapshot latest() {
    return runs.get(0);
  }
}
