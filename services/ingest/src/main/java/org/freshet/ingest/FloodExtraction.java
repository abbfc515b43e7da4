package org.freshet.ingest;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.freshet.hydrology.Samples;
import org.freshet.hydrology.StepAveraging;
import org.freshet.hydrology.StepFlows;
import org.freshet.hydrology.StepGrid;
import org.freshet.messages.flood.Flood;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.flood.FloodSeries.Obstacle;
import org.freshet.messages.flood.RiverTraits;
import org.freshet.messages.flood.Variable;
import org.freshet.messages.reading.Reading;
import org.freshet.messages.settings.AnalysisSettings;
import org.freshet.messages.settings.GaugeSettings;
import org.freshet.messages.settings.Sampling;
import org.freshet.statistics.Quantiles;
import org.jspecify.annotations.Nullable;

/** Draws a gauge's floods from its readings. */
public final class FloodExtraction {
  private final String gauge;
  private final AnalysisSettings settings;
  private final boolean ignoresDailyValues;

  public FloodExtraction(String gauge, GaugeSettings settings, boolean hasDailyValues) {
    this.gauge = gauge;
    this.settings = settings.analysis();
    ignoresDailyValues = hasDailyValues && !StepGrid.of(settings.flood()).isDaily();
  }

  /**
   * The flood series of these readings, which may come in any order. Of two for one time the later
   * in the list wins. A record that cannot be assessed gives a series with a problem.
   */
  public static FloodSeries of(String gauge, GaugeSettings settings, Iterable<Reading> readings) {
    Map<ReadingKind, Samples.Builder> kinds = new EnumMap<>(ReadingKind.class);
    Function<ReadingKind, Samples.Builder> builder =
        kind -> kinds.computeIfAbsent(kind, unused -> new Samples.Builder());
    for (Reading reading : readings) {
      ReadingKind kind = ReadingKind.of(reading);
      long tick = ReadingKind.tick(reading);
      builder.apply(kind).add(tick, ReadingKind.flow(reading));
      kind.codes()
          .ifPresent(codes -> builder.apply(codes).add(tick, ReadingKind.packedCodes(reading)));
    }
    Function<ReadingKind, Samples> samples = builder.andThen(Samples.Builder::build);
    Samples days = samples.apply(ReadingKind.DAY);
    StepAveraging steps =
        new StepAveraging(StepGrid.of(settings.flood()), days, samples.apply(ReadingKind.MOMENT));
    AnnualPeaks peaks = new AnnualPeaks(settings.flood(), samples);
    return new FloodExtraction(gauge, settings, !days.isEmpty())
        .from(new Span(steps.first(), steps.last()), steps::between, peaks)
        .series();
  }

  /** Supplies the steps between two, both included. */
  public interface Steps {
    StepFlows between(long first, long last);
  }

  /**
   * A series with what it took to make it.
   *
   * @param horizon the last step in which a flow under the threshold can change the series
   * @param threshold the flow over which any later step can change it; infinite if there is none
   */
  public record Result(FloodSeries series, RiverTraits river, long horizon, double threshold) {}

  /** The series of the steps that have readings, or of the annual peaks if those say more. */
  public Result from(Span span, Steps steps, AnnualPeaks peaks) {
    Result continuous;
    if (span.isEmpty()) {
      continuous =
          refusal(ignoresDailyValues ? Obstacles.ONLY_DAILY_VALUES : Obstacles.NO_READINGS);
    } else if (isTooLong(span)) {
      continuous = refusal(Obstacles.TOO_LONG);
    } else {
      try {
        continuous =
            of(new ClosedYears(settings.flood(), steps.between(span.first(), span.last())));
      } catch (Effort.Spent e) {
        continuous = refusal(Obstacles.TOO_MANY_PEAKS);
      }
    }
    int floods = continuous.series.size();
    if (floods >= Obstacles.FEWEST_FLOODS || peaks.size() <= floods) {
      return continuous;
    }
    FloodSeries series = peaks.series(gauge, settings, !span.isEmpty());
    RiverTraits river = continuous.river.withTrigger(halfMedianPeak(series.events()));
    return new Result(series, river, continuous.horizon, continuous.threshold);
  }

  /** Whether a record spans too many steps to be held in memory. */
  public static boolean isTooLong(Span steps) {
    return steps.size() > Obstacles.MOST_STEPS;
  }

  private Result of(ClosedYears record) {
    Selection selection = select(record);
    Double threshold = selection.threshold();
    Optional<Obstacle> obstacle = Obstacles.ofFlows(record);
    if (selection.floods().size() > Obstacles.MOST_FLOODS) {
      obstacle = Optional.of(Obstacles.tooMany(selection.floods().size()));
    }
    FloodSeries series = obstacle.map(this::empty).orElseGet(() -> series(record, selection));
    return new Result(
        series,
        record.river.withTrigger(threshold == null ? halfMedianPeak(series.events()) : threshold),
        record.all.step(selection.horizon()),
        threshold == null ? Double.POSITIVE_INFINITY : threshold);
  }

  private static Selection select(ClosedYears record) {
    Sampling sampling = record.settings.samplingRule();
    if (sampling instanceof Sampling.PerYear perYear) {
      return ThresholdSampling.perYear(record, perYear.floods());
    } else if (sampling instanceof Sampling.OverThreshold over) {
      return ThresholdSampling.over(record, over.flow());
    }
    return sampling instanceof Sampling.AnnualVolume
        ? AnnualSampling.byVolume(record)
        : AnnualSampling.byPeak(record);
  }

  private FloodSeries series(ClosedYears record, Selection selection) {
    FloodMeasures measures = new FloodMeasures(record, selection);
    List<String> warnings = new ArrayList<>();
    if (record.all.grid().isDaily() && settings.flood().variables().contains("peak")) {
      warnings.add(Wording.DAILY_PEAKS);
    }
    if (ignoresDailyValues) {
      warnings.add(Wording.DAILY_VALUES_IGNORED);
    }
    warnings.addAll(selection.warnings());
    warnings.addAll(measures.doubts());
    List<Variable> variables = measures.variables();
    return FloodSeries.of(
        gauge,
        settings,
        selection.eventsPerYear(),
        variables,
        measures.events(),
        selection.skipped(),
        warnings,
        Obstacles.ofFloods(variables, selection.skipped().size()).orElse(null));
  }

  private Result refusal(Obstacle obstacle) {
    return new Result(
        empty(obstacle), RiverTraits.UNKNOWN, Long.MAX_VALUE, Double.POSITIVE_INFINITY);
  }

  private FloodSeries empty(Obstacle obstacle) {
    return FloodSeries.of(gauge, settings, 0, List.of(), List.of(), List.of(), List.of(), obstacle);
  }

  private static @Nullable Double halfMedianPeak(List<Flood> floods) {
    double[] peaks = floods.stream().mapToDouble(Flood::peak).toArray();
    return peaks.length == 0 ? null : Quantiles.of(peaks, 0.5)[0] / 2;
  }
}
