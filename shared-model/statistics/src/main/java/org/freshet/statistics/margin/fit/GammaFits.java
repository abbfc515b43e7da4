package org.freshet.statistics.margin.fit;

import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.GammaRatio;
import org.apache.commons.numbers.gamma.Trigamma;

/** Estimators of the two-parameter gamma distribution. */
final class GammaFits {
  private static final int NEWTON_STEPS = 3;

  private GammaFits() {}

  static double[] lMoments(Sample sample) {
    double shape =
        Math.exp(
            Roots.match(t -> lVariation(Math.exp(t)), sample.positive().lVariation(), -20, 60));
    return new double[] {shape, sample.mean() / shape};
  }

  static double[] likelihood(Sample sample) {
    double mean = sample.positive().mean();
    double shape = shape(sample.meanOf(x -> logShortfall((x - mean) / mean, x / mean)));
    return new double[] {shape, mean / shape};
  }

  /** λ₂ / λ₁ = Γ(a + ½) / (√π Γ(a + 1)). */
  static double lVariation(double shape) {
    double ratio = shape > 1e8 ? 1 / Math.sqrt(shape + 0.25) : GammaRatio.delta(shape + 0.5, 0.5);
    return ratio / Math.sqrt(Math.PI);
  }

  /** d - ln(ratio) for ratio = 1 + d, by its series where the difference would cancel. */
  static double logShortfall(double d, double ratio) {
    return Math.abs(d) > 0.01
        ? ratio - 1 - Math.log(ratio)
        : d * d * (0.5 - d * (1.0 / 3 - d * (0.25 - d * (0.2 - d * (1.0 / 6 - d / 7)))));
  }

  /** Solves ln a - ψ(a) = s, the log of the mean less the mean of the logs (Minka 2002). */
  static double shape(double s) {
    if (s < 1e-3) {
      // The first two terms of the asymptotic series, where the difference would cancel.
      return (3 + Math.sqrt(9 + 12 * s)) / (12 * s);
    }
    double a = (3 - s + Math.sqrt((s - 3) * (s - 3) + 24 * s)) / (12 * s);
    for (int i = 0; i < NEWTON_STEPS; i++) {
      double miss = Math.log(a) - Digamma.value(a) - s;
      a = 1 / (1 / a + miss / (a - a * a * Trigamma.value(a)));
    }
    return a;
  }
}
