package io.ulsync.radio.format;

import io.ulsync.oracle.text.Prose;
import io.ulsync.radio.format.Contents.Span;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A file of IQ samples, in any of the formats that are read. Opening it reads only its header. */
public final class Recording {
  private static final Pattern KNOWN =
      Pattern.compile(
          ".*\\.(sigmf(-meta|-data|\\.gz|\\.xz|\\.zip)?|tar|wav|rf64|wv|iq|cfile|c[fisu]\\d\\d?|[fs]c\\d\\d?)");
  private static final Pattern VAGUE = Pattern.compile(".*\\.(bin|raw|dat)");

  private final Path path;
  private final Contents contents;
  private final double sampleRateHz;
  private final SampleType type;

  private Recording(Path path, Contents contents, double sampleRateHz, SampleType type) {
    this.path = path;
    this.contents = contents;
    this.sampleRateHz = sampleRateHz;
    this.type = type;
  }

  /** Whether a file's name or first bytes show a recording, and not a table of timings. */
  public static boolean recognises(Path file) {
    if (KNOWN.matcher(name(file)).matches() || SigMf.metadataOf(file).isPresent()) {
      return true;
    }
    try {
      String head = head(file);
      long controls =
          head.chars().filter(c -> c > 0 && c < ' ' && !Character.isWhitespace(c)).count();
      return Wav.begins(head)
          || Wv.begins(head)
          || TarMembers.begins(head)
          || (VAGUE.matcher(name(file)).matches() && controls > 8);
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * Reads a file's header. A rate or a type that is given overrides the header's.
   *
   * @throws RecordingException if the file cannot be used
   */
  public static Recording open(
      Path file, @Nullable Double sampleRateHz, @Nullable SampleType type) {
    Contents contents;
    try {
      contents = contents(file, type);
    } catch (IOException e) {
      throw RecordingException.unreadable(file, e);
    }
    double rateHz = sampleRateHz == null ? contents.sampleRateHz() : sampleRateHz;
    SampleType stored = type == null ? contents.type() : type;
    if (stored == null) {
      throw new RecordingException(
          file,
          "it has no header, so it is taken as raw samples. Give their ",
          RecordingSetting.RATE,
          " and ",
          RecordingSetting.SAMPLE_TYPE,
          ": cf32_le (GNU Radio), ci16_le (UHD), ci8 (HackRF) or cu8 (rtl_sdr).");
    }
    if (!(rateHz > 0 && rateHz < 1e12)) {
      throw new RecordingException(
          file, "it gives no sample rate. Give it with ", RecordingSetting.RATE, ".");
    }
    return new Recording(file, contents, rateHz, stored);
  }

  private static Contents contents(Path file, @Nullable SampleType type) throws IOException {
    Optional<Path> metadata = SigMf.metadataOf(file);
    if (metadata.isPresent()) {
      return SigMf.pair(metadata.get(), type);
    }
    if (!Files.exists(file)) {
      throw new NoSuchFileException(file.toString());
    }
    if (Files.isDirectory(file)) {
      throw new RecordingException(file, "it is a folder. Name the recording in it.");
    }
    String name = name(file);
    String head = head(file);
    if (name.matches(".*\\.(gz|xz|zip|bz2|zst|7z|tgz)")) {
      throw new RecordingException(file, "it is compressed. Unpack it first.");
    }
    if (Wav.begins(head)) {
      return Wav.read(file);
    }
    if (Wv.begins(head)) {
      return Wv.read(file);
    }
    if (name.matches(".*\\.(sigmf|tar)") || TarMembers.begins(head)) {
      TarMembers members = TarMembers.of(file);
      return members.endingIn(SigMf.META).isEmpty()
          ? IqTar.read(members)
          : SigMf.archive(members, type);
    }
    if (type == null && name.endsWith(SigMf.DATA)) {
      throw new RecordingException(
          file,
          "its " + SigMf.META + " file is not beside it. Copy that too, or give ",
          RecordingSetting.RATE,
          " and ",
          RecordingSetting.SAMPLE_TYPE,
          ".");
    }
    return Contents.of("raw", file, 0, null, 1, Span.whole(file), List.of());
  }

  /** Nothing is taken from a pipe, which can be read only once. */
  private static String head(Path file) throws IOException {
    return Files.isRegularFile(file) ? Span.whole(file).text(file, 0, 512) : "";
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
  }

  /** The file that was named. */
  public Path path() {
    return path;
  }

  /** The file that holds the samples. */
  public Path data() {
    return contents.data();
  }

  public double sampleRateHz() {
    return sampleRateHz;
  }

  public SampleType type() {
    return type;
  }

  /** Whether the file says that ulsync wrote it, so that no device has sent its signal. */
  public boolean simulated() {
    return contents.simulated();
  }

  /** How many samples it holds; unknown for a pipe. */
  public OptionalLong samples() {
    long bytes = contents.spans().stream().mapToLong(Span::length).sum();
    return Files.isRegularFile(data())
        ? OptionalLong.of(bytes / strideBytes())
        : OptionalLong.empty();
  }

  /** What was odd about the file, and how it was taken, with the caller's name for each setting. */
  public List<String> notes(Function<RecordingSetting, String> names) {
    List<String> notes = new ArrayList<>(contents.notes());
    if (contents.sampleRateHz() > 0 && contents.sampleRateHz() != sampleRateHz) {
      notes.add(
          "The file gives a rate of %s, which %s overrides."
              .formatted(formatRate(contents.sampleRateHz()), names.apply(RecordingSetting.RATE)));
    }
    if (contents.channels() > 1) {
      notes.add("The file has " + contents.channels() + " channels. The first is read.");
    }
    return notes;
  }

  /** Such as {@code SigMF, 1,001 samples at 32 MHz (cf32_le)}. */
  public String describe() {
    OptionalLong samples = samples();
    String count = samples.isPresent() ? Prose.grouped(samples.getAsLong()) + " " : "";
    return "%s, %ssamples at %s (%s)"
        .formatted(contents.format(), count, formatRate(sampleRateHz), type);
  }

  /** Starts to read it. {@code progress} is told the samples read so far. */
  public RecordingReader read(LongConsumer progress) throws IOException {
    try {
      return new RecordingReader(this, contents, progress);
    } catch (IOException e) {
      throw RecordingException.unreadable(data(), e);
    }
  }

  int strideBytes() {
    return type.bytes() * contents.channels();
  }

  /** A rate in MHz, or in Hz if it is small. */
  private static String formatRate(double sampleRateHz) {
    BigDecimal exact = new BigDecimal(sampleRateHz, new MathContext(9));
    return sampleRateHz < 1e5
        ? exact.stripTrailingZeros().toPlainString() + " Hz"
        : exact.movePointLeft(6).stripTrailingZeros().toPlainString() + " MHz";
  }
}
