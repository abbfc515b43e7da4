package org.freshet.formats.internal.agency;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.freshet.formats.internal.cell.CellText;
import org.freshet.formats.internal.cell.NumberText;
import org.freshet.formats.internal.cell.Quantity;
import org.freshet.formats.internal.cell.Stamp;
import org.freshet.formats.internal.cell.TimeText;
import org.freshet.formats.internal.series.DailyValues;
import org.freshet.formats.internal.series.Series;
import org.freshet.formats.internal.series.SeriesLabel;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Figures;

/** A series of Delft-FEWS PI, which has the same fields in XML and in JSON. */
final class PiSeries {
  private final Series series;
  private Fields header = new Fields();
  private int unreliable;

  /**
   * The zone of a PI file's times: hours east of UTC, or a zone with summer time. UTC by default.
   */
  static final class Zone {
    private ZoneId id = ZoneOffset.UTC;

    void set(String text) {
      double hours = NumberText.parse(text, '.');
      try {
        if (!Double.isNaN(hours)) {
          id =
              ZoneOffset.ofTotalSeconds(
                  60 * (int) Math.round(60 * Math.max(-99, Math.min(99, hours))));
        } else if (!text.isEmpty()) {
          id = ZoneId.of(text);
        }
      } catch (DateTimeException e) {
        throw new BadInputException("the time zone " + CellText.quote(text) + " is not known", e);
      }
    }
  }

  PiSeries(Series series) {
    this.series = series;
  }

  void header(Fields fields) {
    header = fields;
  }

  /** FEWS itself computes with no value whose flag is 6 to 9: unreliable or missing. */
  void event(String date, String time, String value, String flag) {
    long stamp = stamp(date, time);
    if (flag.length() == 1 && flag.charAt(0) >= '6' && flag.charAt(0) <= '9') {
      unreliable += NumberText.value(value) >= 0 ? 1 : 0;
      series.add(stamp, Double.NaN, "flag " + flag);
    } else {
      series.add(stamp, value);
    }
  }

  private static long stamp(String date, String time) {
    return TimeText.iso(date + "T" + (time.isEmpty() ? "00:00" : time));
  }

  void finish(Zone zone) {
    String location = header.get("locationId");
    String parameter = header.get("parameterId");
    if (location.isEmpty() || parameter.isEmpty()) {
      throw new BadInputException("a series has no locationId or no parameterId in its header");
    }
    String member = header.get("ensembleMemberIndex", "ensembleMemberId");
    String column =
        Stream.of(parameter, header.get("qualifierId"), header.get("ensembleId"))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(":"));
    boolean daily = stepSeconds() == Stamp.DAY;
    String unit = header.get("units");
    if (unit.matches("(?i)c[fm]sd") && !daily) {
      unit = "volume in " + unit.substring(0, 3) + "days";
    }
    series.label(
        new SeriesLabel(
            member.isEmpty() ? location + "/" + parameter : location,
            column,
            Quantity.of(parameter, unit),
            unit));
    series.member(member);
    series.zone(zone.id);
    series.markGaps(NumberText.value(header.get("missVal")));
    if (!header.get("forecastDate.date").isEmpty()) {
      long issued = stamp(header.get("forecastDate.date"), header.get("forecastDate.time"));
      series.issued(Stamp.localTime(issued).atZone(zone.id).toInstant());
    }
    if (daily && header.get("type").matches("mean|accumulative")) {
      DailyValues.endingAtTheirStamps(series);
    }
    if (unreliable > 0) {
      series
          .findings()
          .warn(
              "left out " + Figures.count(unreliable, "value") + " that FEWS flags as unreliable");
    }
  }

  private double stepSeconds() {
    int unit =
        switch (header.get("timeStep.unit")) {
          case "second" -> 1;
          case "minute" -> 60;
          case "hour" -> 3600;
          case "day" -> Stamp.DAY;
          default -> 0;
        };
    return unit * factor("timeStep.multiplier") / factor("timeStep.divider");
  }

  private double factor(String name) {
    return header.get(name).isEmpty() ? 1 : NumberText.value(header.get(name));
  }
}
