package io.ulsync.radio.format;

import static io.ulsync.radio.format.SampleFiles.SAMPLES;
import static io.ulsync.radio.format.SampleFiles.bytes;
import static io.ulsync.radio.format.SampleFiles.iqXml;
import static io.ulsync.radio.format.SampleFiles.sigMf;
import static io.ulsync.radio.format.SampleFiles.tar;
import static io.ulsync.radio.format.SampleFiles.wav;
import static io.ulsync.radio.format.SampleFiles.wavFormat;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import io.ulsync.radio.Tape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.MethodSource;

/** Any bytes are either refused with a message, or give the samples that were announced. */
@Tag("slow")
class RecordingFuzzTest {
  private static final String META =
      sigMf(
          ", 'core:trailing_bytes': 1, 'core:num_channels': 2",
          "{'core:sample_start': 0, 'core:header_bytes': 4}, {'core:sample_start': 1,"
              + " 'core:global_index': 7}");

  @TempDir static Path dir;

  static Stream<byte[]> metadata() {
    return Stream.of(
        bytes(META), bytes(sigMf(", 'core:dataset': 'a.sigmf-data', 'core:offset': 1", "")));
  }

  static Stream<byte[]> archives() {
    return Stream.of(
        tar("a.xml", iqXml(4, 1), "a.int16", SAMPLES),
        tar("a/a.sigmf-meta", META, "a/a.sigmf-data", SAMPLES));
  }

  static Stream<byte[]> descriptions() {
    return Stream.of(bytes(iqXml(2, 2)));
  }

  static Stream<byte[]> headers() {
    return Stream.of(
        wav("JUNK", 1, "xx", wavFormat(1, 2, 16), "data", 16, SAMPLES),
        bytes("RF64", -1, "WAVE", "ds64", 16, 0L, 16L, wavFormat(3, 2, 32), "data", -1, SAMPLES),
        bytes("{TYPE:SMU-WV}{CLOCK:0.4e+07}{WAVEFORM-17:#", SAMPLES, "}"));
  }

  @MethodSource("metadata")
  @FuzzTest(maxDuration = "30s")
  void sigMfMetadata(byte[] data) throws IOException {
    Files.write(dir.resolve("a.sigmf-data"), SAMPLES);
    check("a.sigmf-meta", data);
  }

  @MethodSource("archives")
  @FuzzTest(maxDuration = "30s")
  void tarArchive(byte[] data) throws IOException {
    check("a.tar", data);
  }

  @MethodSource("descriptions")
  @FuzzTest(maxDuration = "30s")
  void iqTarXml(byte[] data) throws IOException {
    check("a.iq.tar", tar("a.xml", data, "a.int16", SAMPLES));
  }

  @MethodSource("headers")
  @FuzzTest(maxDuration = "30s")
  void wavAndWv(byte[] data) throws IOException {
    check("a.bin", data);
  }

  private static void check(String name, byte[] data) throws IOException {
    Recording recording;
    try {
      recording = Recording.open(Files.write(dir.resolve(name), data), null, null);
    } catch (RecordingException refusal) {
      assertThat(refusal.getMessage())
          .startsWith(dir.toString())
          .endsWith(".")
          .doesNotContainPattern("\\p{Cc}");
      return;
    }
    assertThat(recording.data()).hasParentRaw(dir);
    try (RecordingReader reader = recording.read(samples -> {})) {
      assertThat(recording.samples())
          .hasValue(Tape.of(reader).bytes().length / reader.strideBytes());
      assertThat(reader.lossMarks()).isSorted();
    }
  }
}
