package io.ulsync.radio.format;

import io.ulsync.oracle.text.Prose;
import io.ulsync.radio.format.Contents.Span;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads Rohde &amp; Schwarz's {@code .iq.tar}: an XML description and the samples. */
final class IqTar {
  private static final Map<String, String> TYPES =
      Map.of("int8", "ci8", "int16", "ci16", "int32", "ci32", "float32", "cf32", "float64", "cf64");
  private static final Set<String> FIELDS =
      Set.of("Samples", "Clock", "Format", "DataType", "NumberOfChannels", "DataFilename");

  private IqTar() {}

  static Contents read(TarMembers archive) throws IOException {
    Path file = archive.file();
    for (String name : archive.endingIn(".xml")) {
      Map<String, String> fields = fields(file, archive.metadata(name));
      String data = fields.get("DataFilename");
      if (data != null) {
        return contents(file, fields, archive.beside(name, data));
      }
    }
    throw new RecordingException(
        file,
        "the archive has neither SigMF metadata nor the XML of an .iq.tar. If it was cut short,"
            + " copy it again.");
  }

  private static Contents contents(Path file, Map<String, String> fields, Span data) {
    String format = fields.getOrDefault("Format", "complex");
    String named = fields.getOrDefault("DataType", "");
    String type = TYPES.get(named.toLowerCase(Locale.ROOT));
    if (!format.equalsIgnoreCase("complex") || type == null) {
      throw new RecordingException(
          file,
          "its samples are "
              + Prose.quote(format + " " + named)
              + ". Save them as complex, in one of int8, int16, int32, float32 and float64.");
    }
    SampleType stored = SampleType.parse(type);
    int channels = (int) number(file, fields, "NumberOfChannels", 1);
    long stride = (long) stored.bytes() * Math.max(channels, 1);
    long held = data.length() / stride;
    long promised = (long) number(file, fields, "Samples", 0);
    Span used = new Span(data.at(), (promised > 0 ? Math.min(promised, held) : held) * stride);
    List<String> notes = Contents.shortfall(promised, held, "samples");
    double rateHz = number(file, fields, "Clock", 0);
    return Contents.of("R&S iq.tar", file, rateHz, stored, channels, used, notes);
  }

  private static double number(
      Path file, Map<String, String> fields, String name, double otherwise) {
    String text = fields.get(name);
    try {
      return text == null ? otherwise : Double.parseDouble(text);
    } catch (NumberFormatException e) {
      String problem = "its %s is %s, which is no number. Save the file again.";
      throw new RecordingException(
          file, problem.formatted(name, Prose.quote(String.valueOf(text))));
    }
  }

  /** The children of the root that say what the samples are. */
  private static Map<String, String> fields(Path file, byte[] xml) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    // The parser prints to the terminal when it meets a bad byte, so it is given text.
    boolean utf16 = xml.length > 1 && (xml[0] & 0xFE) == 0xFE;
    String text = new String(xml, utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    Map<String, String> fields = new HashMap<>();
    try {
      XMLStreamReader reader =
          factory.createXMLStreamReader(new StringReader(text.replace("\uFEFF", "")));
      int depth = 0;
      while (reader.hasNext()) {
        int event = reader.next();
        if (event == XMLStreamConstants.START_ELEMENT
            && depth == 1
            && FIELDS.contains(reader.getLocalName())) {
          fields.put(reader.getLocalName(), reader.getElementText().strip());
        } else if (event == XMLStreamConstants.START_ELEMENT) {
          depth++;
        } else if (event == XMLStreamConstants.END_ELEMENT) {
          depth--;
        }
      }
    } catch (XMLStreamException | RuntimeException e) {
      throw new RecordingException(
          file,
          "its XML is damaged, or uses entities, which are not read. Copy it again from the"
              + " instrument.");
    }
    return fields;
  }
}
