package io.ulsync.radio.format;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Writes samples as SigMF and as an R&amp;S {@code .wv} file. */
public final class Waveforms {
  private static final double FULL_SCALE = 32767;

  private static final int BLOCK = 1 << 16;

  private Waveforms() {}

  /** Writes {@code base}{@code .sigmf-meta} and {@code .sigmf-data}, and returns them. */
  public static List<Path> writeSigMf(SampleFeed feed, Path base, String description)
      throws IOException {
    Path data = base.resolveSibling(base.getFileName() + SigMf.DATA);
    try (OutputStream out = Files.newOutputStream(data)) {
      copy(feed, out);
    }
    ObjectMapper json = new ObjectMapper();
    ObjectNode root = json.createObjectNode();
    root.putObject("global")
        .put("core:datatype", feed.type().toString())
        .put("core:sample_rate", feed.sampleRateHz())
        .put("core:version", "1.2.0")
        .put("core:recorder", SigMf.OWN_RECORDER)
        .put("core:description", description);
    root.putArray("captures").addObject().put("core:sample_start", 0);
    root.putArray("annotations");
    Path meta = base.resolveSibling(base.getFileName() + SigMf.META);
    Files.writeString(meta, json.writerWithDefaultPrettyPrinter().writeValueAsString(root) + "\n");
    return List.of(meta, data);
  }

  /** Writes every sample of a feed as it comes, with no header. */
  public static void copy(SampleFeed feed, OutputStream out) throws IOException {
    byte[] block = new byte[BLOCK];
    for (int count = 0; count >= 0; count = feed.read(block, 0, BLOCK)) {
      out.write(block, 0, count);
    }
  }

  /** Wraps a file of little-endian int16 pairs as a {@code .wv} file. */
  public static void writeWv(Path samples, double sampleRateHz, Path file) throws IOException {
    double energy = 0;
    double peak = 0;
    try (InputStream in = Files.newInputStream(samples)) {
      for (byte[] block = in.readNBytes(BLOCK); block.length > 0; block = in.readNBytes(BLOCK)) {
        ByteBuffer values = ByteBuffer.wrap(block).order(ByteOrder.LITTLE_ENDIAN);
        while (values.remaining() >= 4) {
          double re = values.getShort() / FULL_SCALE;
          double im = values.getShort() / FULL_SCALE;
          energy += re * re + im * im;
          peak = Math.max(peak, re * re + im * im);
        }
      }
    }
    long bytes = Files.size(samples);
    long count = bytes / 4;
    String header =
        String.format(
            Locale.ROOT,
            "{TYPE:SMU-WV}{CLOCK:%s}{SAMPLES:%d}{LEVEL OFFS:%.4f,%.4f}{WAVEFORM-%d:#",
            BigDecimal.valueOf(sampleRateHz).stripTrailingZeros().toPlainString(),
            count,
            -10 * Math.log10(energy / count),
            -10 * Math.log10(peak),
            bytes + 1);
    try (OutputStream out = Files.newOutputStream(file)) {
      out.write(header.getBytes(StandardCharsets.US_ASCII));
      Files.copy(samples, out);
      out.write('}');
    }
  }
}
