package org.freshet.statistics.margin;

import org.freshet.statistics.numeric.Elementary;

/** The distribution of x > 0 whose base-10 logarithm is Pearson type III. */
record LogPearson3(Pearson3 logs) implements Margin {
  private static final double LN_10 = Elementary.log(10);

  LogPearson3(double mean, double sd, double skew) {
    this(new Pearson3(mean, sd, skew));
  }

  @Override
  public MarginFamily family() {
    return MarginFamily.LOG_PEARSON3;
  }

  @Override
  public double[] parameters() {
    return logs.parameters();
  }

  @Override
  public double logDensity(double x) {
    return x > 0 ? logs.logDensity(log10(x)) - Elementary.log(x * LN_10) : Double.NEGATIVE_INFINITY;
  }

  @Override
  public double cdf(double x) {
    return logs.cdf(log10(x));
  }

  @Override
  public double survival(double x) {
    return logs.survival(log10(x));
  }

  @Override
  public double quantile(double p) {
    return Math.pow(10, logs.quantile(p));
  }

  @Override
  public double inverseSurvival(double q) {
    return Math.pow(10, logs.inverseSurvival(q));
  }

  @Override
  public double evaluate(double[] x, double[] cdfOut) {
    double[] values = new double[x.length];
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      if (x[i] <= 0) {
        return Double.NEGATIVE_INFINITY;
      }
      values[i] = log10(x[i]);
      sum += values[i];
    }
    return logs.evaluate(values, cdfOut) - sum * LN_10 - x.length * Elementary.log(LN_10);
  }

  private static double log10(double x) {
    return Elementary.log(Math.max(x, 0)) / LN_10;
  }
}
