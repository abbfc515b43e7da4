package org.freshet.statistics.margin;

import org.apache.commons.numbers.gamma.LogGamma;
import org.freshet.statistics.numeric.Elementary;
import org.freshet.statistics.numeric.Exponents;
import org.freshet.statistics.numeric.StandardNormal;
import org.jspecify.annotations.Nullable;

/**
 * The gamma distribution shifted and scaled to mean 0 and variance 1, and mirrored if its skew g is
 * negative. It passes smoothly through the normal distribution at g = 0.
 *
 * <p>A point is given twice, as its score z and as the ratio λ = 1 + g z / 2 of the gamma variate
 * to its mean: z keeps the digits near the normal limit, and λ keeps them near the bound. The shape
 * is a = 4 / g², and the deviance a (λ - 1 - ln λ) is the costly part of both density and cdf.
 */
final class StandardGamma {
  /** From this shape on, {@link TemmeExpansion} and Stirling's series reach double precision. */
  private static final double LARGE_SHAPE = 12;

  /** The power series serves up to this far above the mean, and the continued fraction beyond. */
  private static final double SERIES_REACH = 4;

  private static final double EPSILON = 1e-15;
  private static final int MAX_TERMS = 500;

  private final double halfSkew;
  private final double shape;
  private final double logDensityAtMean;
  private final double kernelAtMean;
  private final @Nullable TemmeExpansion expansion;

  StandardGamma(double skew) {
    halfSkew = skew / 2;
    shape = 1 / (halfSkew * halfSkew);
    logDensityAtMean = -StandardNormal.LOG_ROOT_TWO_PI - stirlingError(shape);
    kernelAtMean = halfSkew * Elementary.exp(logDensityAtMean);
    expansion = shape >= LARGE_SHAPE ? new TemmeExpansion(shape) : null;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StandardGamma that && Double.compare(halfSkew, that.halfSkew) == 0;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(halfSkew);
  }

  double ratio(double z) {
    return halfSkew == 0 ? 1 : 1 + halfSkew * z;
  }

  double logDensity(double z, double ratio) {
    return outside(z, ratio) ? Double.NEGATIVE_INFINITY : logDensityOf(z, deviance(z, ratio));
  }

  /** The probability above the point if {@code upper}, else below it. */
  double tail(double z, double ratio, boolean upper) {
    if (outside(z, ratio)) {
      return (z > 0) == upper ? 0 : 1;
    }
    return tailOf(z, ratio, deviance(z, ratio), upper);
  }

  /** The summed log density. Each ratio is replaced by its point's cdf. */
  double evaluate(double[] z, double[] ratios) {
    double[] deviances = new double[z.length];
    double sum = 0;
    for (int i = 0; i < z.length; i++) {
      if (outside(z[i], ratios[i])) {
        return Double.NEGATIVE_INFINITY;
      }
      deviances[i] = deviance(z[i], ratios[i]);
      sum += logDensityOf(z[i], deviances[i]);
    }
    for (int i = 0; i < z.length; i++) {
      ratios[i] = tailOf(z[i], ratios[i], deviances[i], false);
    }
    return sum;
  }

  /** The score of the point that has a given probability above it, or below it. */
  double scoreAt(double tail, boolean upper) {
    return Exponents.exp(halfSkew, invert(tail, upper));
  }

  /** The ratio of the point that has a given probability above it, or below it. */
  double ratioAt(double tail, boolean upper) {
    return Elementary.exp(halfSkew * invert(tail, upper));
  }

