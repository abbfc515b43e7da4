package org.freshet.statistics.margin;

import org.freshet.statistics.numeric.Elementary;
import org.freshet.statistics.numeric.StandardNormal;

/** F(x) = Φ((x - mean) / sd). */
record Normal(double mean, double sd) implements Margin {
  @Override
  public MarginFamily family() {
    return MarginFamily.NORMAL;
  }

  @Override
  public double[] parameters() {
    return new double[] {mean, sd};
  }

  @Override
  public double logDensity(double x) {
    return StandardNormal.logDensity((x - mean) / sd) - Elementary.log(sd);
  }

  @Override
  public double cdf(double x) {
    return StandardNormal.cdf((x - mean) / sd);
  }

  @Override
  public double survival(double x) {
    return StandardNormal.cdf((mean - x) / sd);
  }

  @Override
  public double quantile(double p) {
    return mean + sd * StandardNormal.quantile(p);
  }

  @Override
  public double inverseSurvival(double q) {
    return mean - sd * StandardNormal.quantile(q);
  }
}
