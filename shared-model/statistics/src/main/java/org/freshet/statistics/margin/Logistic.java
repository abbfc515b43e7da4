package org.freshet.statistics.margin;

import org.freshet.statistics.numeric.Elementary;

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
    double sum = 1 + Elementary.exp(-distance);
    return -distance - Elementary.log(scale * sum * sum);
  }

  @Override
  public double cdf(double x) {
    return 1 / (1 + Elementary.exp((location - x) / scale));
  }

  @Override
  public double survival(double x) {
    return 1 / (1 + Elementary.exp((x - location) / scale));
  }

  @Override
  public double quantile(double p) {
    return location + scale * Elementary.log(p / (1 - p));
  }

  @Override
  public double inverseSurvival(double q) {
    return location - scale * Elementary.log(q / (1 - q));
  }
}
