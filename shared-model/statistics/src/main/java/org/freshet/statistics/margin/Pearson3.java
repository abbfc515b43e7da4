package org.freshet.statistics.margin;

/**
 * A gamma distribution of shape 4 / skew², moved and scaled to the given moments. Its bound, mean -
 * 2 sd / skew, is a lower one for a positive skew and an upper one for a negative skew.
 */
record Pearson3(double mean, double sd, double skew, StandardGamma standard) implements Margin {
  Pearson3(double mean, double sd, double skew) {
    this(mean, sd, skew, new StandardGamma(skew));
  }

  @Override
  public MarginFamily family() {
    return MarginFamily.PEARSON3;
  }

  @Override
  public double[] parameters() {
    return new double[] {mean, sd, skew};
  }

  @Override
  public double logDensity(double x) {
    double z = (x - mean) / sd;
    return standard.logDensity(z, standard.ratio(z)) - Math.log(sd);
  }

  @Override
  public double cdf(double x) {
    double z = (x - mean) / sd;
    return standard.tail(z, standard.ratio(z), false);
  }

  @Override
  public double survival(double x) {
    double z = (x - mean) / sd;
    return standard.tail(z, standard.ratio(z), true);
  }

  @Override
  public double quantile(double p) {
    return mean + sd * standard.scoreAt(p, false);
  }

  @Override
  public double inverseSurvival(double q) {
    return mean + sd * standard.scoreAt(q, true);
  }

  @Override
  public double evaluate(double[] x, double[] cdfOut) {
    double sum = -x.length * Math.log(sd);
    for (int i = 0; i < x.length && sum > Double.NEGATIVE_INFINITY; i++) {
      double z = (x[i] - mean) / sd;
      sum += standard.evaluate(z, standard.ratio(z), cdfOut, i);
    }
    return sum;
  }
}
