package org.freshet.statistics.margin.fit;

import java.util.Optional;
import org.apache.commons.numbers.gamma.LogGamma;
import org.freshet.statistics.numeric.Exponents;

/** Estimators of the generalised extreme-value distribution. */
final class GevFits {
  /** A summit beyond this shape is the lower bound clinging to a cluster of small values. */
  private static final double MAX_SHAPE = 3;

  private static final double LN_2 = Math.log(2);
  private static final double LN_3 = Math.log(3);

  private GevFits() {}

  /** Solves τ₃ = 2 (3^shape - 1) / (2^shape - 1) - 3. */
  static double[] lMoments(Sample sample) {
    double shape =
        Roots.match(
            xi -> 2 * Exponents.exp(xi, LN_3) / Exponents.exp(xi, LN_2) - 3,
            sample.lSkewness(),
            -25,
            1);
    double logGamma = LogGamma.value(1 - shape);
    double scale = sample.lScale() / (Exponents.exp(shape, LN_2) * Math.exp(logGamma));
    double reducedMean = Math.abs(shape) < 1e-8 ? GumbelFits.EULER : Math.expm1(logGamma) / shape;
    return new double[] {sample.mean() - scale * reducedMean, scale, shape};
  }

  static Optional<double[]> likelihood(Sample sample) {
    double mean = sample.mean();
    double[] work = new double[sample.size()];
    return BoundProfile.summit(
            theta -> given(sample, theta, work).meanLogLikelihood(),
            sample.min() - mean,
            sample.max() - mean)
        .map(theta -> given(sample, theta, work))
        .filter(best -> best.shape() < MAX_SHAPE)
        .map(best -> new double[] {best.location(), best.scale(), best.shape()});
  }

  private record Conditional(
      double location, double scale, double shape, double meanLogLikelihood) {}

  /** The fit with the bound at mean - 1/θ, which makes y = ln(1 + θ (x - mean)) / θ Gumbel. */
  private static Conditional given(Sample sample, double theta, double[] y) {
    double mean = 0;
    for (int i = 0; i < y.length; i++) {
      y[i] = Exponents.log(theta, sample.at(i) - sample.mean());
      mean += y[i] / y.length;
    }
    double[] gumbel = GumbelFits.likelihood(y);
    return new Conditional(
        sample.mean() + Exponents.exp(theta, gumbel[0]),
        gumbel[1] * Math.exp(theta * gumbel[0]),
        theta * gumbel[1],
        -Math.log(gumbel[1]) - (mean - gumbel[0]) / gumbel[1] - 1 - theta * mean);
  }
}
