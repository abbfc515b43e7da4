package org.freshet.statistics.margin;

/** F(x) = exp(-exp(-(x - location) / scale)): the GEV of shape 0. */
record Gumbel(Gev gev) implements Margin {
  Gumbel(double location, double scale) {
    this(new Gev(location, scale, 0));
  }

  @Override
  public MarginFamily family() {
    return MarginFamily.GUMBEL;
  }

  @Override
  public double[] parameters() {
    return new double[] {gev.location(), gev.scale()};
  }

  @Override
  public double logDensity(double x) {
    return gev.logDensity(x);
  }

  @Override
  public double cdf(double x) {
    return gev.cdf(x);
  }

  @Override
  public double survival(double x) {
    return gev.survival(x);
  }

  @Override
  public double quantile(double p) {
    return gev.quantile(p);
  }

  @Override
  public double inverseSurvival(double q) {
    return gev.inverseSurvival(q);
  }

  @Override
  public double evaluate(double[] x, double[] cdfOut) {
    return gev.evaluate(x, cdfOut);
  }
}
