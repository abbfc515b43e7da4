package org.freshet.statistics.margin;

import org.freshet.statistics.numeric.Elementary;

/** F(x) = 1 / (1 + (x / scale)^-shape), for x > 0. */
record LogLogistic(double scale, double shape) implements Margin {
  @Override
  public MarginFamily family() {
    return MarginFamily.LOG_LOGISTIC;
  }

  @Override
  public double[] parameters() {
    return new double[] {scale, shape};
  }

  @Override
  public double logDensity(double x) {
    if (x <= 0) {
      return Double.NEGATIVE_INFINITY;
    }
    double distance = Math.abs(logOdds(x));
    double sum = 1 + Elementary.exp(-distance);
    return -distance - Elementary.log(x * sum * sum / shape);
  }

  @Override
  public double cdf(double x) {
    return 1 / (1 + Elementary.exp(-logOdds(x)));
  }

  @Override
  public double survival(double x) {
    return 1 / (1 + Elementary.exp(logOdds(x)));
  }

  @Override
  public double quantile(double p) {
    return scale * Math.pow(p / (1 - p), 1 / shape);
  }

  @Override
  public double inverseSurvival(double q) {
    return scale * Math.pow((1 - q) / q, 1 / shape);
  }

  @Override
  public double evaluate(double[] x, double[] cdfOut) {
    double total = 0;
    for (int i = 0; i < x.length; i++) {
      if (x[i] <= 0) {
        return Double.NEGATIVE_INFINITY;
      }
      double logOdds = logOdds(x[i]);
      double odds = Elementary.exp(-Math.abs(logOdds));
      double sum = 1 + odds;
      total -= Math.abs(logOdds) + Elementary.log(x[i] * sum * sum / shape);
      cdfOut[i] = (logOdds > 0 ? 1 : odds) / sum;
    }
    return total;
  }

  private double logOdds(double x) {
    return shape * Elementary.log(Math.max(x, 0) / scale);
  }
}
