package org.freshet.ingest;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.freshet.hydrology.Hydrograph;
import org.freshet.messages.flood.RiverTraits;
import org.freshet.statistics.Quantiles;

/**
 * Fits a river's traits to its closed water years. They are rounded, so that a small revision of
 * one reading does not move every flood.
 */
final class RiverFit {
  private static final int FALLING_DAYS = 5;
  private static final int FEWEST_RECESSIONS = 20;
  private static final double QUICKEST_RECESSION = 0.9;
  private static final double SLOWEST_RECESSION = 0.995;

  private RiverFit() {}

  static RiverTraits of(Hydrograph closed, WaterYears years) {
    return new RiverTraits(halfLife(closed, years), recession(closed), null);
  }

  private static double halfLife(Hydrograph flows, WaterYears years) {
    double[] halfLives =
        IntStream.rangeClosed(
                years.containing(flows.step(0)), years.containing(flows.step(flows.size() - 1)))
            .mapToDouble(
                year ->
                    halfLife(
                        flows,
                        flows.indexOf(years.firstStep(year)),
                        flows.indexOf(years.lastStep(year))))
            .filter(Double::isFinite)
            .toArray();
    return halfLives.length == 0
        ? RiverTraits.UNKNOWN.halfLife()
        : rounded(Quantiles.of(halfLives, 0.5)[0], 2);
  }

  /** The hours that a year's greatest flow took to fall halfway to its median flow, or NaN. */
  private static double halfLife(Hydrograph flows, int first, int last) {
    double[] measured = flows.measured(first, last);
    if (4 * measured.length < last - first) {
      return Double.NaN;
    }
    double[] levels = Quantiles.of(measured, 0.5, 1);
    double half = (levels[0] + levels[1]) / 2;
    int peak = first;
    while (peak < last && flows.flow(peak) != levels[1]) {
      peak++;
    }
    int above = peak;
    while (flows.flow(above + 1) > half) {
      above++;
    }
    double part = (flows.flow(above) - half) / (flows.flow(above) - flows.flow(above + 1));
    return levels[1] > levels[0] ? (above - peak + part) * flows.grid().hours() : Double.NaN;
  }

  /**
   * The upper quartile of a day's flow over the day before's, on the fifth and later days of a
   * fall. Quickflow only steepens a recession, so the slower ones show the baseflow's.
   */
  private static double recession(Hydrograph flows) {
    int day = flows.grid().stepsIn(24);
    DoubleStream.Builder ratios = DoubleStream.builder();
    int falling = 0;
    for (int i = day; i < flows.size(); i += day) {
      falling = flows.flow(i) > 0 && flows.flow(i) < flows.flow(i - day) ? falling + 1 : 0;
      if (falling >= FALLING_DAYS) {
        ratios.add(flows.flow(i) / flows.flow(i - day));
      }
    }
    double[] sample = ratios.build().toArray();
    if (sample.length < FEWEST_RECESSIONS) {
      return RiverTraits.UNKNOWN.recession();
    }
    double fitted = rounded(Quantiles.of(sample, 0.75)[0], 3);
    return Math.min(Math.max(fitted, QUICKEST_RECESSION), SLOWEST_RECESSION);
  }

  static double rounded(double value, int digits) {
    return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
  }
}
