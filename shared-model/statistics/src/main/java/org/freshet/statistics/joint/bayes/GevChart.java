package org.freshet.statistics.joint.bayes;

import java.util.List;

/**
 * A GEV given by its reduced variates t at three values: the sample's least, its mean and its
 * greatest. A strong copula ties these to the other variable's, along ridges that are straight in
 * them but bent in an {@link AnchoredChart}.
 *
 * <p>The coordinates are t(mean), ln a and ln b, with a = t(mean) - t(least) and b = t(greatest) -
 * t(mean). With h(y) = ln((exp(y) - 1) / y), the shape k and the local scale s at the mean solve
 * greatest - mean = s b exp(h(k b)) and mean - least = s a exp(h(-k a)).
 */
final class GevChart implements Chart {
  private static final int MAX_ITERATIONS = 30;
  private static final double TOLERANCE = 1e-11;
  private static final double SMALL = 1e-4;

  private final Summary sample;
  private final Chart anchored;
  private final double above;
  private final double below;

  GevChart(Summary sample) {
    this.sample = sample;
    this.anchored = new AnchoredChart(AnchoredChart.Form.GEV, sample, Unknown.TAIL_SHAPE);
    this.above = sample.greatest().value() - sample.mean();
    this.below = sample.mean() - sample.least().value();
  }

  @Override
  public List<Unknown> unknowns() {
    return anchored.unknowns();
  }

  @Override
  public double[] guess() {
    double[] guess = anchored.guess();
    double[] gev = new double[3];
    anchored.place(guess, gev);
    double k = gev[2];
    double s = gev[1] + k * (sample.mean() - gev[0]);
    return new double[] {
      guess[0], Math.log(-Math.log1p(-k * below / s) / k), Math.log(Math.log1p(k * above / s) / k)
    };
  }

  @Override
  public double place(double[] coordinates, double[] parameters) {
    double centre = coordinates[0];
    double a = Math.exp(coordinates[1]);
    double b = Math.exp(coordinates[2]);
    double k = shape(a, b);
    double s = above / b * Math.exp(-h(k * b));
    double scale = s * Math.exp(-k * centre);
    parameters[0] = sample.mean() - scale * centre * Math.exp(h(k * centre));
    parameters[1] = scale;
    parameters[2] = k;
    double upper = b * slope(k * b);
    double lower = a * slope(-k * a);
    return Math.log(scale * s * (1 + k * upper) * (1 - k * lower) / (upper + lower));
  }

  /** By Newton's method; NaN, which no chain accepts, if that fails far from any mass. */
  private double shape(double a, double b) {
    double aim = Math.log(above * a / (below * b));
    double k = 0;
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      double step = (aim - h(k * b) + h(-k * a)) / (b * slope(k * b) + a * slope(-k * a));
      k += step;
      if (step * step < TOLERANCE) {
        return k;
      }
    }
    return Double.NaN;
  }

  private static double h(double y) {
    return Math.abs(y) < SMALL ? y / 2 + y * y / 24 : Math.log((Math.exp(y) - 1) / y);
  }

  /** The derivative of h. */
  private static double slope(double y) {
    return Math.abs(y) < SMALL ? 0.5 + y / 12 : 1 / (1 - Math.exp(-y)) - 1 / y;
  }
}
