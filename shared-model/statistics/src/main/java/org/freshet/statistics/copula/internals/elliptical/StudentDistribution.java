package org.freshet.statistics.copula.internals.elliptical;

import static org.freshet.statistics.numeric.Elementary.expm1;
import static org.freshet.statistics.numeric.Elementary.log1p;

import org.apache.commons.numbers.gamma.LogBeta;
import org.freshet.statistics.copula.internals.Probability;
import org.freshet.statistics.numeric.Elementary;
import org.freshet.statistics.numeric.StandardNormal;

/**
 * Student's t with both tails precise. A t copula's likelihood needs two quantiles a pair, and
 * Commons finds each by a general root search that works out the same gamma functions at every
 * step.
 */
final class StudentDistribution {
  private static final int MOST_TERMS = 500;

  private final double nu;
  private final double logPeak;

  StudentDistribution(double nu) {
    this.nu = nu;
    this.logPeak = -LogBeta.value(nu / 2, 0.5) - Elementary.log(nu) / 2;
  }

  double freedom() {
    return nu;
  }

  /** The log density at 0. */
  double logPeak() {
    return logPeak;
  }

  double density(double x) {
    return Elementary.exp(logPeak - (nu + 1) / 2 * log1p(x * x / nu));
  }

  Probability cdf(double x) {
    double tail = tail(Math.abs(x), density(x));
    return x < 0 ? new Probability(tail, 1 - tail) : new Probability(1 - tail, tail);
  }

  /**
   * P(X > x) for x ≥ 0, an incomplete beta function whose leading factor is x times the density.
   */
  private double tail(double x, double density) {
    double square = x * x;
    return square * (nu + 2) < 3 * nu
        ? 0.5 - x * density * fraction(0.5, nu / 2, square / (nu + square))
        : x * density / nu * fraction(nu / 2, 0.5, nu / (nu + square));
  }

  /** The continued fraction of I_z(a, b) (Abramowitz and Stegun 26.5.8), by Wallis's recurrence. */
  private static double fraction(double a, double b, double z) {
    double earlierTop = 0;
    double earlierBottom = 1;
    double value = 1;
    for (int m = 0; m < MOST_TERMS; m++) {
      double middle = a + 2 * m + 1;
      double odd = -(a + m) * (a + b + m) * z / ((middle - 1) * middle);
      double even = (m + 1) * (b - m - 1) * z / (middle * (middle + 1));
      double top = value + odd * earlierTop;
      double bottom = 1 + odd * earlierBottom;
      double scale = 1 / (bottom + even);
      double next = (top + even * value) * scale;
      if (Math.abs(next - value) < 1e-14 * next) {
        return next;
      }
      earlierTop = top * scale;
      earlierBottom = bottom * scale;
      value = next;
    }
    return value;
  }

  /** Hill's (1970) approximation, polished by second-order Taylor steps. */
  double quantile(Probability p) {
    double tail = Math.min(p.value(), p.complement());
    double x = approximate(tail);
    for (int i = 0; i < 10; i++) {
      double density = density(x);
      double step = (tail(x, density) - tail) / density;
      double curve = step * x * (nu + 1) / (2 * (x * x + nu));
      x += step * (1 + curve);
      if (Math.abs(step) < 1e-5 * (1 + x) && Math.abs(curve) < 1e-5) {
        break;
      }
    }
    return p.value() < 0.5 ? -x : x;
  }

  private double approximate(double tail) {
    double a = 1 / (nu - 0.5);
    double b = 48 / (a * a);
    double c = ((20700 * a / b - 98) * a - 16) * a + 96.36;
    double d = ((94.5 / (b + c) - 3) / b + 1) * Math.sqrt(a * Math.PI / 2) * nu;
    double y = Math.pow(2 * d * tail, 2 / nu);
    if (y <= 0.05 + a && !(nu < 2.1 && tail > 0.25)) {
      double series =
          1 / (((nu + 6) / (nu * y) - 0.089 * d - 0.822) * (nu + 2) * 3) + 0.5 / (nu + 4);
      return Math.sqrt(nu * ((series * y - 1) * (nu + 1) / (nu + 2) + 1 / y));
    }
    double x = StandardNormal.quantile(tail);
    double square = x * x;
    c += nu < 5 ? 0.3 * (nu - 4.5) * (x + 0.6) : 0;
    c += (((0.05 * d * x - 5) * x - 7) * x - 2) * x + b;
    double w =
        (((((0.4 * square + 6.3) * square + 36) * square + 94.5) / c - square - 3) / b + 1) * x;
    return Math.sqrt(nu * expm1(a * w * w));
  }
}
