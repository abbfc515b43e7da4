package org.freshet.statistics.margin;

import org.freshet.statistics.numeric.Elementary;
import org.freshet.statistics.numeric.Exponents;

/** F(x) = 1 - exp(-rate x), for x ≥ 0. */
record Exponential(double rate) implements Margin {
  @Override
  public MarginFamily family() {
    return MarginFamily.EXPONENTIAL;
  }

  @Override
  public double[] parameters() {
    return new double[] {rate};
  }

  @Override
  public double logDensity(double x) {
    return x >= 0 ? Elementary.log(rate) - rate * x : Double.NEGATIVE_INFINITY;
  }

  @Override
  public double cdf(double x) {
    return Exponents.oneMinusExp(rate * Math.max(x, 0));
  }

  @Override
  public double survival(double x) {
    return Elementary.exp(-rate * Math.max(x, 0));
  }

  @Override
  public double quantile(double p) {
    return -Elementary.log1p(-p) / rate;
  }

  @Override
  public double inverseSurvival(double q) {
    return -Elementary.log(q) / rate;
  }
}
