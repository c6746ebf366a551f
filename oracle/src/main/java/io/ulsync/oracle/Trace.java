package io.ulsync.oracle;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What was read from a device: a row of {@link Plan#columns()} for each tick from {@link #from()}
 * up to {@link #to()}, and the {@link Plan#values()} by name. Immutable.
 */
public final class Trace {
  /** Stands for a reading that is not there. */
  public static final long MISSING = Long.MIN_VALUE;

  /**
   * Stands for a value that the UE refused to give, or a parameter that it refused to take, since
   * it does not support the channel.
   */
  public static final long REFUSED = Long.MIN_VALUE + 1;

  private final int from;
  private final int to;
  private final int width;
  private final long[] cells;
  private final Map<String, Long> values;

  private Trace(Builder builder) {
    from = builder.from;
    to = builder.to;
    width = builder.width;
    cells = builder.cells.clone();
    values = Map.copyOf(builder.values);
  }

  /**
   * Starts a trace of the plan's ticks {@code from} up to {@code to}, with every reading missing.
   */
  public static Builder builder(Plan plan, int from, int to) {
    return new Builder(plan.columns().size(), from, to);
  }

  public int from() {
    return from;
  }

  public int to() {
    return to;
  }

  public long reading(int tick, int column) {
    return cells[(tick - from) * width + Objects.checkIndex(column, width)];
  }

  public long[] row(int tick) {
    return Arrays.copyOfRange(cells, (tick - from) * width, (tick - from + 1) * width);
  }

  public Map<String, Long> values() {
    return values;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Trace that
        && from == that.from
        && to == that.to
        && Arrays.equals(cells, that.cells)
        && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return Objects.hash(from, to, Arrays.hashCode(cells), values);
  }

  /** Collects readings in any order. */
  public static final class Builder {
    private final int from;
    private final int to;
    private final int width;
    private final long[] cells;
    private final Map<String, Long> values = new HashMap<>();

    private Builder(int width, int from, int to) {
      this.from = from;
      this.to = to;
      this.width = width;
      cells = new long[(to - from) * width];
      Arrays.fill(cells, MISSING);
    }

    public Builder set(int tick, int column, long reading) {
      cells[(tick - from) * width + Objects.checkIndex(column, width)] = reading;
      return this;
    }

    public Builder row(int tick, long[] readings) {
      System.arraycopy(readings, 0, cells, (tick - from) * width, width);
      return this;
    }

    public Builder value(String name, long reading) {
      if (reading != MISSING) {
        values.put(name, reading);
      }
      return this;
    }

    /** Copies in a trace of some of these ticks. */
    public Builder add(Trace part) {
      System.arraycopy(part.cells, 0, cells, (part.from - from) * width, part.cells.length);
      values.putAll(part.values);
      return this;
    }

    public Trace build() {
      return new Trace(this);
    }
  }
}
