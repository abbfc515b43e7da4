package org.freshet.statistics.margin;

/** F(x) = 1 / (1 + exp(-(x - location) / scale)). */
record Logistic(double location, double scale) implements Margin {
  @Override
  public MarginFamily family() {
    return MarginFamily.LOGISTIC;
  }

  @Override
  public double[] parameters() {
    return new double[] {location, scale};
  }

  @Override
  public double logDensity(double x) {
    double distance = Math.abs(x - location) / scale;
    double sum = 1 + Math.exp(-distance);
    return -distance - Math.log(scale * sum * sum);
  }

  @Override
  public double cdf(double x) {
    return 1 / (1 + Math.exp((location - x) / scale));
  }

  @Override
  public double survival(double x) {
    return 1 / (1 + Math.exp((x - location) / scale));
  }

  @Override
  public double quantile(double p) {
    return location + scale * Math.log(p / (1 - p));
  }

  @Override
  public double inverseSurvival(double q) {
    return location - scale * Math.log(q / (1 - q));
  }
}
