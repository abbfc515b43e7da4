package org.freshet.statistics.margin.fit;

import org.freshet.statistics.margin.Margin;
import org.freshet.statistics.margin.MarginFamily;

/** Estimators of the inverse Gaussian distribution. */
final class InverseGaussianFits {
  private static final int NODES = 50;

  private InverseGaussianFits() {}

  static double[] lMoments(Sample sample) {
    double target = sample.positive().lVariation();
    // The normal limit, τ = 1 / √(π shape / mean), bounds the root from above.
    double limit = -Math.log(Math.PI * target * target);
    double logRatio = Roots.match(t -> lVariation(Math.exp(t)), target, limit - 16, limit + 1);
    return new double[] {sample.mean(), sample.mean() * Math.exp(logRatio)};
  }

  static double[] likelihood(Sample sample) {
    double mean = sample.positive().mean();
    return new double[] {mean, 1 / sample.meanOf(x -> (x / mean - 1) * (x / mean - 1) / x)};
  }

  /**
   * λ₂ = E[(X - 1) (2 F(X) - 1)] at mean 1, by the trapezoid rule in t = ln x. The density has the
   * factor exp(-2 shape sinh²(t / 2)), and the rule reaches to where that is exp(-40).
   */
  private static double lVariation(double shape) {
    Margin margin = MarginFamily.INVERSE_GAUSSIAN.of(1, shape);
    double sinh = Math.sqrt(20 / shape);
    double step = 2 * Math.log(sinh + Math.hypot(sinh, 1)) / NODES;
    double sum = 0;
    for (int i = -NODES; i <= NODES; i++) {
      double x = Math.exp(i * step);
      sum += (x - 1) * (2 * margin.cdf(x) - 1) * x * Math.exp(margin.logDensity(x));
    }
    return sum * step;
  }
}
