package org.freshet.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.freshet.formats.internal.input.Input;
import org.freshet.formats.internal.series.Ensembles;
import org.freshet.formats.internal.series.FileContent;
import org.freshet.formats.internal.series.Records;
import org.freshet.formats.internal.series.Series;
import org.freshet.formats.record.ForecastRecord;
import org.freshet.formats.record.GaugeRecord;
import org.freshet.formats.record.ReadOptions;

/**
 * What a file in a watched folder holds for one gauge. Folders are shared, so a file that names
 * another gauge is never taken for this one.
 *
 * @param others the gauges that the file names, if it has nothing for this one
 */
public record Delivery(
    Optional<GaugeRecord> record, Optional<ForecastRecord> forecast, List<String> others) {
  /** Reads the series that have this id in the file, or have none. */
  public static Delivery read(Path path, String gauge, ReadOptions options) {
    return Input.read(
        path,
        input -> {
          FileContent file = GaugeFiles.content(input, options);
          List<String> others = file.keepOnly(gauge);
          if (file.series().isEmpty()) {
            return new Delivery(Optional.empty(), Optional.empty(), others);
          }
          ReadOptions named = options.withGauge(gauge);
          FileContent observed = file.part(series -> !series.isForecast());
          FileContent predicted = file.part(Series::isForecast);
          boolean hasRecord = predicted.series().isEmpty() || observed.hasDischarge();
          return new Delivery(
              hasRecord ? Optional.of(Records.of(observed, named).get(0)) : Optional.empty(),
              predicted.series().isEmpty()
                  ? Optional.empty()
                  : Optional.of(Ensembles.of(predicted, named).get(0)),
              List.of());
        });
  }
}
