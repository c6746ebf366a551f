package io.ulsync.reports.text;

import java.io.StringWriter;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** An XML document in the making. Each element begins a line. */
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

  public Xml open(String name) {
    write(() -> out.writeCharacters("\n"));
    return write(() -> out.writeStartElement(name));
  }

  /** An element that has no content, and is not closed. */
  public Xml empty(String name) {
    write(() -> out.writeCharacters("\n"));
    return write(() -> out.writeEmptyElement(name));
  }

  /** Gives an attribute to the element that was just begun. */
  public Xml with(String name, Object value) {
    return write(() -> out.writeAttribute(name, Text.line(value.toString())));
  }

  /** Gives the open element its text, and closes it. */
  public void content(String content) {
    write(() -> out.writeCharacters(Text.block(content))).close();
  }

  public void close() {
    write(out::writeEndElement);
  }

  /** Closes what is open, and returns the document in UTF-8. */
  public byte[] finish() {
    write(out::writeEndDocument);
    write(out::flush);
    return Text.utf8(text + "\n");
  }

  private Xml write(Step step) {
    try {
      step.run();
      return this;
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
  }
}
