package org.freshet.formats.internal.agency;

import java.io.IOException;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import org.freshet.formats.internal.cell.Quantity;
import org.freshet.formats.internal.cell.Stamp;
import org.freshet.formats.internal.cell.TimeText;
import org.freshet.formats.internal.cell.UnitText;
import org.freshet.formats.internal.series.FileContent;
import org.freshet.formats.internal.series.Series;
import org.freshet.formats.internal.series.SeriesLabel;
import org.freshet.statistics.BadInputException;

/**
 * Readings from the Environment Agency's Hydrology API. A measure's id holds its quantity,
 * statistic, period and unit, as in {@code STATION-flow-m-86400-m3s-qualified}.
 */
final class EnglandHydrology {
  private EnglandHydrology() {}

  static void items(JsonCursor json, FileContent file) throws IOException {
    file.format("England's Hydrology API (JSON)");
    Map<String, Series> measures = new HashMap<>();
    json.elements(
        () -> {
          Fields item = json.scalars();
          String address = item.get("measure.@id", "measure");
          String measure = address.substring(address.lastIndexOf('/') + 1);
          if (measure.isEmpty()) {
            throw new BadInputException(
                "this item has no measure, so it is no reading of England's Hydrology API");
          }
          Series series = measures.computeIfAbsent(measure, id -> start(id, file));
          // A day's mean is of the water day that starts at 09:00 on its date.
          long stamp =
              measure.contains("-86400-")
                  ? Stamp.date(TimeText.iso(item.get("date", "dateTime")))
                  : TimeText.iso(item.get("dateTime", "date"));
          series.add(stamp, item.get("value"));
          if (item.get("quality").equals("Suspect")) {
            series.findings().warn("the Environment Agency marks some of the values as suspect");
          }
        });
  }

  private static Series start(String measure, FileContent file) {
    String parameter = measure.replaceFirst("^[0-9a-f-]{36}[^-]*-", "");
    Quantity quantity =
        measure.contains("-flow-")
            ? Quantity.DISCHARGE
            : measure.contains("-level-") ? Quantity.LEVEL : Quantity.OTHER;
    String unit =
        quantity == Quantity.LEVEL
            ? (measure.matches(".*-m(AOD|ASD)?(-.*)?") ? "m" : "")
            : UnitText.stated(parameter).orElse("");
    Series series =
        file.newSeries(
            new SeriesLabel(
                measure, parameter, quantity, unit, measure.matches(".*-(min|max)-.*")));
    series.zone(ZoneOffset.UTC);
    return series;
  }
}
