package io.ulsync.steps.air;

import io.ulsync.radio.tdscdma.reception.Burst;
import io.ulsync.radio.tdscdma.reception.Subframe;
import io.ulsync.radio.tdscdma.signal.Slots;
import io.ulsync.radio.tdscdma.trace.Reception;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.StringJoiner;

/** Saves the advance of every uplink burst of a recording. */
public final class TimingsCsv {
  private TimingsCsv() {}

  /** A row for each sub-frame. {@code stretch} goes up at each break in the recording. */
  public static void write(Reception reception, Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file, StandardOpenOption.CREATE_NEW)) {
      out.write("sub-frame,seconds,stretch,TS1,TS2,TS3,TS4,TS5,TS6\n");
      reception.replay(
          frame -> {
            try {
              out.write(row(frame));
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    }
  }

  private static String row(Subframe frame) {
    StringJoiner row = new StringJoiner(",", "", "\n");
    row.add(String.valueOf(frame.number()))
        .add(decimal(frame.startSeconds(), 7))
        .add(String.valueOf(frame.segment()));
    for (int ts = 1; ts < Slots.COUNT; ts++) {
      Optional<Burst> uplink = frame.burst(ts).filter(burst -> burst.timed() && !burst.downlink());
      row.add(uplink.map(burst -> decimal(burst.advanceChips(), 5)).orElse(""));
    }
    return row.toString();
  }

  private static String decimal(double value, int places) {
    return BigDecimal.valueOf(Math.round(value * Math.pow(10, places)), places).toPlainString();
  }
}
