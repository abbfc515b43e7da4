package org.freshet.formats.internal.agency;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.freshet.formats.internal.cell.Quantity;
import org.freshet.formats.internal.cell.TimeText;
import org.freshet.formats.internal.series.FileContent;
import org.freshet.formats.internal.series.Series;
import org.freshet.formats.internal.series.SeriesLabel;
import org.freshet.statistics.BadInputException;

/** GeoJSON from the USGS Water Data OGC API: a feature for each value, in no order. */
final class UsgsWaterData {
  private UsgsWaterData() {}

  static void features(JsonCursor json, FileContent file) throws IOException {
    file.format("USGS Water Data (GeoJSON)");
    Map<SeriesLabel, Series> series = new HashMap<>();
    json.elements(
        () ->
            json.fields(
                name -> {
                  if (name.equals("properties")) {
                    Fields feature = json.scalars();
                    if (!feature.has("time") || !feature.has("value")) {
                      throw new BadInputException("this GeoJSON feature has no time and value");
                    }
                    Series target = series.computeIfAbsent(label(feature), file::newSeries);
                    target.add(TimeText.iso(feature.get("time")), feature.get("value"));
                    if (feature.has("water_year")) {
                      target.markAnnualPeaks();
                      target.codeLast(UsgsPeaks.matching(feature.all("qualifier")));
                    }
                  }
                }));
  }

  private static SeriesLabel label(Fields feature) {
    String gauge = feature.get("monitoring_location_id");
    String parameter = feature.get("parameter_code");
    String statistic = feature.get("statistic_id");
    String unit = feature.get("unit_of_measure");
    if (parameter.isEmpty()) {
      return new SeriesLabel(gauge, "value", Quantity.of("", unit), unit);
    }
    String column =
        Stream.of(parameter, statistic, feature.get("time_series_id", "timeseries_id"))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(":"));
    return SeriesLabel.usgs(gauge, column, parameter, statistic).withUnit(unit);
  }

  static void links(JsonCursor json, FileContent file) throws IOException {
    json.elements(
        () -> {
          Fields link = json.scalars();
          if (link.get("rel").equals("next")) {
            file.nextPage(link.get("href"));
          }
        });
  }
}
