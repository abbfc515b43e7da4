package org.freshet.statistics.margin;

import org.apache.commons.numbers.gamma.Erfcx;
import org.freshet.statistics.numeric.Elementary;
import org.freshet.statistics.numeric.StandardNormal;

/**
 * F(x) = Φ(a) + exp(2 shape / mean) Φ(-b) for x > 0, where a and b are √(shape / x) (x / mean ∓ 1).
 */
record InverseGaussian(double mean, double shape) implements Margin {
  @Override
  public MarginFamily family() {
    return MarginFamily.INVERSE_GAUSSIAN;
  }

  @Override
  public double[] parameters() {
    return new double[] {mean, shape};
  }

  @Override
  public double logDensity(double x) {
    if (x <= 0 || x == Double.POSITIVE_INFINITY) {
      return Double.NEGATIVE_INFINITY;
    }
    double a = Math.sqrt(shape / x) * (x / mean - 1);
    return StandardNormal.logDensity(a) + 0.5 * Elementary.log(shape) - 1.5 * Elementary.log(x);
  }

  @Override
  public double cdf(double x) {
    return x <= mean ? outerTail(x) : 1 - outerTail(x);
  }

  @Override
  public double survival(double x) {
    return x <= mean ? 1 - outerTail(x) : outerTail(x);
  }

  @Override
  public double quantile(double p) {
    return p <= 0.5 ? invert(p, false) : invert(1 - p, true);
  }

  @Override
  public double inverseSurvival(double q) {
    return q <= 0.5 ? invert(q, true) : invert(1 - q, false);
  }

  /** The probability beyond x, away from the mean. Scaled error functions keep it from overflow. */
  private double outerTail(double x) {
    if (x <= 0 || x == Double.POSITIVE_INFINITY) {
      return 0;
    }
    double root = Math.sqrt(shape / (2 * x));
    double a = root * Math.abs(x / mean - 1);
    double reflected = Erfcx.value(root * (x / mean + 1));
    return 0.5 * Elementary.exp(-a * a) * (Erfcx.value(a) + (x <= mean ? reflected : -reflected));
  }

  private double invert(double tail, boolean upper) {
    if (tail == 0) {
      return upper ? Double.POSITIVE_INFINITY : 0;
    }
    // The start solves Φ(a) = p, leaving out the second term of F.
    double half = -StandardNormal.quantile(tail) * Math.sqrt(mean / shape) / 2;
    double start = (upper ? 2 : -2) * Elementary.log(half + Math.hypot(half, 1));
    return mean
        * Elementary.exp(
            TailInversion.solve(
                t -> upper ? survival(mean * Elementary.exp(t)) : cdf(mean * Elementary.exp(t)),
                t -> logDensity(mean * Elementary.exp(t)) + Elementary.log(mean) + t,
                tail,
                upper,
                start,
                2));
  }
}
