package org.freshet.statistics.copula.internals;

import java.util.function.DoubleFunction;

/**
 * Newton's method for a rising function, kept inside a bracket by bisection. Commons Math's version
 * has no such guard, and these functions have flat stretches, jumps and infinite values.
 */
public final class Newton {
  private static final int MOST_STEPS = 200;

  /** A function's value and derivative at a point. */
  public record Tangent(double value, double slope) {}

  private Newton() {}

  /**
   * Where the function crosses zero, or the end of the bracket that is nearest to doing so.
   *
   * @param tolerance a value this near zero earns one last step, which about squares it
   */
  public static double root(
      DoubleFunction<Tangent> rising, double start, double from, double to, double tolerance) {
    double low = from;
    double high = to;
    double x = Math.min(Math.max(start, low), high);
    double lastStep = Double.POSITIVE_INFINITY;
    double stepBefore = lastStep;
    for (int i = 0; i < MOST_STEPS; i++) {
      Tangent tangent = rising.apply(x);
      if (tangent.value() == 0) {
        return x;
      } else if (tangent.value() < 0) {
        low = x;
      } else {
        high = x;
      }
      double next = x - tangent.value() / tangent.slope();
      double step = Math.abs(next - x);
      boolean bracketed = next >= low && next <= high;
      if (bracketed && Math.abs(tangent.value()) < tolerance && step < 10 * tolerance) {
        return next;
      }
      if (!bracketed || step == 0 || step > stepBefore / 2) {
        next = (low + high) / 2;
        if (high - low < 1e-14 * (1 + Math.abs(next))) {
          return high;
        }
      }
      stepBefore = lastStep;
      lastStep = Math.abs(next - x);
      x = next;
    }
    return x;
  }
}
