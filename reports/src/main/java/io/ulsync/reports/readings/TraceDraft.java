package io.ulsync.reports.readings;

import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.evidence.Readings;
import io.ulsync.reports.disk.Disk;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Readings that are on disk, but not yet part of a result.
 *
 * @param checksum the SHA-256 of their file
 * @param values those that are read once, without the missing ones
 */
public record TraceDraft(Path file, Plan plan, int ticks, String checksum, Map<String, Long> values)
    implements Readings {
  /** Writes the readings beside {@code target}. If their feed throws, nothing is left. */
  public static TraceDraft of(Path target, Plan plan, Readings readings) {
    Path file = Disk.draft(target);
    if (readings instanceof TraceDraft draft && draft.file.equals(file)) {
      return draft;
    }
    boolean fed = false;
    try (TraceWriter trace = new TraceWriter(file, plan)) {
      Map<String, Long> values = new HashMap<>(RowPipe.feed(plan, readings, trace::row));
      values.values().removeIf(value -> value == Trace.MISSING);
      TraceDraft draft = new TraceDraft(file, plan, trace.rows(), trace.finish(), values);
      fed = true;
      return draft;
    } finally {
      if (!fed) {
        Disk.delete(file);
      }
    }
  }

  @Override
  public Map<String, Long> feed(Consumer<long[]> rows) {
    Readings stored =
        each -> {
          new TraceReader(file, plan).read(each);
          return values;
        };
    return RowPipe.feed(plan, stored, rows);
  }
}
