package org.freshet.cli.read;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freshet.formats.EventTable;
import org.freshet.formats.GaugeFiles;
import org.freshet.formats.RatingFiles;
import org.freshet.formats.record.GaugeRecord;
import org.freshet.formats.record.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that takes a gauge's record. */
public final class FileOptions {
  @Option(
      names = "--gauge",
      paramLabel = "ID",
      description = "Choose one gauge of several, or name the only one.")
  @Nullable String gauge;

  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "The column of flow, by name or number.")
  @Nullable String column;

  @Option(
      names = "--gauge-column",
      paramLabel = "NAME",
      description = "The column that tells gauges apart.")
  @Nullable String gaugeColumn;

  @Option(names = "--unit", paramLabel = "UNIT", description = "m3/s, l/s, cfs, kcfs or ML/day.")
  @Nullable String unit;

  @Option(
      names = "--zone",
      paramLabel = "ZONE",
      description = "The gauge's time zone, such as America/Denver or +01:00.")
  @Nullable String zone;

  @Option(
      names = "--date-format",
      paramLabel = "PATTERN",
      description = "The order of a date's fields, such as dd/MM/yyyy.")
  @Nullable String dateFormat;

  @Option(
      names = "--duplicates",
      paramLabel = "RULE",
      description = "Of two values for one time, keep the first or the last.")
  @Nullable String duplicates;

  @Option(
      names = "--rating",
      paramLabel = "FILE",
      description = "A table of level and discharge, to convert water levels.")
  @Nullable Path rating;

  @Mixin CellOptions cells = new CellOptions();

  /** Every gauge of a file, or the one that {@code --gauge} chooses. */
  public List<GaugeRecord> read(Path file) {
    return GaugeFiles.read(file, options());
  }

  /** The file's only gauge, or the one that {@code --gauge} chooses. */
  public GaugeRecord readOne(Path file) {
    return GaugeFiles.readOne(file, options());
  }

  /** The gauges of all these files, in order. Two files may hold the same gauge. */
  public List<GaugeRecord> readAll(List<Path> files) {
    ReadOptions options = options();
    return files.stream().flatMap(file -> GaugeFiles.read(file, options).stream()).toList();
  }

  /** The zone that {@code --zone} gives. */
  public Optional<ZoneId> zone() {
    return Optional.ofNullable(given().zone());
  }

  /** All that the options say. */
  public ReadOptions options() {
    ReadOptions options = given();
    return rating == null ? options : options.withRating(RatingFiles.read(rating));
  }

  private ReadOptions given() {
    Map<String, @Nullable String> given = new HashMap<>();
    given.put("gauge", gauge);
    given.put("column", column);
    given.put("gauge-column", gaugeColumn);
    given.put("unit", unit);
    given.put("zone", zone);
    given.put("date-format", dateFormat);
    given.put("duplicates", duplicates);
    return cells.with(given);
  }

  /** Reads a table of events with these options, for a command that takes either kind of file. */
  public EventTable readTable(Path file, List<String> columns) {
    return EventTable.read(file, given()).select(columns);
  }
}
