package org.freshet.simulation.day;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Progress;

/** The models of several calendar days. */
public final class DayModels {
  /** Under this many years the margins' tails are little more than a guess. */
  private static final int AMPLE_YEARS = 15;

  /** With more of yesterday's flows than this, a vine has too many edges for a day's sample. */
  private static final int WELL_FITTED_LAGS = 6;

  private DayModels() {}

  /** Fits on all processors. If several days are refused, the refusal is that of the first. */
  public static List<DayModel> fit(List<DaySample> samples, Progress progress) {
    samples.forEach(DaySample::checkSize);
    AtomicInteger done = new AtomicInteger();
    List<Supplier<DayModel>> outcomes =
        samples.parallelStream()
            .map(
                sample -> {
                  Supplier<DayModel> outcome = attempt(sample);
                  progress.report("fitting days", done.incrementAndGet(), samples.size());
                  return outcome;
                })
            .toList();
    return outcomes.stream().map(Supplier::get).toList();
  }

  /** Reasons to doubt these samples' models. */
  public static List<String> warnings(List<DaySample> samples, List<DayModel> models) {
    List<String> warnings = new ArrayList<>();
    int years = samples.stream().mapToInt(DaySample::years).min().orElseThrow();
    if (years < AMPLE_YEARS) {
      warnings.add(
          "the gauges share only %s years at this time of year, so high and low flows are poorly known"
              .formatted(years));
    }
    List<String> gauges = models.get(0).gauges();
    if (models.get(0).lagged().size() > WELL_FITTED_LAGS) {
      warnings.add(
          "with %s gauges the traces understate how flows persist and move together: a basin of up to %s is modelled better"
              .formatted(gauges.size(), WELL_FITTED_LAGS));
    }
    for (String gauge : gauges) {
      int index = gauges.indexOf(gauge);
      long failed = models.stream().filter(model -> !model.margins().get(index).passed()).count();
      if (failed > 0) {
        warnings.add(
            ("no distribution passes the Kolmogorov-Smirnov screen at %s on %s of %s calendar days;"
                    + " the closest is used")
                .formatted(gauge, failed, models.size()));
      }
    }
    return warnings;
  }

  private static Supplier<DayModel> attempt(DaySample sample) {
    try {
      DayModel model = sample.fit();
      return () -> model;
    } catch (BadInputException refusal) {
      return () -> {
        throw refusal;
      };
    }
  }
}
