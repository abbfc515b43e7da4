package org.freshet.cli.basin;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.freshet.cli.Output;
import org.freshet.cli.read.DailyMeans;
import org.freshet.cli.read.FileOptions;
import org.freshet.formats.record.GaugeRecord;
import org.freshet.messages.flood.DailyFlows;
import org.freshet.simulation.record.BasinRecord;
import org.freshet.statistics.BadInputException;

/** The gauges of some files as one basin's daily means. */
final class BasinFiles {
  private BasinFiles() {}

  /** Reads the files and shows their warnings. */
  static BasinRecord read(List<Path> files, FileOptions options, Output output) {
    return of(options.readAll(files), options, output);
  }

  /** The same, of files that have been read. */
  static BasinRecord of(List<GaugeRecord> gauges, FileOptions options, Output output) {
    output.warn(gauges.stream().flatMap(gauge -> gauge.warnings().stream()).distinct().toList());
    ZoneId zone = options.zone().orElse(ZoneOffset.UTC);
    return BasinRecord.of(
        gauges.stream().map(GaugeRecord::id).toList(),
        gauges.stream().map(gauge -> dailyMeans(gauge, zone)).toList());
  }

  private static DailyFlows dailyMeans(GaugeRecord gauge, ZoneId zone) {
    return DailyMeans.of(gauge, zone)
        .orElseThrow(
            () ->
                new BadInputException(
                    gauge.id() + " has only annual peaks, and a basin needs daily flows"));
  }
}
