package io.ulsync.reports.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Groups items so that a report keeps their order. */
public final class Groups {
  private Groups() {}

  /** The items by key. The groups are in the order of their first items. */
  public static <K, T> Map<K, List<T>> by(List<T> items, Function<T, K> key) {
    return items.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }
}
