package org.freshet.cli.read;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.freshet.formats.EventTable;
import org.freshet.formats.GaugeFiles;
import org.freshet.formats.GaugeRecord;
import org.freshet.formats.Rating;
import org.freshet.formats.ReadOptions;
import org.jspecify.annotations.Nullable;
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

  @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook.")
  @Nullable String sheet;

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
      names = "--decimal",
      paramLabel = "MARK",
      description = "The decimal mark: point or comma.")
  @Nullable String decimal;

  @Option(
      names = "--missing",
      paramLabel = "NUMBERS",
      description = "Further numbers that stand for no value, such as 0,-5.")
  @Nullable String missing;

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
    return Optional.ofNullable(ReadOptions.of(given()).zone());
  }

  /** All that the options say. */
  public ReadOptions options() {
    ReadOptions options = ReadOptions.of(given());
    return rating == null ? options : options.withRating(Rating.read(rating));
  }

  private Map<String, String> given() {
    Map<String, String> given = new TreeMap<>();
    BiConsumer<String, @Nullable String> put =
        (name, value) -> {
          if (value != null) {
            given.put(name, value);
          }
        };
    put.accept("gauge", gauge);
    put.accept("column", column);
    put.accept("gauge-column", gaugeColumn);
    put.accept("sheet", sheet);
    put.accept("unit", unit);
    put.accept("zone", zone);
    put.accept("date-format", dateFormat);
    put.accept("decimal", decimal);
    put.accept("missing", missing);
    put.accept("duplicates", duplicates);
    return given;
  }

  /** Reads a table of events with these options, for a command that takes either kind of file. */
  public EventTable readTable(Path file, List<String> columns) {
    return EventTable.read(file, ReadOptions.of(given())).select(columns);
  }
}
