package io.ulsync.radio.format;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.ulsync.oracle.text.Prose;
import io.ulsync.radio.format.Contents.Span;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads SigMF: JSON beside the samples, or both in a tar archive. */
final class SigMf {
  static final String META = ".sigmf-meta";
  static final String DATA = ".sigmf-data";

  /** The {@code core:recorder} of the files that ulsync writes. */
  static final String OWN_RECORDER = "ulsync";

  private final Path source;
  private final JsonNode global;
  private final JsonNode captures;
  private final List<String> notes = new ArrayList<>();

  private SigMf(Path source, byte[] json) throws IOException {
    this.source = source;
    JsonNode root;
    try {
      root = new ObjectMapper().readTree(json);
    } catch (JacksonException e) {
      String line = e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr();
      throw new RecordingException(
          source, "its metadata is not valid JSON" + line + ". Mend it, or copy it again.");
    }
    global = root.path("global");
    captures = root.path("captures");
    if (!global.isObject()) {
      throw new RecordingException(
          source,
          "its metadata has no \"global\" object, so it is not SigMF. Name the recording's "
              + META
              + " file.");
    }
  }

  /** The metadata of a pair that is named by either file, or by what their names share. */
  static Optional<Path> metadataOf(Path file) {
    String name = String.valueOf(file.getFileName());
    if (name.endsWith(META)) {
      return Optional.of(file);
    }
    Path beside = file.resolveSibling(stem(name, DATA) + META);
    return (name.endsWith(DATA) || !Files.exists(file)) && Files.isRegularFile(beside)
        ? Optional.of(beside)
        : Optional.empty();
  }

  static Contents pair(Path metadata, @Nullable SampleType type) throws IOException {
    SigMf meta =
        new SigMf(metadata, TarMembers.metadata(metadata, new Span(0, Files.size(metadata))));
    String name = meta.dataset(String.valueOf(metadata.getFileName()));
    Path data = metadata.resolveSibling(name);
    if (!Files.exists(data) || Files.isDirectory(data)) {
      throw new RecordingException(
          metadata, "its samples, " + Prose.quote(name) + ", are not beside it. Copy both files.");
    }
    // A name from inside the file is not trusted, so it must not be a link out of the folder.
    if (meta.global.has("core:dataset")
        && !data.toRealPath()
            .startsWith(metadata.toAbsolutePath().resolveSibling(".").toRealPath())) {
      throw meta.outside(name);
    }
    return meta.contents(data, Span.whole(data), type);
  }

  static Contents archive(TarMembers archive, @Nullable SampleType type) throws IOException {
    List<String> names = archive.endingIn(META);
    if (names.size() > 1) {
      throw new RecordingException(
          archive.file(),
          "the archive holds " + names.size() + " recordings. Unpack it, and name one.");
    }
    String name = names.get(0);
    SigMf meta = new SigMf(archive.file(), archive.metadata(name));
    String dataset = meta.dataset(name.substring(name.lastIndexOf('/') + 1));
    return meta.contents(archive.file(), archive.beside(name, dataset), type);
  }

  private static String stem(String name, String ending) {
    return name.endsWith(ending) ? name.substring(0, name.length() - ending.length()) : name;
  }

  private String dataset(String metadataName) {
    if (!global.has("core:dataset")) {
      return stem(metadataName, META) + DATA;
    }
    String name = global.path("core:dataset").asText();
    try {
      if (name.matches("[^/\\\\:]+") && !name.equals("..") && Path.of(name).getNameCount() == 1) {
        return name;
      }
    } catch (InvalidPathException e) {
      throw outside(name);
    }
    throw outside(name);
  }

  private RecordingException outside(String name) {
    return new RecordingException(
        source,
        "its core:dataset, "
            + Prose.quote(name)
            + ", is not a file in the same folder. Put the samples beside the metadata, and give"
            + " only their name.");
  }

