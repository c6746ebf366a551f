package io.ulsync.emulator.serve;

import io.ulsync.emulator.at.Modem;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;

/** Moves bytes between a pair of streams and one UE, which outlives each pair. */
public final class Pump {
  private static final int CHUNK = 4096;

  /** Bytes and when they were read. No bytes mark the end of the input. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Arrival(long nanos, byte[] bytes) {}

  private final Modem emulator;
  private final boolean realTime;
  private final int baud;
  private final long origin = System.nanoTime();

  public Pump(Modem modem, boolean realTime, int baud) {
    emulator = modem;
    this.realTime = realTime;
    this.baud = baud;
  }

  private long now() {
    return System.nanoTime() - origin;
  }

  /** Returns when the input has ended and has been answered. */
  public void serve(InputStream in, OutputStream out) throws IOException, InterruptedException {
    emulator.dropPartialLine();
    if (realTime) {
      servePaced(in, out);
    } else {
      serveAtOnce(in, new BufferedOutputStream(out));
    }
  }

  private void serveAtOnce(InputStream in, OutputStream out) throws IOException {
    byte[] buffer = new byte[CHUNK];
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      // Line by line, so that only one long reply is in memory at a time.
      int from = 0;
      for (int to = 1; to <= count; to++) {
        if (to == count || buffer[to - 1] == '\r') {
          out.write(emulator.receive(Arrays.copyOfRange(buffer, from, to)));
          from = to;
        }
      }
      out.flush();
    }
  }

  private void servePaced(InputStream in, OutputStream out)
      throws IOException, InterruptedException {
    // A %TDONE that fell due while nobody was connected is lost, as on a real line.
    emulator.receive(new byte[0], now());
    BlockingQueue<Arrival> arrivals = new ArrayBlockingQueue<>(16);
    Thread reader = new Thread(() -> read(in, arrivals), "ulsync-emulator-reader");
    reader.setDaemon(true);
    reader.start();
    try {
      pace(arrivals, out);
    } finally {
      reader.interrupt();
    }
  }

  private void pace(BlockingQueue<Arrival> arrivals, OutputStream out)
      throws IOException, InterruptedException {
    PacedUe ue = new PacedUe(emulator, baud);
    boolean open = true;
    while (open || !ue.isQuiet()) {
      long wait = ue.wakeAt() - now();
      if (open && ue.hasRoom()) {
        Arrival arrival = arrivals.poll(wait, TimeUnit.NANOSECONDS);
        if (arrival != null) {
          ue.send(arrival.bytes(), arrival.nanos());
          open = arrival.bytes().length > 0;
        }
      } else {
        TimeUnit.NANOSECONDS.sleep(wait);
      }
      byte[] reply = ue.collect(now());
      if (reply.length > 0) {
        out.write(reply);
      }
    }
  }

  private void read(InputStream in, BlockingQueue<Arrival> arrivals) {
    try {
      byte[] bytes;
      do {
        bytes = next(in);
        arrivals.put(new Arrival(now(), bytes));
      } while (bytes.length > 0);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Waits for bytes. A link that breaks has ended like one that is closed. */
  private static byte[] next(InputStream in) {
    byte[] buffer = new byte[CHUNK];
    try {
      int count;
      do {
        count = in.read(buffer);
      } while (count == 0);
      return Arrays.copyOf(buffer, Math.max(count, 0));
    } catch (IOException e) {
      return new byte[0];
    }
  }
}
