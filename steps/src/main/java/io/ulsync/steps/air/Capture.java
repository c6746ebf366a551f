package io.ulsync.steps.air;

import io.ulsync.radio.format.Recording;
import io.ulsync.radio.format.RecordingException;
import io.ulsync.radio.format.RecordingReader;
import io.ulsync.radio.format.RecordingSetting;
import io.ulsync.radio.tdscdma.receiver.Receiver;
import io.ulsync.radio.tdscdma.reception.ReceptionSummary;
import io.ulsync.radio.tdscdma.search.ReceiverSettings;
import io.ulsync.radio.tdscdma.trace.Reception;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.Stream;

/**
 * A recording that has been read and received. Close it to free its temporary file.
 *
 * @param sha256 that of the file with the samples
 * @param names what the user calls each setting
 */
public record Capture(
    Recording recording,
    Reception reception,
    String sha256,
    Function<RecordingSetting, String> names)
    implements Closeable {
  /**
   * Reads the file once. {@code progress} is told the samples read so far.
   *
   * @throws RecordingException if it cannot be used
   */
  public static Capture of(
      Recording recording,
      ReceiverSettings hints,
      Function<RecordingSetting, String> names,
      LongConsumer progress)
      throws IOException {
    if (!Receiver.supportsRate(recording.sampleRateHz())) {
      throw new RecordingException(
          recording.path(),
          "it holds "
              + recording.describe()
              + ", but the rate must be from 2 to 62 MHz. Record again, or correct it with ",
          RecordingSetting.RATE,
          ".");
    }
    try (RecordingReader samples = recording.read(progress)) {
      Reception reception = Reception.of(samples, hints);
      try {
        return new Capture(recording, reception, samples.sha256(), names);
      } catch (IOException e) {
        reception.close();
        throw e;
      }
    }
  }

  /**
   * This capture, or in its place one with the downlink if a second reading finds that further on.
   * Samples that are lost as a recorder starts can hide it at first.
   */
  public Capture seekingDownlink(ReceiverSettings hints) throws IOException {
    ReceptionSummary.Cell cell = survey().cell();
    if (cell == null
        || cell.downlink()
        || hints.ignoreDownlink()
        || recording.samples().isEmpty()) {
      return this;
    }
    Capture spare = this;
    try {
      Capture again = of(recording, hints.requiringDownlink(), names, samples -> {});
      if (again.survey().cell() == null) {
        spare = again;
        return this;
      }
      return again;
    } finally {
      spare.close();
    }
  }

  public ReceptionSummary survey() {
    return reception.survey();
  }

  /** The name of the file that was hashed. */
  public String name() {
    return String.valueOf(recording.data().getFileName());
  }

  /** What the file is, and what was found in it. */
  public List<String> found() {
    return Stream.of(
            List.of(name() + ": " + recording.describe() + "."),
            recording.notes(names),
            ReceptionText.sentences(survey()))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public void close() throws IOException {
    reception.close();
  }
}
