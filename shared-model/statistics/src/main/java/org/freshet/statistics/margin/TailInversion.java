package org.freshet.statistics.margin;

import java.util.function.DoubleUnaryOperator;
import org.freshet.statistics.numeric.Elementary;

/**
 * Quantiles of a variable with a log-concave density, by Newton's method on the logarithm of a tail
 * probability. That logarithm is concave too, so the method converges from any start.
 */
final class TailInversion {
  private static final int MAX_ITERATIONS = 200;

  /** Convergence is quadratic, so the step taken from this close leaves only rounding error. */
  private static final double CLOSE = 1e-8;

  private TailInversion() {}

  /** Where the upper or lower tail equals the target, in steps no longer than {@code maxStep}. */
  static double solve(
      DoubleUnaryOperator tail,
      DoubleUnaryOperator logDensity,
      double target,
      boolean upper,
      double start,
      double maxStep) {
    double outward = upper ? 1 : -1;
    double logTarget = Elementary.log(target);
    double t = start;
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      double logTail = Elementary.log(tail.applyAsDouble(t));
      if (!Double.isFinite(logTail)) {
        t -= outward * Math.min(maxStep, 0.1 * Math.abs(t));
        continue;
      }
      double miss = logTail - logTarget;
      double step = miss * Elementary.exp(logTail - logDensity.applyAsDouble(t));
      t += outward * Math.max(-maxStep, Math.min(maxStep, step));
      if (Math.abs(miss) < CLOSE) {
        break;
      }
    }
    return t;
  }
}
