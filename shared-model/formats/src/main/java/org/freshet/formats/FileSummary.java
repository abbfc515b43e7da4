package org.freshet.formats;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.freshet.formats.record.GaugeRecord;
import org.freshet.messages.reading.Reading;
import org.freshet.messages.reading.ReadingTime;
import org.jspecify.annotations.Nullable;

/** How a file of records was understood, as a JSON document. */
public record FileSummary(List<GaugeSummary> gauges) {
  /** The greatest flow, in m³/s, and when it was first reached. */
  public record Greatest(ReadingTime time, double discharge) {}

  /** One gauge, whose {@code readings} are those with a value. */
  public record GaugeSummary(
      String id,
      int readings,
      ReadingTime first,
      ReadingTime last,
      Greatest max,
      String format,
      String column,
      String unit,
      String zone,
      @Nullable String step,
      boolean annualPeaks,
      List<String> notes,
      List<String> dropped,
      List<String> warnings) {
    static GaugeSummary of(GaugeRecord record) {
      List<Reading> readings = record.readings();
      Reading greatest = record.greatest();
      GaugeRecord.Decisions decided = record.decisions();
      Duration step = decided.step();
      return new GaugeSummary(
          record.id(),
          readings.size(),
          readings.get(0).time(),
          readings.get(readings.size() - 1).time(),
          new Greatest(greatest.time(), Objects.requireNonNull(greatest.discharge())),
          decided.format(),
          decided.column(),
          decided.unit(),
          decided.zone(),
          step == null ? null : GaugeRecord.Decisions.stepText(step),
          greatest.annualPeak(),
          decided.notes(),
          decided.dropped(),
          record.warnings());
    }
  }

  public static FileSummary of(List<GaugeRecord> records) {
    return new FileSummary(records.stream().map(GaugeSummary::of).toList());
  }
}
