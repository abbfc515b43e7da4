package org.freshet.ingest;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.freshet.hydrology.Samples;
import org.freshet.messages.flood.Flood;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.flood.FloodSeries.SkippedYear;
import org.freshet.messages.flood.Variable;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.messages.settings.AnalysisSettings;
import org.freshet.messages.settings.FloodSettings;

/** The series of an agency's instantaneous annual peaks, which have no volume or duration. */
public final class AnnualPeaks {
  private final WaterYears years;
  private final NavigableMap<Integer, Flood> byYear = new TreeMap<>();

  public AnnualPeaks(FloodSettings settings, Samples days, Samples moments) {
    years = WaterYears.of(settings);
    for (int i = 0; i < days.size(); i++) {
      add(ReadingKind.PEAK_DAY.time(days.time(i)), days.flow(i));
    }
    for (int i = 0; i < moments.size(); i++) {
      add(ReadingKind.PEAK_MOMENT.time(moments.time(i)), moments.flow(i));
    }
  }

  private void add(ReadingTime time, double peak) {
    ZoneId zone = years.grid().zone();
    byYear.merge(
        years.containing(LocalDate.ofInstant(time.start(zone), zone)),
        new Flood(time, time, time, peak, null, null, List.of()),
        (kept, other) -> other.peak() > kept.peak() ? other : kept);
  }

  /** The number of water years that have a peak. */
  int size() {
    return byYear.size();
  }

  FloodSeries series(String gauge, AnalysisSettings settings, boolean hasContinuousRecord) {
    List<Flood> floods = new ArrayList<>();
    List<SkippedYear> skipped = new ArrayList<>();
    for (int year = byYear.firstKey(); year <= byYear.lastKey(); year++) {
      Flood flood = byYear.get(year);
      if (flood != null && flood.peak() > 0) {
        floods.add(flood);
      } else {
        skipped.add(new SkippedYear(year, flood == null ? "no annual peak" : "no flow all year"));
      }
    }
    List<String> warnings = new ArrayList<>(List.of(Wording.ONLY_PEAKS));
    if (hasContinuousRecord) {
      warnings.add(Wording.RECORD_IGNORED);
    }
    warnings.addAll(Wording.yearsWithoutFlood(size() - floods.size()));
    List<Double> peaks = floods.stream().map(Flood::peak).toList();
    List<Variable> variables =
        List.of(new Variable("peak", "m³/s", "instantaneous flow at the peak", null, peaks));
    return FloodSeries.of(
        gauge,
        settings,
        floods.size() / (double) size(),
        variables,
        floods,
        skipped,
        warnings,
        Obstacles.ofFloods(variables, skipped.size()).orElse(null));
  }
}
