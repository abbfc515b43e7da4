package org.freshet.e2e.calibration;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.freshet.e2e.calibration.Trial.Outcome;
import org.freshet.statistics.Interval;
import org.freshet.statistics.Quantiles;

/**
 * How one method's intervals of one quantity fared. Every share is of all the records, so a refused
 * one is a miss, and one that has not converged counts with the interval that it gave.
 *
 * @param quantity a position in {@link Trial#QUANTITIES}
 */
record Tally(List<Outcome> outcomes, int quantity) {
  double held() {
    return share(ratio -> ratio.lower() <= 1 && 1 <= ratio.upper());
  }

  /** The share of intervals that lie wholly on the safe-looking side of the truth. */
  double understated() {
    return share(ratio -> ratio.upper() < 1);
  }

  double overstated() {
    return share(ratio -> ratio.lower() > 1);
  }

  double standardError() {
    return Math.sqrt(held() * (1 - held()) / outcomes.size());
  }

  /** The median of the upper bound over the lower. It is infinite if most intervals are open. */
  double width() {
    return median(
        ratio -> ratio.lower() > 0 ? ratio.upper() / ratio.lower() : Double.POSITIVE_INFINITY);
  }

  /** The median of the estimate over the truth. */
  double bias() {
    return median(Interval::estimate);
  }

  private double share(Predicate<Interval> test) {
    return (double) ratios().stream().filter(test).count() / outcomes.size();
  }

  private double median(ToDoubleFunction<Interval> figure) {
    double[] figures = ratios().stream().mapToDouble(figure).toArray();
    return figures.length == 0 ? Double.NaN : Quantiles.of(figures, 0.5)[0];
  }

  private List<Interval> ratios() {
    return outcomes.stream()
        .filter(outcome -> !outcome.refused())
        .map(outcome -> outcome.ratios().get(quantity))
        .toList();
  }
}
