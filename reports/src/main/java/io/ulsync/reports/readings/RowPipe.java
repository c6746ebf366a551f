package io.ulsync.reports.readings;

import io.ulsync.oracle.Plan;
import io.ulsync.oracle.evidence.Readings;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;

/**
 * Reads long readings on a second thread, while this one writes or judges them. The rows cross in a
 * few blocks that are used again, so memory does not grow with the trace.
 */
final class RowPipe {
  /** Tuned on a trace of 6 hours: a block is about a millisecond of work. */
  private static final int BLOCK_ROWS = 4096;

  private static final int BLOCKS = 8;

  private final BlockingQueue<Block> empty = new ArrayBlockingQueue<>(BLOCKS);
  private final BlockingQueue<Block> full = new ArrayBlockingQueue<>(BLOCKS + 1);
  private final int columns;
  private Block filling;

  private static final class Block {
    final long[] cells;
    int rows;

    Block(int cells) {
      this.cells = new long[cells];
    }
  }

  private RowPipe(int columns) {
    this.columns = columns;
    filling = new Block(BLOCK_ROWS * columns);
    while (empty.size() < BLOCKS - 1) {
      empty.add(new Block(BLOCK_ROWS * columns));
    }
  }

  /** As {@link Readings#feed}. What the readings throw is thrown here, after the rows before it. */
  static Map<String, Long> feed(Plan plan, Readings readings, Consumer<long[]> rows) {
    return plan.ticks() < BLOCKS * BLOCK_ROWS
        ? readings.feed(rows)
        : new RowPipe(plan.columns().size()).run(readings, rows);
  }

  private Map<String, Long> run(Readings readings, Consumer<long[]> rows) {
    FutureTask<Map<String, Long>> reading =
        new FutureTask<>(
            () -> {
              try {
                return readings.feed(this::put);
              } finally {
                // The last block is the only one that is not full.
                full.add(filling);
              }
            });
    Thread reader = new Thread(reading, "read-ahead");
    reader.setDaemon(true);
    reader.start();
    try {
      long[] row = new long[columns];
      for (boolean more = true; more; ) {
        Block block = full.take();
        for (int i = 0; i < block.rows; i++) {
          System.arraycopy(block.cells, i * columns, row, 0, columns);
          rows.accept(row);
        }
        more = block.rows == BLOCK_ROWS;
        block.rows = 0;
        empty.add(block);
      }
      return reading.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      throw (Error) Objects.requireNonNull(e.getCause());
    } finally {
      reading.cancel(true);
    }
  }

  private void put(long[] row) {
    System.arraycopy(row, 0, filling.cells, filling.rows * columns, columns);
    if (++filling.rows == BLOCK_ROWS) {
      full.add(filling);
      try {
        filling = empty.take();
      } catch (InterruptedException e) {
        throw new CancellationException();
      }
    }
  }
}
