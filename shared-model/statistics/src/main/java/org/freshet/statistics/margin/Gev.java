package org.freshet.statistics.margin;

import org.freshet.statistics.numeric.Exponents;

/** F(x) = exp(-exp(-y)), with y = ln(1 + shape (x - location) / scale) / shape. */
record Gev(double location, double scale, double shape) implements Margin {
  @Override
  public MarginFamily family() {
    return MarginFamily.GEV;
  }

  @Override
  public double[] parameters() {
    return new double[] {location, scale, shape};
  }

  @Override
  public double logDensity(double x) {
    double y = reduced(x);
    return Double.isInfinite(y)
        ? Double.NEGATIVE_INFINITY
        : -(1 + shape) * y - Math.exp(-y) - Math.log(scale);
  }

  @Override
  public double cdf(double x) {
    return Math.exp(-Math.exp(-reduced(x)));
  }

  @Override
  public double survival(double x) {
    return Exponents.oneMinusExp(Math.exp(-reduced(x)));
  }

  @Override
  public double quantile(double p) {
    return location + scale * Exponents.exp(shape, -Math.log(-Math.log(p)));
  }

  @Override
  public double inverseSurvival(double q) {
    return location + scale * Exponents.exp(shape, -Math.log(-Math.log1p(-q)));
  }

  @Override
  public double evaluate(double[] x, double[] cdfOut) {
    double sum = -x.length * Math.log(scale);
    for (int i = 0; i < x.length; i++) {
      double y = reduced(x[i]);
      if (Double.isInfinite(y)) {
        return Double.NEGATIVE_INFINITY;
      }
      double t = Math.exp(-y);
      sum -= (1 + shape) * y + t;
      cdfOut[i] = Math.exp(-t);
    }
    return sum;
  }

  private double reduced(double x) {
    return Exponents.log(shape, (x - location) / scale);
  }
}
