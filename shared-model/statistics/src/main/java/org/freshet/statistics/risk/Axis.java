package org.freshet.statistics.risk;

import org.freshet.statistics.margin.Margin;
import org.freshet.statistics.numeric.Elementary;

/**
 * A scale for moving one variable: x' = origin + (x - origin)·exp(rate·shift). A unit shift makes a
 * return level about e times rarer. Unlike a probability scale it has no upper bound, so it also
 * reaches the values of a draw whose tail is longer than the margin's that it was made from.
 */
record Axis(double origin, double rate) {
  static final Axis FIXED = new Axis(0, 0);

  /** The scale around the level that is exceeded with this probability. */
  static Axis of(Margin margin, double probability) {
    double least = margin.quantile(1e-6);
    double origin = least > 0 ? 0 : 2 * least - margin.quantile(0.5);
    // A tail close to its bound hardly grows, and would give a scale that gets nowhere.
    double tail = Math.min(Math.max(probability, 0.01), 0.5);
    double growth =
        (margin.inverseSurvival(tail / Math.E) - origin) / (margin.inverseSurvival(tail) - origin);
    return new Axis(origin, Elementary.log(growth));
  }

  double shifted(double value, double shift) {
    if (rate == 0 || shift == 0) {
      return value;
    }
    return Double.isInfinite(shift)
        ? shift
        : origin + (value - origin) * Elementary.exp(rate * shift);
  }
}
