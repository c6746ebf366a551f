package io.ulsync.steps.suite;

import io.ulsync.oracle.TestCase;
import io.ulsync.reports.store.Selection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Splits scenarios evenly by air time, the same way on every machine. */
public final class Shards {
  private Shards() {}

  /**
   * The scenarios in their order, each with its shard from 1 to {@code count}. The longest goes to
   * the emptiest shard first.
   */
  public static List<Selection.Entry> assign(List<TestCase> cases, int count) {
    long[] load = new long[count];
    Map<String, Integer> shards = new HashMap<>();
    List<TestCase> longestFirst = new ArrayList<>(cases);
    longestFirst.sort(
        Comparator.comparingLong(Suite::airMillis).reversed().thenComparing(TestCase::id));
    for (TestCase testCase : longestFirst) {
      int emptiest =
          IntStream.range(0, count)
              .boxed()
              .min(Comparator.comparingLong(shard -> load[shard]))
              .orElseThrow();
      load[emptiest] += Math.max(1, Suite.airMillis(testCase));
      shards.put(testCase.id(), emptiest + 1);
    }
    return cases.stream()
        .map(
            c ->
                new Selection.Entry(
                    c.id(), c.name(), c.feature(), c.tags(), shards.getOrDefault(c.id(), 1)))
        .toList();
  }
}
