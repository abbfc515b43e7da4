package org.freshet.statistics.margin;

import org.freshet.statistics.numeric.Elementary;

/** F(x) = P(shape, x / scale) for x > 0, where P is the regularised incomplete gamma function. */
record Gamma(double shape, double scale, StandardGamma standard) implements Margin {
  Gamma(double shape, double scale) {
    this(shape, scale, new StandardGamma(2 / Math.sqrt(shape)));
  }

  @Override
  public MarginFamily family() {
    return MarginFamily.GAMMA;
  }

  @Override
  public double[] parameters() {
    return new double[] {shape, scale};
  }

  @Override
  public double logDensity(double x) {
    return standard.logDensity(score(x), x / mean()) - Elementary.log(sd());
  }

  @Override
  public double cdf(double x) {
    return standard.tail(score(x), x / mean(), false);
  }

  @Override
  public double survival(double x) {
    return standard.tail(score(x), x / mean(), true);
  }

  @Override
  public double quantile(double p) {
    return mean() * standard.ratioAt(p, false);
  }

  @Override
  public double inverseSurvival(double q) {
    return mean() * standard.ratioAt(q, true);
  }

  @Override
  public double evaluate(double[] x, double[] cdfOut) {
    double mean = mean();
    double sd = sd();
    double[] z = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      z[i] = (x[i] - mean) / sd;
      cdfOut[i] = x[i] / mean;
    }
    return standard.evaluate(z, cdfOut) - x.length * Elementary.log(sd);
  }

  private double score(double x) {
    return (x - mean()) / sd();
  }

  private double mean() {
    return shape * scale;
  }

  private double sd() {
    return Math.sqrt(shape) * scale;
  }
}
