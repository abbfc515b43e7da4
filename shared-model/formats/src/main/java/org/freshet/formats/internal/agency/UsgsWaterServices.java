package org.freshet.formats.internal.agency;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.freshet.formats.internal.cell.NumberText;
import org.freshet.formats.internal.cell.Stamp;
import org.freshet.formats.internal.cell.TimeText;
import org.freshet.formats.internal.series.FileContent;
import org.freshet.formats.internal.series.Series;
import org.freshet.formats.internal.series.SeriesLabel;

/** JSON from the USGS WaterServices: daily and instantaneous values. */
final class UsgsWaterServices {
  private final JsonCursor json;
  private final FileContent file;
  private final List<Series> methods = new ArrayList<>();
  private final List<String> methodIds = new ArrayList<>();
  private Fields site = new Fields();
  private Fields variable = new Fields();

  private UsgsWaterServices(JsonCursor json, FileContent file) {
    this.json = json;
    this.file = file;
  }

  static void read(JsonCursor json, FileContent file) throws IOException {
    json.fields(
        name -> {
          if (name.equals("timeSeries")) {
            file.format("USGS WaterServices (JSON)");
            json.elements(() -> new UsgsWaterServices(json, file).timeSeries());
          }
        });
  }

  private void timeSeries() throws IOException {
    json.fields(
        name -> {
          switch (name) {
            case "sourceInfo" -> site = json.scalars();
            case "variable" -> variable = json.scalars();
            case "values" -> json.elements(this::method);
            default -> {}
          }
        });
    String parameter = variable.get("variableCode.value");
    String statistic = variable.get("options.option.optionCode");
    for (int i = 0; i < methods.size(); i++) {
      Series series = methods.get(i);
      String column =
          parameter
              + (statistic.isEmpty() ? "" : ":" + statistic)
              + (methods.size() > 1 ? ":" + methodIds.get(i) : "");
      series.label(
          SeriesLabel.usgs(site.get("siteCode.value"), column, parameter, statistic)
              .withUnit(variable.get("unit.unitCode")));
      series.markGaps(NumberText.value(variable.get("noDataValue")));
      // A daily statistic is stamped with midnight and no offset; instantaneous values have
      // offsets.
      series.restamp(
          stamp ->
              !Stamp.hasOffset(stamp) && statistic.matches("0000[1-8]")
                  ? Stamp.date(stamp)
                  : stamp);
    }
  }

  /** The values of one sensor or method. */
  private void method() throws IOException {
    Series series = file.newSeries();
    methods.add(series);
    methodIds.add(String.valueOf(methods.size()));
    json.fields(
        name -> {
          if (name.equals("method")) {
            methodIds.set(methods.size() - 1, json.scalars().get("methodID"));
          } else if (name.equals("value")) {
            json.elements(
                () -> {
                  Fields value = json.scalars();
                  series.add(TimeText.iso(value.get("dateTime")), value.get("value"));
                });
          }
        });
  }
}
