package io.ulsync.steps.air;

import io.ulsync.oracle.InvalidPlanException;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.evidence.Circumstance;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.radio.format.Recording;
import io.ulsync.radio.format.RecordingException;
import io.ulsync.radio.format.RecordingReader;
import io.ulsync.radio.format.RecordingSetting;
import io.ulsync.radio.tdscdma.call.CallReader;
import io.ulsync.radio.tdscdma.receiver.Receiver;
import io.ulsync.radio.tdscdma.reception.ReceptionSummary;
import io.ulsync.radio.tdscdma.search.ReceiverSettings;
import io.ulsync.radio.tdscdma.trace.Reception;
import io.ulsync.radio.tdscdma.trace.SignalEvidence;
import io.ulsync.radio.tdscdma.trace.TraceMaker;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
   * Receives a file. {@code progress} is told the samples read so far.
   *
   * @throws RecordingException if it cannot be used
   */
  public static Capture of(
      Recording recording,
      ReceiverSettings hints,
      Function<RecordingSetting, String> names,
      LongConsumer progress)
      throws IOException {
    return read(recording, hints, names, progress).seekingDownlink(hints);
  }

  private static Capture read(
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
  private Capture seekingDownlink(ReceiverSettings hints) throws IOException {
    ReceptionSummary.Cell cell = survey().cell();
    if (cell == null
        || cell.downlink()
        || hints.ignoreDownlink()
        || recording.samples().isEmpty()) {
      return this;
    }
    Capture spare = this;
    try {
      Capture again = read(recording, hints.requiringDownlink(), names, samples -> {});
      if (again.survey().cell() == null) {
        spare = again;
        return this;
      }
      return again;
    } finally {
      spare.close();
    }
  }

  /**
   * The evidence for a scenario: its test, or the call that it describes.
   *
   * @param firstTick the sub-frame that is tick 0, or null to find it
   * @throws RecordingException if the call is too long
   */
  public AirResult evidence(SsPlan plan, @Nullable Long firstTick) {
    SignalEvidence heard;
    try {
      heard =
          plan.awaitsRecording()
              ? CallReader.read(reception, plan, firstTick)
              : TraceMaker.make(reception, plan, firstTick);
    } catch (InvalidPlanException e) {
      throw new RecordingException(recording.path(), String.valueOf(e.getMessage()));
    }
    if (survey().cell() == null) {
      String held =
          survey().trouble()
              + " The file holds "
              + recording.describe()
              + ". "
              + String.join(" ", recording.notes(names));
      heard = new SignalEvidence(reception.unusable(ReasonCode.NO_CELL, held.stripTrailing()));
    }
    return AirResult.of(name(), sha256, found(), survey(), heard)
        .with(recording.simulated() ? Set.of(Circumstance.EMULATOR) : Set.of());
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
