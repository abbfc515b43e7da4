package org.freshet.formats.internal.agency;

import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.freshet.formats.internal.cell.CellText;
import org.freshet.formats.internal.input.GuardedReader;
import org.freshet.formats.internal.input.Limits;
import org.freshet.statistics.BadInputException;

/** A walk through an XML document by local names, whatever their namespaces. */
final class XmlCursor {
  private static final int MAX_DEPTH = 64;

  private final XMLStreamReader xml;
  private final GuardedReader guard;
  private int depth;

  interface Visitor {
    void visit(String name) throws XMLStreamException;
  }

  XmlCursor(XMLStreamReader xml, GuardedReader guard) {
    this.xml = xml;
    this.guard = guard;
  }

  /** Moves to the root element, and names it. */
  String root() throws XMLStreamException {
    int event = next();
    while (event != XMLStreamConstants.START_ELEMENT) {
      if (event == XMLStreamConstants.DTD) {
        throw new BadInputException(
            "XML with a DOCTYPE is not read; if this is a web page, save the data instead");
      }
      event = next();
    }
    return xml.getLocalName();
  }

  /** Reads past the root element, so that anything after it is an error. */
  void end() throws XMLStreamException {
    while (xml.hasNext()) {
      next();
    }
  }

  /** Visits each element below the current one, but not those inside one that the visitor reads. */
  void descendants(Visitor visitor) throws XMLStreamException {
    int outer = depth - 1;
    while (depth > outer) {
      if (next() == XMLStreamConstants.START_ELEMENT) {
        visitor.visit(xml.getLocalName());
      }
    }
  }

  /** Reads the current element, and gives its text. */
  String text() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    int outer = depth - 1;
    while (depth > outer) {
      next();
      if (xml.isCharacters() && text.length() < Limits.ROW_LENGTH) {
        text.append(xml.getText());
      }
    }
    return CellText.shortened(text.toString().strip());
  }

  /** An attribute of the current element, or nothing. */
  String attribute(String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return CellText.shortened(xml.getAttributeValue(i).strip());
      }
    }
    return "";
  }

  private int next() throws XMLStreamException {
    int event = xml.next();
    guard.progress();
    if (event == XMLStreamConstants.START_ELEMENT && ++depth > MAX_DEPTH) {
      throw new BadInputException("elements are nested more than " + MAX_DEPTH + " deep");
    }
    depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
    return event;
  }
}
