package io.ulsync.steps.air;

import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.radio.dsp.Cable;
import io.ulsync.radio.format.SampleFeed;
import io.ulsync.radio.format.SampleType;
import io.ulsync.radio.format.Waveforms;
import io.ulsync.radio.tdscdma.signal.Slots;
import io.ulsync.radio.tdscdma.transmitter.Transmitter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A scenario's downlink as a waveform, from the first chip of tick 0 to the end of the last. */
public record IqExport(String id, SsPlan plan, int cell, double rate) {
  public static final String NO_BROADCAST =
      "The waveform has the pilots and the scenario's channels, but no broadcast channel: a UE"
          + " cannot camp on it. It suits a layer 1 simulator, or a UE that a test mode has put in"
          + " the call.";

  private static final String BASE = "downlink";

  /** The files that {@link #write} makes. */
  public static List<Path> files(Path dir) {
    return Stream.of(".sigmf-meta", ".sigmf-data", ".wv")
        .map(ending -> dir.resolve(BASE + ending))
        .toList();
  }

  /** How much room they take. */
  public long bytes() {
    return Math.round(2 * SampleType.INT16.bytes() * rate * plan.airMillis() / 1000);
  }

  public List<Path> write(Path dir) throws IOException {
    Transmitter transmitter = Transmitter.of(cell);
    SampleFeed samples =
        new Cable(Slots.FRAMING, rate, SampleType.INT16)
            .record(transmitter.downlink(plan), 0, plan.ticks());
    String description =
        "The 1.28 Mcps TDD downlink of %s, from SFN' %s, for cell %s with midamble %s. %s"
            .formatted(id, plan.start(), cell, transmitter.downlinkMidamble(), NO_BROADCAST);
    List<Path> files = files(dir);
    Waveforms.writeSigMf(samples, dir.resolve(BASE), description);
    Waveforms.writeWv(files.get(1), rate, files.get(2));
    return files;
  }
}
