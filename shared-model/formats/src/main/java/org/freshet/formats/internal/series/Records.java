package org.freshet.formats.internal.series;

import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.freshet.formats.internal.cell.CellText;
import org.freshet.formats.internal.cell.Quantity;
import org.freshet.formats.internal.cell.Stamp;
import org.freshet.formats.record.GaugeRecord;
import org.freshet.formats.record.ReadOptions;
import org.freshet.messages.reading.PeakCode;
import org.freshet.messages.reading.Reading;
import org.freshet.statistics.Figures;

/** Makes gauge records from what a reader found. */
public final class Records {
  private Records() {}

  /** One record for each wanted gauge that has discharge; refuses a file with none. */
  public static List<GaugeRecord> of(FileContent file, ReadOptions options) {
    markGaps(file, options);
    if (!file.nextPage().isEmpty()) {
      file.findings()
          .warn("this is one page of a longer reply; the rest of the record is not in the file");
    }
    List<GaugeRecord> records = new ArrayList<>();
    SeriesChoice.byGauge(file, options)
        .forEach((id, flows) -> records.add(of(id, SeriesChoice.one(id, flows), file, options)));
    return List.copyOf(records);
  }

  /** Every reading and gap of discharge in a service's reply, which may have none. */
  public static List<Reading> changes(FileContent file) {
    markGaps(file, ReadOptions.DEFAULTS);
    List<Series> flows =
        file.series().stream()
            .filter(series -> series.label().quantity() == Quantity.DISCHARGE)
            .toList();
    List<Reading> changes = new ArrayList<>();
    if (!flows.isEmpty()) {
      Series series = SeriesChoice.one(flows.get(0).label().gauge(), flows);
      GaugeRecord record = of(file.stem(), series, file, ReadOptions.DEFAULTS);
      changes.addAll(record.gaps());
      changes.addAll(record.readings());
    }
    return changes;
  }

  static void markGaps(FileContent file, ReadOptions options) {
    for (Series series : file.series()) {
      options.missing().forEach(series::markGaps);
      if (series.label().quantity() != Quantity.OTHER) {
        Sentinels.remove(series, series.findings());
      }
    }
  }

  static GaugeRecord of(String id, Series series, FileContent file, ReadOptions options) {
    Findings findings = new Findings();
    findings.addAll(file.findings());
    findings.addAll(series.findings());
    series
        .gapWords()
        .forEach(
            (word, count) ->
                findings.drop(Figures.count(count, "missing value") + " (" + word + ")"));
    SeriesLabel label = series.label();
    List<String> unused =
        file.series().stream()
            .map(Series::label)
            .filter(
                other ->
                    other.gauge().equals(label.gauge()) && !other.column().equals(label.column()))
            .map(SeriesLabel::column)
            .distinct()
            .toList();
    if (!unused.isEmpty()) {
      findings.drop("the gauge's other series: " + CellText.list(unused));
    }
    String zone = resolveZone(series, options, findings);
    Timeline timeline = Timeline.of(series, options, findings);
    ReadingColumns readings = timeline.readings();
    String unit = Conversion.apply(label, readings, options, findings);
    Duration step = null;
    if (series.annualPeaks()) {
      noteCodes(readings, findings);
    } else {
      step = Steps.of(readings, findings);
      Plausibility.check(readings, step, findings);
    }
    if (step != null && step.toDays() > 1 && readings.size() > (step.toDays() < 28 ? 12 : 2)) {
      findings.warn(
          "readings are "
              + step.toDays()
              + " days apart, too far to show floods; check that day and month are not swapped");
    }
    return new GaugeRecord(
        id,
        readings,
        timeline.gaps(),
        new GaugeRecord.Decisions(
            file.format(), label.column(), unit, zone, step, findings.notes(), findings.dropped()),
        findings.warnings());
  }

  private static void noteCodes(List<Reading> peaks, Findings findings) {
    findings.note("instantaneous annual peaks, which give a peak-only assessment");
    for (PeakCode code : PeakCode.values()) {
      int coded = (int) peaks.stream().filter(peak -> peak.codes().contains(code)).count();
      if (coded > 0) {
        findings.note(Figures.count(coded, "peak") + " coded " + code.id());
      }
    }
  }

  /** Gives every time an offset, and says where that came from. */
  private static String resolveZone(Series series, ReadOptions options, Findings findings) {
    if (IntStream.range(0, series.size()).allMatch(i -> Stamp.isDate(series.stamp(i)))) {
      return "none: calendar dates";
    }
    if (IntStream.range(0, series.size())
        .mapToLong(series::stamp)
        .allMatch(stamp -> Stamp.isDate(stamp) || Stamp.hasOffset(stamp))) {
      return "offsets in the file";
    }
    ZoneId stated = series.zone();
    ZoneId given = options.zone();
    if (stated != null) {
      LocalClock.resolve(series, stated, findings);
      return name(stated) + ", from the file";
    }
    if (given == null) {
      findings.warn("the times have no zone, so UTC was assumed; if they are local, use --zone");
      return "UTC, assumed";
    }
    LocalClock.resolve(series, given, findings);
    return name(given);
  }

  private static String name(ZoneId zone) {
    return zone instanceof ZoneOffset offset
        ? ZoneId.ofOffset("UTC", offset).getId()
        : zone.getId();
  }
}
