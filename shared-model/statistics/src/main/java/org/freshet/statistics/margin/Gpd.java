package org.freshet.statistics.margin;

import org.freshet.statistics.numeric.Elementary;
import org.freshet.statistics.numeric.Exponents;

/** F(x) = 1 - exp(-y), with y = ln(1 + shape (x - location) / scale) / shape, for x ≥ location. */
record Gpd(double location, double scale, double shape) implements Margin {
  @Override
  public MarginFamily family() {
    return MarginFamily.GPD;
  }

  @Override
  public double[] parameters() {
    return new double[] {location, scale, shape};
  }

  @Override
  public double logDensity(double x) {
    double y = reduced(x);
    return x < location || Double.isInfinite(y)
        ? Double.NEGATIVE_INFINITY
        : -(1 + shape) * y - Elementary.log(scale);
  }

  @Override
  public double cdf(double x) {
    return Exponents.oneMinusExp(reduced(x));
  }

  @Override
  public double survival(double x) {
    return Elementary.exp(-reduced(x));
  }

  @Override
  public double quantile(double p) {
    return location + scale * Exponents.exp(shape, -Elementary.log1p(-p));
  }

  @Override
  public double inverseSurvival(double q) {
    return location + scale * Exponents.exp(shape, -Elementary.log(q));
  }

  @Override
  public double evaluate(double[] x, double[] cdfOut) {
    double sum = -x.length * Elementary.log(scale);
    for (int i = 0; i < x.length; i++) {
      double y = reduced(x[i]);
      if (x[i] < location || Double.isInfinite(y)) {
        return Double.NEGATIVE_INFINITY;
      }
      sum -= (1 + shape) * y;
      cdfOut[i] = Exponents.oneMinusExp(y);
    }
    return sum;
  }

  private double reduced(double x) {
    return Exponents.log(shape, Math.max(x - location, 0) / scale);
  }
}
