package org.freshet.formats.internal.agency;

import java.time.DateTimeException;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.freshet.formats.internal.cell.CellText;
import org.freshet.formats.internal.cell.Quantity;
import org.freshet.formats.internal.cell.Stamp;
import org.freshet.formats.internal.cell.TimeText;
import org.freshet.formats.internal.series.DailyValues;
import org.freshet.formats.internal.series.FileContent;
import org.freshet.formats.internal.series.Series;
import org.freshet.formats.internal.series.SeriesLabel;
import org.freshet.statistics.BadInputException;

/** WaterML 2.0 measurement time series, as time-value pairs, in whatever envelope. */
final class WaterMl {
  /** The USGS puts site, parameter, method and statistic in a series' id. */
  private static final Pattern USGS_ID =
      Pattern.compile(".*USGS\\.(\\d+)\\.((\\d{5})\\.\\w+\\.(\\d{5}))");

  private final XmlCursor xml;
  private final FileContent file;
  private Fields about = new Fields();

  WaterMl(XmlCursor xml, FileContent file) {
    this.xml = xml;
    this.file = file;
  }

  void read(String root) throws XMLStreamException {
    if (root.equals("MeasurementTimeseries")) {
      timeseries();
    } else {
      xml.descendants(this::element);
    }
  }

  private void element(String name) throws XMLStreamException {
    switch (name) {
      case "OM_Observation" -> about = new Fields();
      case "observedProperty" -> {
        about.put("property", xml.attribute("title"));
        about.put("property link", xml.attribute("href"));
      }
      case "featureOfInterest" -> {
        about.put("feature title", xml.attribute("title"));
        about.put("feature link", xml.attribute("href").replaceFirst("^.*[/#=]", ""));
        xml.descendants(
            inner -> {
              if (inner.equals("identifier")) {
                about.put("feature", xml.text().replaceFirst("^.*/", ""));
              }
            });
      }
      case "MeasurementTimeseries" -> timeseries();
      default -> {}
    }
  }

  private void timeseries() throws XMLStreamException {
    file.format("WaterML 2.0");
    Matcher usgs = USGS_ID.matcher(xml.attribute("id"));
    Series series = file.newSeries();
    Fields metadata = new Fields();
    xml.descendants(
        name -> {
          switch (name) {
            case "MeasurementTVP" -> point(series, metadata);
            case "uom" -> unit(metadata);
            case "interpolationType" ->
                metadata.put(name, xml.attribute("href") + xml.attribute("title"));
            case "baseTime", "spacing" -> metadata.put(name, xml.text());
            default -> {}
          }
        });
    String unit = metadata.get("unit");
    String interpolation = metadata.get("interpolationType").toLowerCase(Locale.ROOT);
    String property = about.get("property", "property link").replaceFirst("^https?://.*[/#]", "");
    series.label(
        usgs.matches()
            ? SeriesLabel.usgs(
                    usgs.group(1), usgs.group(2).replace('.', ':'), usgs.group(3), usgs.group(4))
                .withUnit(unit)
            : new SeriesLabel(
                about.get("feature", "feature link", "feature title"),
                property.isEmpty() ? "value" : property,
                Quantity.of(property, unit),
                unit,
                interpolation.matches(".*(min|max)(prec|succ|imum).*")));
    boolean dayApart =
        series.size() > 1
            && Stamp.seconds(series.stamp(1)) - Stamp.seconds(series.stamp(0)) == Stamp.DAY;
    if (dayApart && interpolation.contains("prec")) {
      DailyValues.endingAtTheirStamps(series);
    } else if (!interpolation.matches(".*(continuous|instant).*")) {
      DailyValues.recognise(series, null);
    }
  }

  private void unit(Fields metadata) {
    String unit =
        Stream.of("code", "uom", "title")
            .map(xml::attribute)
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("")
            .replace("[ft_i]", "ft")
            .replace("[cft_i]", "ft3");
    metadata.put("unit", unit);
    if (!unit.isEmpty() && !unit.equals(metadata.get("unit"))) {
      throw new BadInputException("the unit changes within a series, to " + CellText.quote(unit));
    }
  }

  private void point(Series series, Fields metadata) throws XMLStreamException {
    Fields point = new Fields();
    xml.descendants(
        name -> {
          switch (name) {
            case "time" -> point.put(name, xml.text());
            case "value" -> {
              unit(metadata);
              point.put(name, xml.text());
            }
            // A qualifier in here has a value of its own.
            case "metadata" ->
                xml.descendants(
                    inner -> {
                      if (inner.equals("uom")) {
                        unit(metadata);
                      }
                    });
            default -> {}
          }
        });
    if (point.has("time")) {
      series.add(TimeText.iso(point.get("time")), point.get("value"));
    } else if (point.has("value")) {
      series.add(equidistant(metadata, series.size()), point.get("value"));
    }
  }

  private static long equidistant(Fields metadata, int index) {
    if (!metadata.has("baseTime")) {
      throw new BadInputException("a point has no time, and its series no baseTime");
    }
    long base = TimeText.iso(metadata.get("baseTime"));
    try {
      long seconds = Duration.parse(metadata.get("spacing")).multipliedBy(index).toSeconds();
      long stamp = Stamp.plusSeconds(base, seconds);
      if (stamp != Stamp.NONE) {
        return stamp;
      }
    } catch (DateTimeException | ArithmeticException e) {
      throw new BadInputException(
          "the spacing " + CellText.quote(metadata.get("spacing")) + " is not like PT15M or P1D",
          e);
    }
    throw new BadInputException(
        "the spacing " + CellText.quote(metadata.get("spacing")) + " does not fit the baseTime");
  }
}
