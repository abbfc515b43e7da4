package org.freshet.statistics.margin;

/** The distribution of x > 0 whose base-10 logarithm is Pearson type III. */
record LogPearson3(Pearson3 logs) implements Margin {
  private static final double LN_10 = Math.log(10);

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
    return x > 0 ? logs.logDensity(log10(x)) - Math.log(x * LN_10) : Double.NEGATIVE_INFINITY;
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
    StandardGamma standard = logs.standard();
    double sum = -x.length * Math.log(logs.sd() * LN_10);
    for (int i = 0; i < x.length && sum > Double.NEGATIVE_INFINITY; i++) {
      if (x[i] <= 0) {
        return Double.NEGATIVE_INFINITY;
      }
      double log = log10(x[i]);
      double z = (log - logs.mean()) / logs.sd();
      sum += standard.evaluate(z, standard.ratio(z), cdfOut, i) - log * LN_10;
    }
    return sum;
  }

  private static double log10(double x) {
    return Math.log(Math.max(x, 0)) / LN_10;
  }
}
