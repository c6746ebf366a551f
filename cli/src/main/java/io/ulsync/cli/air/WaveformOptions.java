package io.ulsync.cli.air;

import io.ulsync.cli.console.UsageException;
import io.ulsync.cli.options.NewFiles;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.radio.tdscdma.receiver.Receiver;
import io.ulsync.steps.air.IqExport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags for exporting a scenario's downlink as samples, and the export itself. */
public final class WaveformOptions {
  private static final double RATE = 5.12e6;

  @Option(
      names = "--iq",
      description =
          "Also writes the downlink of an SS scenario as SigMF and as an R&S .wv file. It has no"
              + " broadcast channel, so a UE cannot camp on it.")
  boolean wanted;

  @Option(
      names = "--rate",
      paramLabel = "HZ",
      description = "The sample rate for --iq (default: 5.12M).")
  @Nullable String rate;

  @Option(
      names = "--cell",
      paramLabel = "N",
      description =
          "The cell's scrambling and basic midamble code for --iq, 0 to 127 (default: 0).")
  @Nullable Integer cell;

  /** The export that was asked for, if any. It is checked now, before anything is written. */
  public Optional<IqExport> check(TestCase testCase, Path dir) throws IOException {
    if (!wanted) {
      if (rate != null || cell != null) {
        throw new UsageException("--rate and --cell shape the waveform. Give --iq too.");
      }
      return Optional.empty();
    }
    if (!(testCase.plan() instanceof SsPlan plan)) {
      throw new UsageException(
          testCase.id() + " is not an SS scenario, and only SS has a waveform. Leave out --iq.");
    }
    double hertz = rate == null ? RATE : RecordingOptions.hertz("--rate", rate);
    IqExport export = new IqExport(testCase.id(), plan, cell == null ? 0 : cell, hertz);
    UsageException.checkRange("--cell", export.cell(), 0, 127);
    if (!Receiver.supportsRate(export.rate())) {
      throw new UsageException("--rate is " + rate + ", but it must be from 2M to 62M.");
    }
    IqExport.files(dir).forEach(NewFiles::free);
    Path existing = NewFiles.nearestExisting(dir);
    if (export.bytes() > Files.getFileStore(existing).getUsableSpace()) {
      throw new UsageException(
          ("The waveform takes %s MB, which %s has no room for. Name another folder, or a lower"
                  + " --rate.")
              .formatted(export.bytes() / 1_000_000, existing));
    }
    return Optional.of(export);
  }
}
