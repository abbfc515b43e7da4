package org.freshet.statistics.joint.bayes;

import java.util.List;
import org.freshet.statistics.mcmc.Bounds;

/**
 * Coordinates for a family with a moving endpoint, in which every point keeps all the data inside
 * the support. In the usual parameters the posterior ends at a curved wall, which stalls samplers.
 *
 * <p>These families have the support 1 + k (x - m) / s > 0, which t(x) = ln(1 + k (x - m) / s) / k
 * stretches over the whole line. The coordinates are t at the sample's mean, the log of the span
 * t(greatest) - t(least), and the probit of k.
 */
final class AnchoredChart implements Chart {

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
  private final Bounds bend;

  AnchoredChart(Form form, Summary sample, Unknown shape) {
    this.form = form;
    this.sample = sample;
    this.shape = shape;
    this.bend =
        switch (form) {
          case GEV -> shape.bounds();
          case PEARSON -> new Bounds(shape.lower() / 2, shape.upper() / 2);
          case WEIBULL -> new Bounds(1 / shape.upper(), 1 / shape.lower());
        };
  }

  /**
   * The derivative of x by t at the low end of a range, when t grows by {@code span} over it: k
   * range / (exp(k span) - 1).
   */
  static double lowScale(double range, double span, double k) {
    return k == 0 ? range / span : k * range / Math.expm1(k * span);
  }

  /** The log of the size of the derivative of {@link #lowScale} by the log of the span. */
  static double logScaleSlope(double lowScale, double range, double span, double k) {
    return Math.log(span * lowScale * lowScale / range) + k * span;
  }

  @Override
  public List<Unknown> unknowns() {
    return List.of(Unknown.location(sample.mean(), sample.sd()), Unknown.size(sample.sd()), shape);
  }

  @Override
  public double[] guess() {
    double logSize = Math.log(sample.size());
    return form == Form.GEV
        ? new double[] {0.6, Math.log(logSize + 2), bend.coordinate(0.1)}
        : new double[] {0, Math.log(0.6 * logSize + 2.5), bend.coordinate(0.4)};
  }

  @Override
  public double place(double[] coordinates, double[] parameters) {
    double centre = coordinates[0];
    double span = Math.exp(coordinates[1]);
    double k = bend.value(coordinates[2]);
    double low = lowScale(sample.range(), span, k);
    double centreScale = low + k * (sample.mean() - sample.least().value());
    double s = centreScale * Math.exp(-k * centre);
    double m = sample.mean() - s * (k == 0 ? centre : Math.expm1(k * centre) / k);
    double logJacobian =
        Math.log(s) + logScaleSlope(low, sample.range(), span, k) + Bounds.logSlope(coordinates[2]);
    if (form == Form.WEIBULL) {
      parameters[0] = m - s / k;
      parameters[1] = s / k;
      parameters[2] = 1 / k;
      return logJacobian - 3 * Math.log(k);
    }
    parameters[0] = m;
    parameters[1] = s;
    parameters[2] = form == Form.PEARSON ? 2 * k : k;
    return logJacobian;
  }
}
