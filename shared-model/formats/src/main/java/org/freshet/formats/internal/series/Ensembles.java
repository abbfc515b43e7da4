package org.freshet.formats.internal.series;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.freshet.formats.internal.cell.CellText;
import org.freshet.formats.internal.input.Limits;
import org.freshet.formats.record.ForecastRecord;
import org.freshet.formats.record.GaugeRecord;
import org.freshet.formats.record.ReadOptions;
import org.freshet.messages.Json;
import org.freshet.messages.reading.Forecast;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Figures;

/** Makes forecasts from the series of a file. */
public final class Ensembles {
  private Ensembles() {}

  /** One forecast for each wanted gauge. A series that is no member is an ensemble of one. */
  public static List<ForecastRecord> of(FileContent file, ReadOptions options) {
    Records.markGaps(file, options);
    List<ForecastRecord> forecasts = new ArrayList<>();
    SeriesChoice.byGauge(file, options)
        .forEach((id, flows) -> forecasts.add(of(id, members(id, flows), file, options)));
    return List.copyOf(forecasts);
  }

  private static List<Series> members(String id, List<Series> flows) {
    List<Series> marked = flows.stream().filter(series -> !series.member().isEmpty()).toList();
    List<Series> members = marked.isEmpty() ? flows : marked;
    List<String> columns =
        members.stream().map(series -> series.label().column()).distinct().toList();
    if (columns.size() > 1) {
      throw new BadInputException(
          "gauge "
              + CellText.quote(id)
              + " has several forecasts; choose one with --column: "
              + CellText.list(columns));
    }
    if (members.stream().map(Series::issued).distinct().count() > 1
        || (marked.isEmpty() && members.size() > 1)) {
      throw new BadInputException(
          "gauge " + CellText.quote(id) + " has several runs of its forecast; export one");
    }
    return members;
  }

  private static ForecastRecord of(
      String id, List<Series> members, FileContent file, ReadOptions options) {
    List<GaugeRecord> records =
        members.stream().map(member -> Records.of(id, member, file, options)).toList();
    Set<String> warnings = new LinkedHashSet<>();
    records.forEach(record -> warnings.addAll(record.warnings()));
    List<ReadingTime> times = commonTimes(records, warnings);
    Set<ReadingTime> kept = new HashSet<>(times);
    List<List<Double>> flows =
        records.stream()
            .map(
                record ->
                    record.readings().stream()
                        .filter(reading -> kept.contains(reading.time()))
                        .map(reading -> Objects.requireNonNull(reading.discharge()))
                        .toList())
            .toList();
    long empty =
        file.series().stream()
            .filter(series -> series.label().equals(members.get(0).label()) && !series.hasValues())
            .count();
    if (empty > 0) {
      warnings.add("left out " + Figures.count(empty, "member") + " without any value");
    }
    Instant issued = options.issued() == null ? members.get(0).issued() : options.issued();
    if (issued == null) {
      issued = times.get(0).start(Objects.requireNonNullElse(options.zone(), ZoneOffset.UTC));
    }
    return new ForecastRecord(
        new Forecast(Json.SCHEMA, id, issued, times, flows),
        records.get(0).decisions(),
        List.copyOf(warnings));
  }

  /** The times at which every member has a value. */
  private static List<ReadingTime> commonTimes(List<GaugeRecord> members, Set<String> warnings) {
    if (members.stream().mapToLong(member -> member.readings().size()).sum()
        > Limits.FORECAST_VALUES) {
      throw Limits.exceeded(Limits.FORECAST_VALUES, "values for one forecast");
    }
    Map<ReadingTime, Integer> counts = new LinkedHashMap<>();
    members.forEach(
        member ->
            member.readings().forEach(reading -> counts.merge(reading.time(), 1, Integer::sum)));
    List<ReadingTime> common =
        counts.keySet().stream()
            .filter(time -> counts.getOrDefault(time, 0) == members.size())
            .toList();
    if (common.size() < counts.size()) {
      String lacking =
          (counts.size() - common.size()) + " of " + Figures.count(counts.size(), "time");
      if (4 * common.size() < 3 * counts.size()) {
        throw new BadInputException(
            "some members have no value at " + lacking + "; leave out the members that are short");
      }
      warnings.add("left out " + lacking + ", at which some member has no value");
    }
    return common;
  }
}
