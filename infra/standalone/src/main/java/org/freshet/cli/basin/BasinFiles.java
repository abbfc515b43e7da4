package org.freshet.cli.basin;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import org.freshet.cli.Output;
import org.freshet.cli.read.FileOptions;
import org.freshet.formats.GaugeRecord;
import org.freshet.hydrology.Samples;
import org.freshet.hydrology.StepAveraging;
import org.freshet.hydrology.StepGrid;
import org.freshet.messages.Json;
import org.freshet.messages.flood.DailyFlows;
import org.freshet.messages.reading.Reading;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.simulation.record.BasinRecord;
import org.freshet.statistics.BadInputException;

/** The gauges of some files as one basin's daily means. */
final class BasinFiles {
  private BasinFiles() {}

  /** Reads the files and shows their warnings. */
  static BasinRecord read(List<Path> files, FileOptions options, Output output) {
    List<GaugeRecord> gauges = options.readAll(files);
    output.warn(gauges.stream().flatMap(gauge -> gauge.warnings().stream()).distinct().toList());
    ZoneId zone = options.zone().orElse(ZoneOffset.UTC);
    return BasinRecord.of(
        gauges.stream().map(GaugeRecord::id).toList(),
        gauges.stream().map(gauge -> dailyMeans(gauge, zone)).toList());
  }

  private static DailyFlows dailyMeans(GaugeRecord gauge, ZoneId zone) {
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
      throw new BadInputException(
          gauge.id() + " has only annual peaks, and a basin needs daily flows");
    }
    return new DailyFlows(
        Json.SCHEMA,
        gauge.id(),
        LocalDate.ofEpochDay(steps.first()),
        steps.between(steps.first(), steps.last()).means(steps.first(), steps.last()));
  }
}
