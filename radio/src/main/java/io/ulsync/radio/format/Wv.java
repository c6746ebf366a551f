package io.ulsync.radio.format;

import io.ulsync.radio.format.Contents.Span;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads Rohde &amp; Schwarz's {@code .wv}: tags in braces, the last of which holds the samples. */
final class Wv {
  private static final int MAX_HEADER = 1 << 20;
  private static final Pattern CLOCK =
      Pattern.compile("\\{CLOCK: *(\\d{1,12}(?:\\.\\d{0,20})?(?:[eE][+-]?\\d{1,3})?) *\\}");
  private static final Pattern WAVEFORM = Pattern.compile("\\{WAVEFORM-(\\d{1,18}): ?#");

  private Wv() {}

  static boolean begins(String head) {
    return head.startsWith("{TYPE:");
  }

  static Contents read(Path file) throws IOException {
    Span whole = Span.whole(file);
    String header = whole.text(file, 0, MAX_HEADER);
    Matcher waveform = WAVEFORM.matcher(header);
    if (!waveform.find()) {
      throw new RecordingException(
          file, "it has no plain WAVEFORM tag: it is cut short or encrypted. Save it again.");
    }
    Matcher clock = CLOCK.matcher(header).region(0, waveform.start());
    long stated = Math.max(0, Long.parseLong(waveform.group(1)) - 1);
    long held = whole.length() - waveform.end();
    double rateHz = clock.find() ? Double.parseDouble(clock.group(1)) : 0;
    Span samples = new Span(waveform.end(), Math.min(stated, held));
    List<String> notes = Contents.shortfall(stated, held, "bytes of samples");
    return Contents.of("R&S wv", file, rateHz, SampleType.INT16, 1, samples, notes);
  }
}
