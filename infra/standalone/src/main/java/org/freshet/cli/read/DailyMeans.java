package org.freshet.cli.read;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Objects;
import java.util.Optional;
import org.freshet.formats.record.GaugeRecord;
import org.freshet.hydrology.Samples;
import org.freshet.hydrology.StepAveraging;
import org.freshet.hydrology.StepGrid;
import org.freshet.messages.Json;
import org.freshet.messages.flood.DailyFlows;
import org.freshet.messages.reading.Reading;
import org.freshet.messages.reading.ReadingTime;

/** A record's daily means, as ingest would work them out. */
public final class DailyMeans {
  private DailyMeans() {}

  /** The means of the whole record; empty if it has only annual peaks. */
  public static Optional<DailyFlows> of(GaugeRecord gauge, ZoneId zone) {
    Samples.Builder days = new Samples.Builder();
    Samples.Builder moments = new Samples.Builder();
    for (Reading reading : gauge.readings()) {
      if (!reading.annualPeak()) {
        double flow = Objects.requireNonNull(reading.discharge());
        if (reading.time() instanceof ReadingTime.Day day) {
          days.add(day.date().toEpochDay(), flow);
        } else {
          moments.add(reading.time().start(zone).getEpochSecond(), flow);
        }
      }
    }
    StepAveraging steps =
        new StepAveraging(new StepGrid(Duration.ofDays(1), zone), days.build(), moments.build());
    if (steps.first() > steps.last()) {
      return Optional.empty();
    }
    return Optional.of(
        new DailyFlows(
            Json.SCHEMA,
            gauge.id(),
            LocalDate.ofEpochDay(steps.first()),
            steps.between(steps.first(), steps.last()).means(steps.first(), steps.last())));
  }
}
