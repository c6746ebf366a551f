package io.ulsync.reports.text;

import java.io.StringWriter;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** An XML document in the making. Attributes are given as name, value, name, value. */
public final class Xml {
  private final StringWriter text = new StringWriter();
  private final XMLStreamWriter out;

  private interface Step {
    void run() throws XMLStreamException;
  }

  public Xml() {
    try {
      out = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      out.writeStartDocument("UTF-8", "1.0");
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
  }

  public void open(String name, Object... attributes) {
    write(
        () -> {
          out.writeCharacters("\n");
          out.writeStartElement(name);
          attributes(attributes);
        });
  }

  public void close() {
    write(out::writeEndElement);
  }

  public void empty(String name, Object... attributes) {
    write(
        () -> {
          out.writeCharacters("\n");
          out.writeEmptyElement(name);
          attributes(attributes);
        });
  }

  public void leaf(String name, String content, Object... attributes) {
    open(name, attributes);
    write(() -> out.writeCharacters(Text.block(content)));
    close();
  }

  /** Closes what is open, and returns the document in UTF-8. */
  public byte[] finish() {
    write(out::writeEndDocument);
    write(out::flush);
    return Text.utf8(text + "\n");
  }

  private void attributes(Object... pairs) throws XMLStreamException {
    for (int i = 0; i < pairs.length; i += 2) {
      out.writeAttribute(pairs[i].toString(), Text.line(pairs[i + 1].toString()));
    }
  }

  private static void write(Step step) {
    try {
      step.run();
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
  }
}
