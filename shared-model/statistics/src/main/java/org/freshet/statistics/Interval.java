package org.freshet.statistics;

import java.util.function.DoubleUnaryOperator;

/** A median with its 90% bounds. */
public record Interval(double estimate, double lower, double upper) {

  /** The median and the 5% and 95% quantiles of the draws. One draw gives no width. */
  public static Interval of(double... draws) {
    double[] points = Quantiles.of(draws, 0.5, 0.05, 0.95);
    return new Interval(points[0], points[1], points[2]);
  }

  /** The interval of a rising or falling function of this quantity. */
  public Interval map(DoubleUnaryOperator monotone) {
    double a = monotone.applyAsDouble(lower);
    double b = monotone.applyAsDouble(upper);
    return new Interval(monotone.applyAsDouble(estimate), Math.min(a, b), Math.max(a, b));
  }
}
