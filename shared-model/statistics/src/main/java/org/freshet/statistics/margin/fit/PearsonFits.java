package org.freshet.statistics.margin.fit;

import java.util.Optional;
import org.freshet.statistics.margin.MarginFamily;

/** Estimators of the Pearson type III distribution. */
final class PearsonFits {
  /** A skew this small changes no quantile, and is taken for 0. */
  private static final double NEGLIGIBLE = 1e-8;

  private PearsonFits() {}

  /** The shape is the rational approximation of Hosking and Wallis (1997), good to 5e-5. */
  static double[] lMoments(Sample sample) {
    double tau = sample.lSkewness();
    if (Math.abs(tau) < NEGLIGIBLE) {
      return new double[] {sample.mean(), sample.lScale() * Math.sqrt(Math.PI), 0};
    }
    double shape;
    if (Math.abs(tau) < 1.0 / 3) {
      double z = 3 * Math.PI * tau * tau;
      shape = (1 + 0.2906 * z) / (z * (1 + z * (0.1882 + z * 0.0442)));
    } else {
      double z = 1 - Math.abs(tau);
      shape =
          z
              * (0.36067 + z * (-0.59567 + z * 0.25361))
              / (1 + z * (-2.78861 + z * (2.56096 - z * 0.77045)));
    }
    double root = Math.sqrt(shape);
    double sd = sample.lScale() / (root * GammaFits.lVariation(shape));
    return new double[] {sample.mean(), sd, Math.copySign(2 / root, tau)};
  }

  /** Wherever the bound is, the mean's estimate is the sample's mean. */
  static Optional<double[]> likelihood(Sample sample) {
    Sample centred = sample.map(x -> x - sample.mean());
    return BoundProfile.summit(
            theta -> given(centred, theta).meanLogLikelihood(), centred.min(), centred.max())
        .map(theta -> given(centred, theta))
        .map(best -> new double[] {sample.mean(), best.sd(), best.skew()});
  }

  private record Conditional(double sd, double skew, double meanLogLikelihood) {}

  /** The fit with the bound at -1/θ, which makes 1 + θ z a gamma variate of mean 1. */
  private static Conditional given(Sample centred, double theta) {
    if (Math.abs(theta) * centred.lScale() < NEGLIGIBLE) {
      double sd = centred.sd();
      return new Conditional(sd, 0, MarginFamily.NORMAL.of(0, sd).logDensity(sd));
    }
    double s = centred.meanOf(z -> GammaFits.logShortfall(theta * z, 1 + theta * z));
    double shape = GammaFits.shape(s);
    double sd = 1 / (Math.abs(theta) * Math.sqrt(shape));
    double skew = Math.copySign(2 / Math.sqrt(shape), theta);
    double atMean = MarginFamily.PEARSON3.of(0, sd, skew).logDensity(0);
    return new Conditional(sd, skew, atMean + (1 - shape) * s);
  }
}
