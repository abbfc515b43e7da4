package org.freshet.statistics.margin;

import org.freshet.statistics.numeric.Elementary;
import org.freshet.statistics.numeric.StandardNormal;

/** F(x) = Φ((ln x - meanlog) / sdlog), for x > 0. */
record Lognormal(double meanlog, double sdlog) implements Margin {
  @Override
  public MarginFamily family() {
    return MarginFamily.LOGNORMAL;
  }

  @Override
  public double[] parameters() {
    return new double[] {meanlog, sdlog};
  }

  @Override
  public double logDensity(double x) {
    return x > 0
        ? StandardNormal.logDensity(score(x)) - Elementary.log(x) - Elementary.log(sdlog)
        : Double.NEGATIVE_INFINITY;
  }

  @Override
  public double cdf(double x) {
    return StandardNormal.cdf(score(x));
  }

  @Override
  public double survival(double x) {
    return StandardNormal.cdf(-score(x));
  }

  @Override
  public double quantile(double p) {
    return Elementary.exp(meanlog + sdlog * StandardNormal.quantile(p));
  }

  @Override
  public double inverseSurvival(double q) {
    return Elementary.exp(meanlog - sdlog * StandardNormal.quantile(q));
  }

  @Override
  public double evaluate(double[] x, double[] cdfOut) {
    double sum = -x.length * Elementary.log(sdlog);
    for (int i = 0; i < x.length; i++) {
      if (x[i] <= 0) {
        return Double.NEGATIVE_INFINITY;
      }
      double log = Elementary.log(x[i]);
      double z = (log - meanlog) / sdlog;
      sum += StandardNormal.logDensity(z) - log;
      cdfOut[i] = z;
    }
    for (int i = 0; i < x.length; i++) {
      cdfOut[i] = StandardNormal.cdf(cdfOut[i]);
    }
    return sum;
  }

  private double score(double x) {
    return (Elementary.log(Math.max(x, 0)) - meanlog) / sdlog;
  }
}
