package io.ulsync.cli.air;

import io.ulsync.cli.console.Terminal;
import io.ulsync.cli.console.UsageException;
import io.ulsync.radio.format.Recording;
import io.ulsync.radio.format.RecordingException;
import io.ulsync.radio.format.RecordingSetting;
import io.ulsync.radio.format.SampleType;
import io.ulsync.radio.tdscdma.search.ReceiverSettings;
import io.ulsync.radio.tdscdma.signal.Midamble;
import io.ulsync.steps.air.Capture;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what a recording's file does not, and that override what is found in it. */
public final class RecordingOptions {
  private static final Pattern FREQUENCY =
      Pattern.compile(
          "([+-]?(?:\\d{1,12}\\.?\\d{0,12}|\\.\\d{1,12})(?:e[+-]?\\d{1,2})?)"
              + " ?([km]?)(?:hz|s/s|sps)?");
  private static final Pattern MIDAMBLE = Pattern.compile("(\\d{1,2})/(\\d{1,2})");

  @Option(
      names = "--rate",
      paramLabel = "HZ",
      description = "A recording's sample rate, such as 5.12e6 or 5.12M. Raw samples need it.")
  @Nullable String rate;

  @Option(
      names = "--sample-type",
      paramLabel = "TYPE",
      description =
          "Its samples, by SigMF's names: cf32_le, ci16_le, ci8, cu8, ... Raw samples need it.")
  @Nullable String type;

  @Option(
      names = "--cell",
      paramLabel = "N",
      description = "The cell's scrambling and basic midamble code, 0 to 127 (default: found).")
  @Nullable Integer cell;

  @Option(
      names = "--uplink-midamble",
      paramLabel = "k/K",
      description = "The UE's midamble shift, such as 1/8 (default: found).")
  @Nullable String midamble;

  @Option(
      names = "--swap-iq",
      negatable = true,
      description = "Whether I and Q are swapped (default: found).")
  @Nullable Boolean swapped;

  @Option(
      names = "--carrier-offset",
      paramLabel = "HZ",
      description =
          "How far the carrier is from the recording's centre (default: found, up to 60k).")
  @Nullable String carrier;

  @Option(
      names = "--no-downlink",
      description = "Takes the uplink alone, even if a downlink was recorded.")
  boolean ignoreDownlink;

  /** Whether a file is to be read as a recording. */
  public boolean applyTo(Path file) {
    return rate != null || type != null || Recording.recognises(file);
  }

  /** Whether any flag was given that only a recording has a use for. */
  public boolean given() {
    return !hints().equals(ReceiverSettings.NONE);
  }

  public ReceiverSettings hints() {
    if (cell != null) {
      UsageException.checkRange("--cell", cell, 0, 127);
    }
    return new ReceiverSettings(
        cell,
        swapped,
        carrier == null ? null : hertz("--carrier-offset", carrier),
        midamble == null ? null : midamble(midamble),
        ignoreDownlink,
        1,
        Set.of(),
        false);
  }

  /** Reads and receives a file, with a progress bar if that takes a while. */
  public Capture capture(Path file, ReceiverSettings hints, Terminal terminal) throws IOException {
    String name = type;
    try {
      Double hertz = rate == null ? null : hertz("--rate", rate);
      SampleType samples =
          name == null ? null : UsageException.check("--sample-type", () -> SampleType.parse(name));
      Recording recording = Recording.open(file, hertz, samples);
      ProgressBar progress = new ProgressBar(terminal, recording, System::nanoTime);
      return Capture.of(recording, hints, RecordingOptions::flag, progress);
    } catch (RecordingException e) {
      throw new UsageException(e.message(RecordingOptions::flag));
    } finally {
      terminal.status("");
    }
  }

  private static String flag(RecordingSetting setting) {
    return switch (setting) {
      case RATE -> "--rate";
      case SAMPLE_TYPE -> "--sample-type";
    };
  }

  /** A number of Hz, which may end in k or M. */
  public static double hertz(String flag, String text) {
    Matcher parts = FREQUENCY.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new UsageException(
          flag + " is \"" + text + "\". Write a number of Hz, as in 5120000, 5.12e6 or 5.12M.");
    }
    int power = parts.group(2).isEmpty() ? 0 : parts.group(2).equals("k") ? 3 : 6;
    return new BigDecimal(parts.group(1)).scaleByPowerOfTen(power).doubleValue();
  }

  private static Midamble midamble(String text) {
    Matcher parts = MIDAMBLE.matcher(text.strip());
    if (!parts.matches()) {
      throw new UsageException("--uplink-midamble is \"" + text + "\". Write k/K, as in 1/8.");
    }
    return UsageException.check(
        "--uplink-midamble",
        () -> new Midamble(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2))));
  }
}
