package org.freshet.statistics.margin;

import org.freshet.statistics.numeric.Elementary;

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
    return standard.logDensity(z, standard.ratio(z)) - Elementary.log(sd);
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
    double[] z = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      z[i] = (x[i] - mean) / sd;
      cdfOut[i] = standard.ratio(z[i]);
    }
    return standard.evaluate(z, cdfOut) - x.length * Elementary.log(sd);
  }
}