  private Contents contents(Path data, Span whole, @Nullable SampleType given) throws IOException {
    SampleType type = given == null ? type(data, whole) : given;
    int channels = (int) Math.min(count(global, "core:num_channels", 1), Integer.MAX_VALUE);
    long stride = (long) type.bytes() * Math.max(1, Math.min(channels, Contents.MAX_CHANNELS));
    long end = whole.at() + Math.max(0, whole.length() - count(global, "core:trailing_bytes", 0));
    List<Span> spans = new ArrayList<>();
    List<Long> marks = new ArrayList<>();
    long offset = count(global, "core:offset", 0);
    long origin = count(captures.path(0), "core:sample_start", 0) >= offset ? offset : 0;
    long at = whole.at();
    long sample = 0;
    @Nullable JsonNode before = null;
    for (JsonNode capture : captures) {
      long start = count(capture, "core:sample_start", origin) - origin;
      if (start < sample) {
        throw new RecordingException(
            source, "its captures are not in the order of core:sample_start. Sort them.");
      }
      if (start - sample > (end - at) / stride) {
        String note =
            "The file is cut short: its metadata has a capture at sample %s, which it does not"
                + " hold.";
        notes.add(note.formatted(start));
        break;
      }
      spans.add(new Span(at, (start - sample) * stride));
      at += (start - sample) * stride;
      at += Math.min(count(capture, "core:header_bytes", 0), end - at);
      if (before != null && start > 0 && breaks(before, capture)) {
        marks.add(start);
      }
      sample = start;
      before = capture;
    }
    spans.add(new Span(at, end - at));
    double rateHz = global.path("core:sample_rate").asDouble();
    boolean simulated = global.path("core:recorder").asText().equals(OWN_RECORDER);
    return new Contents("SigMF", data, rateHz, type, channels, spans, marks, notes, simulated);
  }

  /** Whether samples were lost, or the recorder was retuned, between two captures. */
  private boolean breaks(JsonNode before, JsonNode after) {
    JsonNode from = before.path("core:frequency");
    JsonNode to = after.path("core:frequency");
    return (after.has("core:global_index") && lead(after) != lead(before))
        || (from.isNumber() && to.isNumber() && from.asDouble() != to.asDouble());
  }

  private long lead(JsonNode capture) {
    long start = count(capture, "core:sample_start", 0);
    return count(capture, "core:global_index", start) - start;
  }

  private long count(JsonNode owner, String name, long otherwise) {
    JsonNode value = owner.path(name);
    if (value.isMissingNode() || value.isNull()) {
      return otherwise;
    }
    if (value.asLong(-1) < 0 || (value.isNumber() && !value.canConvertToLong())) {
      String problem = "its %s is %s. Make it a whole number from 0.";
      throw new RecordingException(source, problem.formatted(name, Prose.quote(value.toString())));
    }
    return value.asLong();
  }

  private SampleType type(Path data, Span whole) throws IOException {
    SampleType type;
    try {
      type = SampleType.parse(global.path("core:datatype").asText());
    } catch (IllegalArgumentException e) {
      throw new RecordingException(
          source,
          "its core:datatype " + e.getMessage() + " ",
          RecordingSetting.SAMPLE_TYPE,
          " overrides it.");
    }
    if (type.bits() == 64 && Files.isRegularFile(data) && holdsFloat32(data, whole, type.order())) {
      notes.add(
          "The samples are labelled " + type + ", but are pairs of float32, and are read as such.");
      return new SampleType(SampleType.Kind.FLOAT, 32, type.order());
    }
    return type;
  }

  /** Read as a float32, the low half of a true float64 has a random exponent. */
  private static boolean holdsFloat32(Path data, Span whole, ByteOrder order) throws IOException {
    int seen = 0;
    int likely = 0;
    for (int part = 0; part < 32; part++) {
      ByteBuffer bytes = whole.read(data, whole.length() / 256 * part * 8, 1024).order(order);
      for (int at = 0; at + 8 <= bytes.limit(); at += 8) {
        float size = Math.abs(Float.intBitsToFloat((int) bytes.getLong(at)));
        seen += size == 0 ? 0 : 1;
        likely += size > 1e-12 && size < 1e6 ? 1 : 0;
      }
    }
    return seen > 16 && likely > 0.9 * seen;
  }
}
