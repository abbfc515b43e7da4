package org.freshet.formats.internal.agency;

import java.io.IOException;
import java.util.List;
import org.freshet.formats.internal.cell.Quantity;
import org.freshet.formats.internal.cell.TimeText;
import org.freshet.formats.internal.series.FileContent;
import org.freshet.formats.internal.series.Series;
import org.freshet.formats.internal.series.SeriesLabel;
import org.freshet.messages.reading.PeakCode;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;

/** Freshet's own JSON: a list of time and discharge, bare or as a message for one gauge. */
final class PlainReadings {
  private final JsonCursor json;
  private final FileContent file;
  private @Nullable Series series;
  private String unit = "";
  private boolean peaks;

  PlainReadings(JsonCursor json, FileContent file) {
    this.json = json;
    this.file = file;
  }

  void reading() throws IOException {
    Fields reading = json.scalars();
    if (!reading.has("time") || !reading.has("discharge")) {
      throw new BadInputException("each reading needs the fields time and discharge");
    }
    if (series == null) {
      file.format("JSON readings");
      series = file.newSeries();
      unit = reading.get("unit");
      peaks = reading.get("annualPeak").equals("true");
      describe("", "");
      if (peaks) {
        series.markAnnualPeaks();
      }
    }
    if (!reading.get("unit").equals(unit) || reading.get("annualPeak").equals("true") != peaks) {
      throw new BadInputException("the readings of one file must agree in unit and annualPeak");
    }
    series.add(TimeText.iso(reading.get("time")), reading.get("discharge"));
    List<PeakCode> codes = reading.all("codes").stream().distinct().map(PeakCode::named).toList();
    if (!peaks && !codes.isEmpty()) {
      throw new BadInputException("only a reading that is an annualPeak can have codes");
    }
    series.codeLast(codes);
  }

  /** Labels the series with what the message around it says. */
  void describe(String gauge, String outerUnit) {
    if (series != null) {
      series.label(
          new SeriesLabel(gauge, "discharge", Quantity.DISCHARGE, "m3/s")
              .withUnit(outerUnit)
              .withUnit(unit));
    }
  }
}
