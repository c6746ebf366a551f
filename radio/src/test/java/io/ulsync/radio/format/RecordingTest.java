package io.ulsync.radio.format;

import static io.ulsync.radio.format.SampleFiles.SAMPLES;
import static io.ulsync.radio.format.SampleFiles.bytes;
import static io.ulsync.radio.format.SampleFiles.iqXml;
import static io.ulsync.radio.format.SampleFiles.sigMf;
import static io.ulsync.radio.format.SampleFiles.tar;
import static io.ulsync.radio.format.SampleFiles.wav;
import static io.ulsync.radio.format.SampleFiles.wavFormat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulsync.radio.Tape;
import io.ulsync.radio.dsp.Cable;
import io.ulsync.radio.tdscdma.signal.Slots;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordingTest {
  private static final byte[] PCM16 = wavFormat(1, 2, 16);

  @TempDir Path dir;

  private Path file(String name, Object... content) throws IOException {
    return Files.write(dir.resolve(name), bytes(content));
  }

  private static Recording open(Path file) {
    return Recording.open(file, null, null);
  }

  /** I and Q of each sample, in 256ths of full scale. */
  private static List<Integer> values(Recording recording) throws IOException {
    try (RecordingReader reader = recording.read(samples -> {})) {
      ByteBuffer all = ByteBuffer.wrap(Tape.of(reader).bytes()).order(reader.type().order());
      List<Integer> values = new ArrayList<>();
      for (int at = 0; at + reader.strideBytes() <= all.limit(); at += reader.strideBytes()) {
        values.add(Math.round(256 * reader.type().get(all, at)));
        values.add(Math.round(256 * reader.type().get(all, at + reader.type().bytes() / 2)));
      }
      return values;
    }
  }

  private static void holdsTheSamples(Path file) throws IOException {
    assertThat(Recording.recognises(file)).isTrue();
    assertThat(open(file).describe()).contains("4 samples at 4 MHz");
    assertThat(values(open(file))).as(file.toString()).containsExactly(1, 2, 3, 4, 5, 6, 7, 8);
  }

  private static void refused(Path file, String cause) {
    assertThatThrownBy(() -> open(file))
        .isInstanceOf(RecordingException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void sigMfIsReadByEitherFileOrAsAnArchive() throws IOException {
    String meta = sigMf("", "").replace("ci16_le", "ci16");
    Path data = file("a.sigmf-data", SAMPLES, new byte[3]);
    holdsTheSamples(file("a.sigmf-meta", "\uFEFF", meta));
    holdsTheSamples(data);
    holdsTheSamples(dir.resolve("a"));
    holdsTheSamples(
        file(
            "b.sigmf",
            tar("b/b.sigmf-data", SAMPLES, "b/._b.sigmf-meta", "x", "b/b.sigmf-meta", meta)));
  }

  @Test
  void sigMfMovesSamplesAndMarksLostOnes() throws IOException {
    file(
        "raw.bin",
        "HEAD",
        Arrays.copyOf(SAMPLES, 8),
        "hd",
        Arrays.copyOfRange(SAMPLES, 8, 16),
        "the end");
    String captures =
        "{'core:sample_start': 0, 'core:header_bytes': 4, 'core:global_index': 50},"
            + " {'core:sample_start': 2, 'core:header_bytes': 2, 'core:global_index': 52},"
            + " {'core:sample_start': 3, 'core:global_index': 99}";
    Path meta =
        file(
            "a.sigmf-meta",
            sigMf(", 'core:dataset': 'raw.bin', 'core:trailing_bytes': 7", captures));
    holdsTheSamples(meta);
    try (RecordingReader reader = open(meta).read(samples -> {})) {
      assertThat(reader.lossMarks()).containsExactly(3L);
    }
  }

  @Test
  void float32ThatIsLabelledCf64IsSeenThrough() throws IOException {
    Path meta = file("a.sigmf-meta", sigMf("", "").replace("ci16_le", "cf64_le"));
    for (String type : List.of("cf32_le", "cf64_le")) {
      file(
          "a.sigmf-data",
          Tape.of(
                  new Cable(Slots.FRAMING, 2e6, SampleType.parse(type))
                      .noise(20, 1)
                      .record(tick -> List.of(), 0, 0.1))
              .bytes());
      assertThat(open(meta).type()).hasToString(type);
    }
  }

  @Test
  void metadataCannotLeadOutOfItsFolder() throws IOException {
    Path outside = file("outside.bin", SAMPLES);
    Files.createSymbolicLink(Files.createDirectory(dir.resolve("in")).resolve("link.bin"), outside);
    for (String name :
        List.of("../outside.bin", outside.toString(), "..", "link.bin", "a\\u0000b")) {
      refused(
          file("in/a.sigmf-meta", sigMf(", 'core:dataset': '" + name + "'", "")),
          "not a file in the same folder");
    }
  }

  @Test
  void iqTarIsReadWithItsXmlLastAndNoMagic() throws IOException {
    byte[] archive = tar("a.int16", SAMPLES, "a.xml", iqXml(4, 1));
    Arrays.fill(archive, 257, 265, (byte) 0);
    holdsTheSamples(file("a.iq.tar", archive));
    assertThat(values(open(file("two.iq.tar", tar("a.xml", iqXml(2, 2), "a.int16", SAMPLES)))))
        .containsExactly(1, 2, 5, 6);
  }

  @Test
  void aHeadersSizeIsNotTrusted() throws IOException {
    byte[] archive = tar("a.xml", iqXml(2_000_000_000, 1), "a.int16", new byte[4000]);
    Recording cut = open(file("a.iq.tar", Arrays.copyOf(archive, 3 * 512 + 40)));
    assertThat(cut.samples()).hasValue(10);
    assertThat(cut.notes(RecordingSetting::name))
        .singleElement()
        .asString()
        .contains("cut short", "2000000000");
    for (int size : new int[] {0, -1, 4, 1 << 30}) {
      holdsTheSamples(file("a.wav", wav(PCM16, "data", size, SAMPLES)));
    }
  }

  @Test
  void xmlEntitiesAreNotFollowed() throws IOException {
    Path other = file("other.txt", "4");
    String xml =
        "<!DOCTYPE r [<!ENTITY n SYSTEM '"
            + other.toUri()
            + "'>]>"
            + iqXml(4, 1).replace(">4<", ">&n;<");
    refused(file("a.iq.tar", tar("a.xml", xml, "a.int16", SAMPLES)), "entities");
  }

  @Test
  void wavIsReadPastOtherChunksInEveryWidth() throws IOException {
    holdsTheSamples(
        file(
            "a.wav",
            wav(
                "JUNK", 3, "abc\0", PCM16, "auxi", 1, "x", "data", 16, SAMPLES, "LIST", 4,
                "INFO")));
    holdsTheSamples(
        file(
            "nameless",
            "RF64",
            -1,
            "WAVE",
            "ds64",
            24,
            0L,
            16L,
            4L,
            PCM16,
            "data",
            -1,
            SAMPLES,
            "JUNK",
            0));
    assertThat(values(open(file("8.wav", wav(wavFormat(1, 2, 8), "data", 2, new byte[] {0, -64})))))
        .containsExactly(-256, 128);
    assertThat(
            values(
                open(
                    file(
                        "24.wav",
                        wav(wavFormat(1, 2, 24), "data", 6, new byte[] {0, 0, -64, 0, -128, 0})))))
        .containsExactly(-128, 1);
    assertThat(
            values(
                open(
                    file(
                        "f.wav",
                        wav(
                            wavFormat(3, 2, 32),
                            "data",
                            8,
                            Float.floatToIntBits(0.5f),
                            Float.floatToIntBits(Float.NaN))))))
        .containsExactly(128, 0);
  }

  @Test
  void aWavSizeMayHaveWrapped() throws IOException {
    Path file = file("long.wav", wav(PCM16, "data", 16));
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.seek(sparse.length() + (1L << 32) + 16);
      sparse.write(bytes("LIST", 4, "INFO"));
    }
    assertThat(open(file).samples()).hasValue((1L << 30) + 4);
  }

  @Test
  void rawSamplesNeedTheirRateAndType() throws IOException {
    Path raw = file("a.cu8", new byte[] {0, -128, -1});
    refused(raw, "RATE and SAMPLE_TYPE");
    assertThat(values(Recording.open(raw, 2e6, SampleType.parse("cu8")))).containsExactly(-256, 0);
    assertThat(Recording.recognises(file("trace.dat", "tick,TS1\n0,20\n"))).isFalse();
  }

  @Test
  void theHashIsOfTheWholeFile() throws Exception {
    byte[] content = wav(PCM16, "data", 16, SAMPLES, "LIST", 4, "INFO");
    try (RecordingReader reader = open(file("a.wav", content)).read(samples -> {})) {
      assertThat(reader.read(new byte[4], 0, 4)).isEqualTo(4);
      assertThat(reader.sha256())
          .isEqualTo(
              HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content)));
    }
  }

  @Test
  void whatIsWrittenIsReadBack() throws IOException {
    List<Path> written =
        Waveforms.writeSigMf(
            new Tape(SAMPLES, 4e6, SampleType.INT16, List.of()).play(), dir.resolve("a"), "");
    holdsTheSamples(written.get(0));
    Waveforms.writeWv(written.get(1), 4e6, dir.resolve("a.wv"));
    holdsTheSamples(dir.resolve("a.wv"));
    // The mean power is 51, and the peak 113, in 256ths squared.
    assertThat(Files.readString(dir.resolve("a.wv"), StandardCharsets.ISO_8859_1))
        .contains("{SAMPLES:4}", "{LEVEL OFFS:31.08", ",27.63", "{WAVEFORM-17:#")
        .endsWith("}");
  }

  @Test
  void badFilesGetTheirCause() throws IOException {
    refused(dir.resolve("none.wav"), "no such file");
    refused(file("a.sigmf-meta", sigMf("", "")), "not beside it");
    file("a.sigmf-data", SAMPLES);
    refused(file("a.sigmf-meta", "{\n\"global\": "), "not valid JSON at line 2");
    refused(file("a.sigmf-meta", sigMf("", "").replace("4e6", "null")), "Give it with RATE.");
    refused(file("a.sigmf-meta", sigMf("", "").replace("ci16", "ri16")), "no type of IQ samples");
    refused(file("b.sigmf-data", SAMPLES), ".sigmf-meta file is not beside it");
    refused(file("a.sigmf.gz", SAMPLES), "Unpack");
    refused(file("a.iq.tar", "not an archive".repeat(99)), "no tar archive");
    refused(file("mono.wav", wav(wavFormat(1, 1, 16), "data", 0)), "IQ needs two");
  }
}
