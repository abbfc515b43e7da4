package org.freshet.cli.read;

import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import org.freshet.formats.record.ForecastRecord;
import org.freshet.formats.record.GaugeRecord;
import org.freshet.messages.reading.Forecast;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.statistics.Figures;

/** What {@code read --forecast} prints. */
record ForecastSummary(List<Ensemble> forecasts) {
  /** One gauge's forecast, whose {@code max} is the greatest flow of any member, in m³/s. */
  record Ensemble(
      String gauge,
      Instant issued,
      int members,
      int times,
      ReadingTime first,
      ReadingTime last,
      double max,
      String format,
      String unit,
      String zone,
      List<String> notes,
      List<String> dropped,
      List<String> warnings) {
    static Ensemble of(ForecastRecord record) {
      Forecast forecast = record.forecast();
      List<ReadingTime> times = forecast.times();
      GaugeRecord.Decisions decided = record.decisions();
      return new Ensemble(
          forecast.gauge(),
          forecast.issued(),
          forecast.members().size(),
          times.size(),
          times.get(0),
          times.get(times.size() - 1),
          forecast.members().stream().flatMap(List::stream).max(Double::compare).orElseThrow(),
          decided.format(),
          decided.unit(),
          decided.zone(),
          decided.notes(),
          decided.dropped(),
          record.warnings());
    }

    String text() {
      return new Facts("Forecast for " + gauge)
          .add("issued", issued.toString())
          .add("members", String.valueOf(members))
          .add("times", times + " from " + first + " to " + last)
          .add("greatest", Figures.significant(max, 5) + " m³/s")
          .add("format", format)
          .add("unit", unit)
          .add("zone", zone)
          .add("decided", notes)
          .add("dropped", dropped)
          .toString();
    }
  }

  static ForecastSummary of(List<ForecastRecord> records) {
    return new ForecastSummary(records.stream().map(Ensemble::of).toList());
  }

  String text() {
    return forecasts.stream().map(Ensemble::text).collect(Collectors.joining("\n"));
  }
}
