package org.freshet.statistics.margin;

import org.freshet.statistics.numeric.Elementary;
import org.freshet.statistics.numeric.Exponents;

/** F(x) = exp(-exp(-y)), with y = ln(1 + shape (x - location) / scale) / shape. */
record Gev(double location, double scale, double shape) implements Margin {
  @Override
  public MarginFamily family() {
    return MarginFamily.GEV;
  }

  @Override
  public double[] parameters() {
    return new double[] {location, scale, shape};
  }

  @Override
  public double logDensity(double x) {
    double y = reduced(x);
    return Double.isInfinite(y)
        ? Double.NEGATIVE_INFINITY
        : -(1 + shape) * y - Elementary.exp(-y) - Elementary.log(scale);
  }

  @Override
  public double cdf(double x) {
    return Elementary.exp(-Elementary.exp(-reduced(x)));
  }

  @Override
  public double survival(double x) {
    return Exponents.oneMinusExp(Elementary.exp(-reduced(x)));
  }

  @Override
  public double quantile(double p) {
    return location + scale * Exponents.exp(shape, -Elementary.log(-Elementary.log(p)));
  }

  @Override
  public double inverseSurvival(double q) {
    return location + scale * Exponents.exp(shape, -Elementary.log(-Elementary.log1p(-q)));
  }

  @Override
  public double evaluate(double[] x, double[] cdfOut) {
    double sum = -x.length * Elementary.log(scale);
    for (int i = 0; i < x.length; i++) {
      double y = reduced(x[i]);
      if (Double.isInfinite(y)) {
        return Double.NEGATIVE_INFINITY;
      }
      sum -= (1 + shape) * y;
      cdfOut[i] = y;
    }
    // Short loops let the processor work on several points at once.
    for (int i = 0; i < x.length; i++) {
      double t = Elementary.exp(-cdfOut[i]);
      sum -= t;
      cdfOut[i] = Elementary.exp(-t);
    }
    return sum;
  }

  private double reduced(double x) {
    return Exponents.log(shape, (x - location) / scale);
  }
}
