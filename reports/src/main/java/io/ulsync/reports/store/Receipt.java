package io.ulsync.reports.store;

import io.ulsync.reports.readings.StoredReadings;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * The content of result.json, which is written last: a scenario has a result once it is there.
 *
 * @param ticks the rows of trace.csv
 * @param attempts the problem of each attempt; empty text for one that ran through
 * @param files the SHA-256 of each file of evidence beside it
 */
public record Receipt(
    ScenarioResult result, int ticks, List<String> attempts, Map<String, String> files) {
  private static final Pattern FILE_NAME = Pattern.compile("[a-z0-9-]+\\.[a-z]+");

  public Receipt {
    attempts = List.copyOf(attempts);
    files = Collections.unmodifiableMap(new TreeMap<>(files));
    for (String name : files.keySet()) {
      if (!FILE_NAME.matcher(name).matches()) {
        throw new IllegalArgumentException(name + " is not a file of a scenario");
      }
    }
  }

  public boolean hasReadings() {
    return files.containsKey(StoredReadings.TRACE);
  }
}
