package org.freshet.statistics.risk;

import java.util.function.DoubleUnaryOperator;

/**
 * The root of a falling function whose slope is near -1, such as a log probability. Unlike the
 * library's solvers it needs no bracket and accepts infinite values, which a bounded tail gives. It
 * takes secant steps, and bisects when they stray or stall.
 */
final class FallingRoot {
  /** How far from its start the search goes before it concludes that there is no root. */
  static final double REACH = 200;

  private static final int MOST_STEPS = 400;
  private static final int STEPS_BEFORE_BISECTING = 8;

  private FallingRoot() {}

  /**
   * A point where |f| is within the tolerance, or where f jumps over zero.
   *
   * @return positive infinity if f stays above zero, and negative infinity if it stays below
   */
  static double of(DoubleUnaryOperator f, double start, double tolerance) {
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    double x = start;
    double slope = -1;
    double value = f.applyAsDouble(x);
    for (int step = 0; step < MOST_STEPS && !(Math.abs(value) <= tolerance); step++) {
      if (Double.isNaN(value)) {
        throw new IllegalStateException("the function is NaN at " + x);
      }
      if (value > 0) {
        low = x;
      } else {
        high = x;
      }
      double next = x - value / slope;
      if (Double.isFinite(high - low)) {
        if (high - low < 1e-13 * Math.max(1, Math.abs(x))) {
          return x;
        }
        boolean stalling = step >= STEPS_BEFORE_BISECTING && step % 2 == 0;
        next = next > low && next < high && !stalling ? next : (low + high) / 2;
      } else if (Math.abs(x - start) >= REACH) {
        return Math.copySign(Double.POSITIVE_INFINITY, value);
      } else {
        double longest = 2 * Math.max(1, Math.abs(x - start));
        double stride = Math.signum(value) * (next - x);
        boolean trusted = stride > 0 && stride < longest && step < STEPS_BEFORE_BISECTING;
        next = x + Math.copySign(trusted ? stride : longest, value);
      }
      double nextValue = f.applyAsDouble(next);
      slope = (nextValue - value) / (next - x);
      x = next;
      value = nextValue;
    }
    return x;
  }
}
