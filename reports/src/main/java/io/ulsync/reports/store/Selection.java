package io.ulsync.reports.store;

import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Verdict;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Which scenarios a run was asked for.
 *
 * @param features absolute paths; empty for the shipped suite
 * @param suiteSize the number of scenarios before any filter
 * @param procedureSizes how many of those each procedure has; empty if the run did not record it
 * @param shard the one that this run holds, from 1; 0 for all
 * @param scenarios the selected ones of all shards, in order
 */
public record Selection(
    String suiteHash,
    List<String> features,
    String tags,
    int suiteSize,
    Map<Procedure, Integer> procedureSizes,
    int shard,
    int shards,
    List<Entry> scenarios) {
  /** A selected scenario, and the shard, from 1, that runs it. */
  public record Entry(String id, String name, String feature, List<String> tags, int shard) {
    public Entry {
      tags = List.copyOf(tags);
    }
  }

  public Selection {
    features = List.copyOf(features);
    procedureSizes = Collections.unmodifiableMap(new TreeMap<>(procedureSizes));
    scenarios = List.copyOf(scenarios);
  }

  /** The same selection, in which one scenario has other tags. */
  public Selection retagged(String id, List<String> other) {
    List<Entry> entries =
        scenarios.stream()
            .map(
                one ->
                    one.id().equals(id)
                        ? new Entry(id, one.name(), one.feature(), other, one.shard())
                        : one)
            .toList();
    return new Selection(
        suiteHash, features, tags, suiteSize, procedureSizes, shard, shards, entries);
  }

  /** A row's id is its outline's, a slash, and the row's own part. Any other id has no slash. */
  public static String outlineOf(String id) {
    return id.split("/", 2)[0];
  }

  /** The worst of the verdicts so far; at least INCONCLUSIVE while a scenario has none. */
  public Verdict verdict(List<Verdict> verdicts) {
    boolean complete = verdicts.size() == expected().size();
    return verdicts.stream()
        .reduce(complete ? Verdict.NOT_APPLICABLE : Verdict.INCONCLUSIVE, Verdict::worse);
  }

  /** The scenarios that this run has to hold: those of its shard. */
  public List<Entry> expected() {
    return scenarios.stream().filter(entry -> shard == 0 || entry.shard() == shard).toList();
  }
}
