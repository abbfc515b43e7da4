package org.freshet.e2e.calibration;

import java.util.Arrays;
import java.util.List;
import org.freshet.statistics.Quantiles;
import org.freshet.statistics.margin.Margin;

/**
 * How well a fit foretold floods that it had not seen.
 *
 * @param logDensity of the flood; negative infinity if the fit called it impossible
 * @param loss the quantile loss of the 10-year level, over the mean of the fitted floods
 * @param exceeded whether the flood passed that level
 */
record Score(double logDensity, double loss, boolean exceeded) {
  /** A rarer level is passed too seldom in a real record to be scored. */
  static final double RETURN_PERIOD = 10;

  /**
   * The scores of equally likely margins, whose mean density and median level are the forecast.
   *
   * @param scale the mean of the fitted floods, which makes losses comparable between rivers
   */
  static List<Score> of(List<Margin> draws, double eventsPerYear, double scale, double[] unseen) {
    double rarity = 1 / (RETURN_PERIOD * eventsPerYear);
    double[] levels = draws.stream().mapToDouble(draw -> draw.inverseSurvival(rarity)).toArray();
    double level = Quantiles.of(levels, 0.5)[0];
    return Arrays.stream(unseen)
        .mapToObj(
            value ->
                new Score(
                    logMeanDensity(draws, value),
                    (value - level) * (value > level ? 1 - rarity : -rarity) / scale,
                    value > level))
        .toList();
  }

  boolean impossible() {
    return logDensity == Double.NEGATIVE_INFINITY;
  }

  private static double logMeanDensity(List<Margin> draws, double value) {
    double[] logs = draws.stream().mapToDouble(draw -> draw.logDensity(value)).toArray();
    double top = Arrays.stream(logs).max().orElseThrow();
    return Double.isInfinite(top)
        ? top
        : top
            + Math.log(Arrays.stream(logs).map(log -> Math.exp(log - top)).average().orElseThrow());
  }
}
