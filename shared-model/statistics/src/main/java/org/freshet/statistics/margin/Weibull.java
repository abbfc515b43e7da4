package org.freshet.statistics.margin;

import org.freshet.statistics.numeric.Elementary;
import org.freshet.statistics.numeric.Exponents;

/** F(x) = 1 - exp(-((x - location) / scale)^shape), for x > location. */
record Weibull(double location, double scale, double shape) implements Margin {
  @Override
  public MarginFamily family() {
    return MarginFamily.WEIBULL;
  }

  @Override
  public double[] parameters() {
    return new double[] {location, scale, shape};
  }

  @Override
  public double logDensity(double x) {
    double log = logReduced(x);
    return Double.isInfinite(log)
        ? Double.NEGATIVE_INFINITY
        : Elementary.log(shape / scale) + (shape - 1) * log - Elementary.exp(shape * log);
  }

  @Override
  public double cdf(double x) {
    return Exponents.oneMinusExp(Elementary.exp(shape * logReduced(x)));
  }

  @Override
  public double survival(double x) {
    return Elementary.exp(-Elementary.exp(shape * logReduced(x)));
  }

  @Override
  public double quantile(double p) {
    return location + scale * Math.pow(-Elementary.log1p(-p), 1 / shape);
  }

  @Override
  public double inverseSurvival(double q) {
    return location + scale * Math.pow(-Elementary.log(q), 1 / shape);
  }

  @Override
  public double evaluate(double[] x, double[] cdfOut) {
    double sum = x.length * Elementary.log(shape / scale);
    for (int i = 0; i < x.length; i++) {
      double log = logReduced(x[i]);
      if (Double.isInfinite(log)) {
        return Double.NEGATIVE_INFINITY;
      }
      sum += (shape - 1) * log;
      cdfOut[i] = log;
    }
    for (int i = 0; i < x.length; i++) {
      double t = Elementary.exp(shape * cdfOut[i]);
      sum -= t;
      cdfOut[i] = Exponents.oneMinusExp(t);
    }
    return sum;
  }

  private double logReduced(double x) {
    return Elementary.log(Math.max(x - location, 0) / scale);
  }
}
