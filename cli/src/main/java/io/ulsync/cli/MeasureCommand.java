package io.ulsync.cli;

import io.ulsync.cli.air.PowerChart;
import io.ulsync.cli.air.RecordingOptions;
import io.ulsync.cli.console.Exit;
import io.ulsync.cli.console.UsageException;
import io.ulsync.cli.options.NewFiles;
import io.ulsync.radio.format.Recording;
import io.ulsync.radio.format.RecordingException;
import io.ulsync.radio.tdscdma.reception.ReceptionSummary;
import io.ulsync.reports.plot.PowerPlot;
import io.ulsync.reports.store.AirEvidence;
import io.ulsync.steps.air.CallFeature;
import io.ulsync.steps.air.Capture;
import io.ulsync.steps.air.ReceptionText;
import io.ulsync.steps.air.TimingsCsv;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    name = "measure",
    description =
        "Says what an IQ recording holds: the cell, and each slot's level, noise and advance.",
    sortOptions = false)
final class MeasureCommand extends Subcommand {

  @Parameters(
      paramLabel = "RECORDING",
      description = "SigMF, R&S .iq.tar or .wv, IQ WAV or RF64, or raw samples.")
  Path file = Path.of("");

  @Option(
      names = "--csv",
      paramLabel = "FILE",
      description = "Saves the advance of every uplink burst.")
  @Nullable Path csv;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Saves the picture of the power as SVG.")
  @Nullable Path plot;

  @Option(
      names = "--feature",
      paramLabel = "FILE",
      description = "Drafts the scenario of the recorded call, for `ulsync judge`.")
  @Nullable Path feature;

  @Mixin final RecordingOptions recording = new RecordingOptions();

  @Override
  public Integer call() throws IOException {
    checkFiles();
    try (Capture capture = recording.capture(file, recording.hints(), terminal())) {
      AirEvidence.Picture picture = ReceptionText.picture(capture.survey());
      capture.found().forEach(terminal()::line);
      terminal().line("");
      PowerChart.lines(picture).forEach(terminal()::line);
      if (plot != null && !picture.power().isEmpty()) {
        NewFiles.write(
            plot, new String(PowerPlot.draw(capture.name(), picture), StandardCharsets.UTF_8));
      }
      ReceptionSummary.Cell cell = capture.survey().cell();
      if (cell == null) {
        String what = capture.recording().describe();
        throw new RecordingException(
            file, "no cell is found in it (" + what + "). " + capture.survey().trouble());
      }
      terminal().line("");
      terminal().table(ReceptionText.table(capture.survey()));
      if (!cell.downlink()) {
        terminal()
            .line(
                "With no downlink, the earliest slot is taken as TS1, and the advances count from"
                    + " an early burst, by the recorder's own clock.");
      }
      if (csv != null) {
        Files.createDirectories(csv.toAbsolutePath().resolveSibling("."));
        TimingsCsv.write(capture.reception(), csv);
      }
      if (feature != null) {
        NewFiles.write(feature, CallFeature.draft(capture));
        terminal().line("");
        boolean flagged = recording.given() || !Recording.recognises(file);
        String flags = flagged ? ", with the same flags for the recording" : "";
        String command = "ulsync judge " + CallFeature.ID + " " + file + " " + feature;
        terminal().line("Check the guesses in " + feature + ". Then: " + command + flags);
      }
    }
    return Exit.OK;
  }

  private void checkFiles() {
    List<Path> files =
        Stream.of(csv, plot, feature).filter(Objects::nonNull).map(NewFiles::free).toList();
    if (files.stream().map(each -> each.toAbsolutePath().normalize()).distinct().count()
        < files.size()) {
      throw new UsageException(
          "One file is named twice. Give --csv, --plot and --feature a file each.");
    }
  }
}