  /** Solves for t = 2 ln λ / g, which has a log-concave density and tends to z as g tends to 0. */
  private double invert(double tail, boolean upper) {
    if (tail > 0.5) {
      return invert(1 - tail, !upper);
    }
    double normal = (upper ? -1 : 1) * StandardNormal.quantile(tail);
    if (tail == 0 || halfSkew == 0) {
      return normal;
    }
    // Wilson and Hilferty's cube root, or near the bound the first term of the power series.
    double shifted = normal - halfSkew / 3;
    double start = Exponents.log(halfSkew / 3, shifted);
    if (1 + halfSkew / 3 * shifted < 0.4) {
      double towardsBound = upper == (halfSkew < 0) ? tail : 1 - tail;
      double logVariate = (Elementary.log(towardsBound) + LogGamma.value(shape + 1)) / shape;
      start = (logVariate - Elementary.log(shape)) / halfSkew;
      if (logVariate < Elementary.log(EPSILON)) {
        return start;
      }
    }
    return TailInversion.solve(
        t -> tail(Exponents.exp(halfSkew, t), Elementary.exp(halfSkew * t), upper),
        t -> logDensityAtMean - deviance(Exponents.exp(halfSkew, t), Elementary.exp(halfSkew * t)),
        tail,
        upper,
        start,
        2 / Math.abs(halfSkew));
  }

  private static boolean outside(double z, double ratio) {
    return ratio <= 0 || Double.isInfinite(z * z);
  }

  private double deviance(double z, double ratio) {
    double d = halfSkew * z;
    if (Math.abs(d) > 0.1) {
      return shape * (d - Elementary.log(ratio));
    }
    // ln(1 + d) = 2 artanh(s), with s = d / (2 + d), and its leading term cancels exactly.
    double r = 1 / (2 + d);
    double s2 = d * r * d * r;
    double series = 1.0 / 3 + s2 * (0.2 + s2 * (1.0 / 7 + s2 * (1.0 / 9 + s2 * (1.0 / 11))));
    return z * z * r * (1 - 2 * d * r * r * series);
  }

  private double logDensityOf(double z, double deviance) {
    double logRatio = halfSkew * (z - halfSkew * deviance);
    return logDensityAtMean - deviance - logRatio;
  }

  private double tailOf(double z, double ratio, double deviance, boolean upper) {
    double decay = Elementary.exp(-deviance);
    double kernel = kernelAtMean * decay;
    if (expansion != null && 2 * deviance <= shape) {
      double w = Math.copySign(Math.sqrt(2 * deviance), z);
      double correction = kernel * expansion.at(halfSkew * w);
      double outer = decay * StandardNormal.scaledTail(Math.abs(w));
      return (upper == (w > 0) ? outer : 1 - outer) + (upper ? correction : -correction);
    }
    double y = shape * ratio;
    boolean nearBound = y < shape + SERIES_REACH;
    double part = Math.abs(kernel) * (nearBound ? powerSeries(y) : shape * continuedFraction(y));
    boolean wantsBoundSide = upper == (halfSkew < 0);
    return wantsBoundSide == nearBound ? Math.min(1, part) : Math.max(0, 1 - part);
  }

  /** Σ yⁿ / ((a + 1) … (a + n)), which is P(a, y) Γ(a + 1) exp(y) / yᵃ. */
  private double powerSeries(double y) {
    double term = 1;
    double sum = 1;
    for (double next = shape + 1; term > EPSILON * sum; next += 2) {
      double scaled = y / (next * (next + 1));
      sum += term * (scaled * (next + 1 + y));
      term *= scaled * y;
    }
    return sum;
  }

  /** Legendre's fraction for Q(a, y) Γ(a) exp(y) / yᵃ, summed as a series (Gautschi 1979). */
  private double continuedFraction(double y) {
    double denominator = y + 1 - shape;
    double rho = 0;
    double term = 1;
    double sum = 1;
    for (int k = 1; k < MAX_TERMS && Math.abs(term) > EPSILON * sum; k++) {
      double t = k * (shape - k) * (1 + rho);
      rho = -t / (denominator * (denominator + 2) + t);
      denominator += 2;
      term *= rho;
      sum += term;
    }
    return sum / (y + 1 - shape);
  }

  /** ln Γ(a) less Stirling's approximation of it. */
  private static double stirlingError(double a) {
    if (a < LARGE_SHAPE) {
      return LogGamma.value(a) - (a - 0.5) * Elementary.log(a) + a - StandardNormal.LOG_ROOT_TWO_PI;
    }
    double r = 1 / (a * a);
    return (1.0 / 12 - r * (1.0 / 360 - r * (1.0 / 1260 - r * (1.0 / 1680 - r / 1188)))) / a;
  }
}
