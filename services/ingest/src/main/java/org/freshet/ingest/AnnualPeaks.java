package org.freshet.ingest;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.freshet.hydrology.Samples;
import org.freshet.messages.flood.Flood;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.flood.FloodSeries.SkippedYear;
import org.freshet.messages.flood.Variable;
import org.freshet.messages.reading.PeakCode;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.messages.settings.AnalysisSettings;
import org.freshet.messages.settings.FloodSettings;

/**
 * The series of an agency's instantaneous annual peaks, which have no volume or duration.
 *
 * <p>A historic peak is known because it was great, while the ordinary years around it are not, so
 * to fit it as one year among the gauged ones would overstate how often it comes. It is left out
 * unless the years on both sides were gauged. A dam's failure is no flood of the river's.
 */
public final class AnnualPeaks {
  private record Peak(int year, Flood flood, List<PeakCode> codes) {}

  private final NavigableMap<Integer, Peak> byYear = new TreeMap<>();
  private final List<Peak> leftOut = new ArrayList<>();

  /** Takes the peaks and their codes from a gauge's readings of each kind. */
  public AnnualPeaks(FloodSettings settings, Function<ReadingKind, Samples> readings) {
    WaterYears years = WaterYears.of(settings);
    List<Peak> peaks = new ArrayList<>(peaks(ReadingKind.PEAK_DAY, readings, years));
    peaks.addAll(peaks(ReadingKind.PEAK_MOMENT, readings, years));
    Set<Integer> gauged =
        peaks.stream()
            .filter(peak -> !isHistoric(peak))
            .map(Peak::year)
            .collect(Collectors.toSet());
    for (Peak peak : peaks) {
      boolean amidGauged = gauged.contains(peak.year - 1) && gauged.contains(peak.year + 1);
      if (peak.codes.contains(PeakCode.DAM_FAILURE) || (isHistoric(peak) && !amidGauged)) {
        leftOut.add(peak);
      } else {
        byYear.merge(
            peak.year,
            peak,
            (kept, other) -> other.flood.peak() > kept.flood.peak() ? other : kept);
      }
    }
  }

  private static List<Peak> peaks(
      ReadingKind kind, Function<ReadingKind, Samples> readings, WaterYears years) {
    Samples flows = readings.apply(kind);
    Samples codes = readings.apply(kind.codes().orElseThrow());
    ZoneId zone = years.grid().zone();
    List<Peak> peaks = new ArrayList<>();
    for (int i = 0; i < flows.size(); i++) {
      ReadingTime time = kind.time(flows.time(i));
      peaks.add(
          new Peak(
              years.containing(LocalDate.ofInstant(time.start(zone), zone)),
              new Flood(time, time, time, flows.flow(i), null, null, List.of()),
              ReadingKind.unpackedCodes(codes.flowAt(flows.time(i)))));
    }
    return peaks;
  }

  private static boolean isHistoric(Peak peak) {
    return peak.codes.contains(PeakCode.HISTORIC);
  }

  private static PeakCode cause(Peak leftOut) {
    return leftOut.codes.contains(PeakCode.DAM_FAILURE) ? PeakCode.DAM_FAILURE : PeakCode.HISTORIC;
  }

  /** The number of water years that have a peak. */
  int size() {
    return byYear.size();
  }

  FloodSeries series(String gauge, AnalysisSettings settings, boolean hasContinuousRecord) {
    List<Flood> floods = new ArrayList<>();
    NavigableMap<Integer, String> reasons = new TreeMap<>();
    leftOut.stream()
        .filter(peak -> !byYear.containsKey(peak.year))
        .forEach(
            peak -> reasons.put(peak.year, Wording.peakLeftOut(cause(peak), peak.flood.peak())));
    for (int year = byYear.firstKey(); year <= byYear.lastKey(); year++) {
      Peak peak = byYear.get(year);
      if (peak != null && peak.flood.peak() > 0) {
        floods.add(peak.flood);
      } else {
        reasons.putIfAbsent(year, peak == null ? "no annual peak" : "no flow all year");
      }
    }
    List<SkippedYear> skipped = new ArrayList<>();
    reasons.forEach((year, reason) -> skipped.add(new SkippedYear(year, reason)));
    List<String> warnings = new ArrayList<>(List.of(Wording.ONLY_PEAKS));
    if (hasContinuousRecord) {
      warnings.add(Wording.RECORD_IGNORED);
    }
    warnings.addAll(Wording.yearsWithoutFlood(size() - floods.size()));
    warnings.addAll(doubts());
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

  /** A warning for each code that left peaks out, or that a fitted peak has. */
  private List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    for (PeakCode code : PeakCode.values()) {
      List<Peak> out = leftOut.stream().filter(peak -> cause(peak) == code).toList();
      out.stream()
          .map(Peak::flood)
          .max(Comparator.comparingDouble(Flood::peak))
          .ifPresent(highest -> doubts.add(Wording.peaksLeftOut(code, out.size(), highest)));
      List<Integer> years =
          byYear.values().stream()
              .filter(peak -> peak.codes.contains(code))
              .map(Peak::year)
              .toList();
      if (!years.isEmpty()) {
        doubts.add(Wording.codedPeaks(code, years));
      }
    }
    return doubts;
  }
}
