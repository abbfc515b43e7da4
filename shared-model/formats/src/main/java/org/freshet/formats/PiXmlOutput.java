package org.freshet.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.freshet.messages.reading.ReadingTime;
import org.jspecify.annotations.Nullable;

/**
 * Writes discharge in m³/s as Delft-FEWS PI-XML, in UTC. As FEWS expects, a daily mean is stamped
 * with the midnight that ends its day. Closing ends the document and leaves the writer open.
 */
public final class PiXmlOutput implements AutoCloseable {
  private static final String NAMESPACE = "http://www.wldelft.nl/fews/PI";
  private static final String MISSING = "NaN";

  /** What XML 1.0 cannot hold, even escaped. */
  private static final Pattern UNWRITABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{fffe}\\x{ffff}]");

  private final XMLStreamWriter xml;

  /** A series' place in an ensemble. */
  public record Member(String ensemble, int index, Instant issued) {}

  private interface Step {
    void write() throws XMLStreamException;
  }

  /** Starts a document on a writer that encodes UTF-8. */
  public PiXmlOutput(Writer out) {
    try {
      xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
    } catch (XMLStreamException e) {
      throw failure(e);
    }
    write(
        () -> {
          xml.writeStartDocument("UTF-8", "1.0");
          open(0, "TimeSeries");
          xml.writeDefaultNamespace(NAMESPACE);
          xml.writeAttribute("version", "1.9");
          element(1, "timeZone", "0.0");
        });
  }

  /**
   * Writes one series, such as a design hydrograph.
   *
   * @param times all dates or all moments, rising
   * @param flows one for each time; NaN is a missing value
   */
  public void series(String location, String parameter, List<ReadingTime> times, double[] flows) {
    write(() -> writeSeries(location, parameter, null, times, flows));
  }

  /** Writes one member of an ensemble, such as a simulated trace. */
  public void member(
      String location, String parameter, Member member, List<ReadingTime> times, double[] flows) {
    write(() -> writeSeries(location, parameter, member, times, flows));
  }

  private void writeSeries(
      String location,
      String parameter,
      @Nullable Member member,
      List<ReadingTime> times,
      double[] flows)
      throws XMLStreamException {
    if (times.isEmpty() || times.size() != flows.length) {
      throw new IllegalArgumentException(flows.length + " flows for " + times.size() + " times");
    }
    List<Instant> stamps = times.stream().map(PiXmlOutput::stamp).toList();
    boolean daily = times.get(0) instanceof ReadingTime.Day;
    open(1, "series");
    open(2, "header");
    element(3, "type", daily ? "mean" : "instantaneous");
    element(3, "locationId", location);
    element(3, "parameterId", parameter);
    if (member != null) {
      element(3, "ensembleId", member.ensemble());
      element(3, "ensembleMemberIndex", String.valueOf(member.index()));
    }
    timeStep(daily ? Duration.ofDays(1) : commonStep(stamps));
    dated(3, "startDate", stamps.get(0));
    dated(3, "endDate", stamps.get(stamps.size() - 1));
    if (member != null) {
      dated(3, "forecastDate", member.issued());
    }
    element(3, "missVal", MISSING);
    element(3, "units", "m3/s");
    end(2);
    for (int i = 0; i < flows.length; i++) {
      dated(2, "event", stamps.get(i));
      xml.writeAttribute(
          "value",
          Double.isFinite(flows[i]) ? BigDecimal.valueOf(flows[i]).toPlainString() : MISSING);
    }
    end(1);
  }

  private static Instant stamp(ReadingTime time) {
    Instant start = time.start(ZoneOffset.UTC);
    return time instanceof ReadingTime.Day ? start.plus(Duration.ofDays(1)) : start;
  }

  /** The spacing if it is always the same, and otherwise zero. */
  private static Duration commonStep(List<Instant> stamps) {
    List<Duration> steps =
        IntStream.range(1, stamps.size())
            .mapToObj(i -> Duration.between(stamps.get(i - 1), stamps.get(i)))
            .distinct()
            .toList();
    return steps.size() == 1 ? steps.get(0) : Duration.ZERO;
  }

  private void timeStep(Duration step) throws XMLStreamException {
    indent(3);
    xml.writeEmptyElement("timeStep");
    xml.writeAttribute("unit", step.isZero() ? "nonequidistant" : "second");
    if (!step.isZero()) {
      xml.writeAttribute("multiplier", String.valueOf(step.toSeconds()));
    }
  }

  private void dated(int depth, String name, Instant instant) throws XMLStreamException {
    OffsetDateTime time = instant.truncatedTo(ChronoUnit.SECONDS).atOffset(ZoneOffset.UTC);
    indent(depth);
    xml.writeEmptyElement(name);
    xml.writeAttribute("date", DateTimeFormatter.ISO_LOCAL_DATE.format(time));
    xml.writeAttribute("time", DateTimeFormatter.ISO_LOCAL_TIME.format(time));
  }

  private void element(int depth, String name, String text) throws XMLStreamException {
    open(depth, name);
    xml.writeCharacters(UNWRITABLE.matcher(text).replaceAll(" "));
    xml.writeEndElement();
  }

  private void open(int depth, String name) throws XMLStreamException {
    indent(depth);
    xml.writeStartElement(name);
  }

  private void end(int depth) throws XMLStreamException {
    indent(depth);
    xml.writeEndElement();
  }

  private void indent(int depth) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
  }

  @Override
  public void close() {
    write(
        () -> {
          end(0);
          indent(0);
          xml.flush();
        });
  }

  private static void write(Step step) {
    try {
      step.write();
    } catch (XMLStreamException e) {
      throw failure(e);
    }
  }

  private static UncheckedIOException failure(XMLStreamException cause) {
    return new UncheckedIOException(new IOException("could not write PI-XML", cause));
  }
}
