package org.freshet.statistics.joint.bayes;

import java.util.List;

/**
 * Coordinates for a family with a moving endpoint, in which every point keeps all the data inside
 * the support. In the usual parameters the posterior ends at a curved wall, which stalls samplers.
 *
 * <p>These families have the support 1 + k (x - m) / s > 0, which t(x) = ln(1 + k (x - m) / s) / k
 * stretches over the whole line. The coordinates are t(mean), ln a and ln b, with a = t(mean) -
 * t(least) and b = t(greatest) - t(mean) for the sample. A strong copula ties t to the other
 * variable's at each event, along ridges that are then nearly straight.
 *
 * <p>With h(y) = ln((exp(y) - 1) / y), the bend k and the local scale c at the mean solve greatest
 * - mean = c b exp(h(k b)) and mean - least = c a exp(h(-k a)).
 */
final class AnchoredChart implements Chart {
  private static final int MAX_ITERATIONS = 30;
  private static final double TOLERANCE = 1e-11;
  private static final double SMALL = 1e-4;

  /** How a family's parameters follow from m, s and k. */
  enum Form {
    /** Location m, scale s, shape k. */
    GEV,
    /** Mean m, standard deviation s, skew 2k. */
    PEARSON,
    /** Location m - s/k, scale s/k, shape 1/k. */
    WEIBULL
  }

  private final Form form;
  private final Summary sample;
  private final Unknown shape;
  private final double above;
  private final double below;

  AnchoredChart(Form form, Summary sample, Unknown shape) {
    this.form = form;
    this.sample = sample;
    this.shape = shape;
    this.above = sample.greatest().value() - sample.mean();
    this.below = sample.mean() - sample.least().value();
  }

  /** The c for which t, with the bend k, grows by {@code span} over a range above its start. */
  static double localScale(double range, double span, double k) {
    return range / span * Math.exp(-h(k * span));
  }

  /** The derivative of -ln c by the log of the span. */
  static double elasticity(double span, double k) {
    return 1 + k * span * slope(k * span);
  }

  @Override
  public List<Unknown> unknowns() {
    return List.of(Unknown.location(sample.mean(), sample.sd()), Unknown.size(sample.sd()), shape);
  }

  @Override
  public double[] guess() {
    double logSize = Math.log(sample.size());
    double k = form == Form.GEV ? 0.1 : 0.4;
    double span = form == Form.GEV ? logSize + 2 : 0.6 * logSize + 2.5;
    double a = Math.log1p(k * below / localScale(below + above, span, k)) / k;
    return new double[] {form == Form.GEV ? 0.6 : 0, Math.log(a), Math.log(span - a)};
  }

  @Override
  public double place(double[] coordinates, double[] parameters) {
    double centre = coordinates[0];
    double a = Math.exp(coordinates[1]);
    double b = Math.exp(coordinates[2]);
    double k = bend(a, b);
    double c = localScale(above, b, k);
    double s = c * Math.exp(-k * centre);
    double m = sample.mean() - s * centre * Math.exp(h(k * centre));
    double jacobian =
        s * c * elasticity(b, k) * elasticity(a, -k) / (b * slope(k * b) + a * slope(-k * a));
    if (form == Form.WEIBULL) {
      parameters[0] = m - s / k;
      parameters[1] = s / k;
      parameters[2] = 1 / k;
      return Math.log(jacobian / Math.abs(k * k * k));
    }
    parameters[0] = m;
    parameters[1] = s;
    parameters[2] = form == Form.PEARSON ? 2 * k : k;
    return Math.log(jacobian);
  }

  /** By Newton's method; NaN, which no chain accepts, if that fails far from any mass. */
  private double bend(double a, double b) {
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
