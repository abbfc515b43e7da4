package org.freshet.formats.internal.agency;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.MissingResourceException;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.freshet.formats.internal.cell.CellText;
import org.freshet.formats.internal.input.GuardedReader;
import org.freshet.formats.internal.input.Input;
import org.freshet.formats.internal.series.FileContent;
import org.freshet.statistics.BadInputException;

/** Tells the XML formats apart. No DTD is read, so no entity is ever expanded or fetched. */
public final class XmlFormats {
  private static final Pattern PI_HEADER_TEXT =
      Pattern.compile(
          "type|locationId|parameterId|qualifierId|ensemble(Id|MemberIndex|MemberId)|missVal|units");

  private XmlFormats() {}

  public static void read(Input input, FileContent file) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try (GuardedReader text =
        new GuardedReader(
            input.text(),
            false,
            () -> new BadInputException("a tag or comment is over a million characters long"))) {
      XMLStreamReader xml = factory.createXMLStreamReader(text);
      try {
        read(new XmlCursor(xml, text), file);
      } catch (BadInputException e) {
        throw new BadInputException(
            "line " + xml.getLocation().getLineNumber() + ": " + e.getMessage(), e);
      } catch (MissingResourceException e) {
        // The JDK's parser lacks the text of some of its own errors about DOCTYPEs.
        throw new BadInputException("the XML is damaged", e);
      }
    } catch (XMLStreamException e) {
      String place =
          e.getLocation() == null ? "" : "line " + e.getLocation().getLineNumber() + ": ";
      String reason = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw new BadInputException(
          place + "the XML is damaged or cut short: " + CellText.clean(reason), e);
    }
    if (file.format().isEmpty()) {
      throw new BadInputException("this XML holds no time series of Delft-FEWS PI or WaterML 2.0");
    }
  }

  private static void read(XmlCursor xml, FileContent file) throws XMLStreamException {
    String root = xml.root();
    if (root.equals("TimeSeries")) {
      pi(xml, file);
    } else {
      new WaterMl(xml, file).read(root);
    }
    xml.end();
  }

  private static void pi(XmlCursor xml, FileContent file) throws XMLStreamException {
    file.format("Delft-FEWS PI-XML");
    PiSeries.Zone zone = new PiSeries.Zone();
    List<PiSeries> all = new ArrayList<>();
    xml.descendants(
        name -> {
          switch (name) {
            case "timeZone", "daylightSavingObservingTimeZone" -> zone.set(xml.text());
            case "series" -> all.add(piSeries(xml, file));
            default -> {}
          }
        });
    all.forEach(series -> series.finish(zone));
  }

  private static PiSeries piSeries(XmlCursor xml, FileContent file) throws XMLStreamException {
    PiSeries series = new PiSeries(file.newSeries());
    xml.descendants(
        name -> {
          if (name.equals("event")) {
            series.event(
                xml.attribute("date"),
                xml.attribute("time"),
                xml.attribute("value"),
                xml.attribute("flag"));
          } else if (name.equals("header")) {
            series.header(piHeader(xml));
          }
        });
    return series;
  }

  private static Fields piHeader(XmlCursor xml) throws XMLStreamException {
    Fields header = new Fields();
    xml.descendants(
        name -> {
          if (name.equals("timeStep") || name.equals("forecastDate")) {
            for (String attribute : List.of("unit", "multiplier", "divider", "date", "time")) {
              header.put(name + "." + attribute, xml.attribute(attribute));
            }
          } else if (PI_HEADER_TEXT.matcher(name).matches()) {
            header.put(name, xml.text());
          }
        });
    return header;
  }
}
