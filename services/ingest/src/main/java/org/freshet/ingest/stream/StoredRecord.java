package org.freshet.ingest.stream;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.state.KeyValueStore;
import org.freshet.hydrology.Samples;
import org.freshet.hydrology.StepFlow;
import org.freshet.hydrology.StepFlows;
import org.freshet.hydrology.StepGrid;
import org.freshet.ingest.AnnualPeaks;
import org.freshet.ingest.FloodExtraction;
import org.freshet.ingest.ReadingKind;
import org.freshet.ingest.Span;
import org.freshet.ingest.WaterYears;
import org.freshet.messages.Json;
import org.freshet.messages.flood.DailyFlows;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.reading.Arrival;
import org.freshet.messages.settings.GaugeSettings;

/** A gauge's record in the state store, opened for the handling of one message or tick. */
final class StoredRecord {
  private final KeyValueStore<Bytes, byte[]> store;
  private final String gauge;
  private final GaugeSettings settings;
  private final GaugeState state;
  private final StepGrid grid;
  private final Map<ReadingKind, StoredReadings> readings = new EnumMap<>(ReadingKind.class);

  StoredRecord(
      KeyValueStore<Bytes, byte[]> store, String gauge, GaugeSettings settings, GaugeState state) {
    this.store = store;
    this.gauge = gauge;
    this.settings = settings;
    this.state = state;
    grid = StepGrid.of(settings.flood());
  }

  StoredReadings readings(ReadingKind kind) {
    return readings.computeIfAbsent(
        kind,
        unused ->
            new StoredReadings(store, gauge, kind, state.stored.getOrDefault(kind, Span.EMPTY)));
  }

  StoredSteps steps() {
    return new StoredSteps(store, gauge, grid);
  }

  /** The steps from the first that has a reading to the last. */
  Span span() {
    return span(readings(ReadingKind.DAY).withFlow(), readings(ReadingKind.MOMENT).withFlow());
  }

  /**
   * The steps that hold the daily values of these dates and the finer readings of these seconds.
   */
  Span span(Span dates, Span moments) {
    Span days = grid.isDaily() ? dates : Span.EMPTY;
    return moments.isEmpty()
        ? days
        : days.with(new Span(grid.stepAt(moments.first()), grid.stepAt(moments.last())));
  }

  void add(ReadingKind kind, ReadingRun run) {
    readings(kind).add(run, ticks -> changed(kind, ticks));
    state.stored.put(kind, readings(kind).stored());
  }

  /** Drops the readings that arrived earlier than this, and all that was drawn from them. */
  void eraseBefore(Arrival arrival) {
    forgetSteps();
    for (ReadingKind kind : List.copyOf(state.stored.keySet())) {
      readings(kind).eraseBefore(arrival);
      state.stored.put(kind, readings(kind).stored());
    }
    averageAnew();
  }

  /** Drops the steps of the present settings. Every year that they had is published again. */
  void forgetSteps() {
    new StoredSteps(store, gauge, grid.days()).clear();
    steps().clear();
    for (Span seconds : storedSeconds()) {
      state.unpublishedYears.add(new Span(yearAt(seconds.first()), yearAt(seconds.last())));
    }
  }

  /** Marks the whole record for averaging. */
  void averageAnew() {
    state.unaveraged.drain();
    storedSeconds().forEach(state.unaveraged::add);
    state.extractionOwed = true;
  }

  /** Brings the steps up to date with the readings, and notes what that makes out of date. */
  void average() {
    if (state.unaveraged.isEmpty()) {
      return;
    }
    StoredReadings days = readings(ReadingKind.DAY);
    StoredReadings moments = readings(ReadingKind.MOMENT);
    for (Span seconds : state.unaveraged.drain()) {
      steps().update(seconds, days, moments, this::stepChanged);
      if (!grid.isDaily()) {
        new StoredSteps(store, gauge, grid.days()).update(seconds, days, moments, this::dayChanged);
      }
    }
    state.extractionOwed |= !outline().equals(state.series.outline());
  }

  /** Extracts the floods from the whole record. */
  FloodSeries extract() {
    average();
    SeriesDigest.Outline outline = outline();
    AnnualPeaks peaks = new AnnualPeaks(settings.flood(), this::all);
    FloodExtraction.Result result =
        new FloodExtraction(gauge, settings, outline.hasDailyValues())
            .from(span(), steps()::between, peaks);
    state.series =
        new SeriesDigest(
            result.series().fingerprint(),
            result.river(),
            result.horizon(),
            result.threshold(),
            outline);
    return result.series();
  }

  /** A calendar year's daily means, from the first that it has to the last. */
  Optional<DailyFlows> dailyFlows(int year) {
    StepFlows days =
        new StoredSteps(store, gauge, grid.days())
            .between(
                LocalDate.of(year, 1, 1).toEpochDay(), LocalDate.of(year, 12, 31).toEpochDay());
    long[] known =
        LongStream.rangeClosed(days.first(), days.last())
            .filter(day -> days.get(day).hasMean())
            .toArray();
    if (known.length == 0) {
      return Optional.empty();
    }
    return Optional.of(
        new DailyFlows(
            Json.SCHEMA,
            gauge,
            LocalDate.ofEpochDay(known[0]),
            days.means(known[0], known[known.length - 1])));
  }

  private void changed(ReadingKind kind, Span ticks) {
    if (kind == ReadingKind.DAY || kind == ReadingKind.MOMENT) {
      state.unaveraged.add(seconds(kind, ticks));
    } else {
      state.extractionOwed = true;
    }
  }

  private void stepChanged(long step, StepFlow before, StepFlow after) {
    state.extractionOwed |= state.series.isOutdatedBy(step, before, after);
    if (grid.isDaily()) {
      dayChanged(step, before, after);
    }
  }

  private void dayChanged(long day, StepFlow before, StepFlow after) {
    if (Double.compare(before.mean(), after.mean()) != 0) {
      int year = LocalDate.ofEpochDay(day).getYear();
      state.unpublishedYears.add(new Span(year, year));
    }
  }

  private SeriesDigest.Outline outline() {
    Span span = span();
    return new SeriesDigest.Outline(
        span.isEmpty() ? 0 : WaterYears.of(settings.flood()).lastClosed(span.last()),
        !readings(ReadingKind.DAY).withFlow().isEmpty(),
        FloodExtraction.isTooLong(span));
  }

  private Samples all(ReadingKind kind) {
    return readings(kind).between(readings(kind).stored());
  }

  private List<Span> storedSeconds() {
    return Stream.of(ReadingKind.DAY, ReadingKind.MOMENT)
        .filter(kind -> !readings(kind).stored().isEmpty())
        .map(kind -> seconds(kind, readings(kind).stored()))
        .toList();
  }

  private Span seconds(ReadingKind kind, Span ticks) {
    StepGrid days = grid.days();
    return kind.isDaily() ? new Span(days.start(ticks.first()), days.start(ticks.last())) : ticks;
  }

  private int yearAt(long second) {
    return LocalDate.ofEpochDay(grid.days().stepAt(second)).getYear();
  }
}
