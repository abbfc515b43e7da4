package org.freshet.statistics.margin.fit;

import org.apache.commons.numbers.gamma.InverseErf;

/** Estimators of the normal and lognormal distributions. */
final class NormalFits {
  private NormalFits() {}

  static double[] lMoments(Sample sample) {
    return new double[] {sample.mean(), sample.lScale() * Math.sqrt(Math.PI)};
  }

  static double[] likelihood(Sample sample) {
    return new double[] {sample.mean(), sample.sd()};
  }

  /** From the L-moments of the values, not of their logarithms: λ₂ / λ₁ = erf(sdlog / 2). */
  static double[] lognormalLMoments(Sample sample) {
    double sdlog = 2 * InverseErf.value(sample.positive().lVariation());
    return new double[] {Math.log(sample.mean()) - sdlog * sdlog / 2, sdlog};
  }

  static double[] lognormalLikelihood(Sample sample) {
    return likelihood(sample.positive().map(Math::log));
  }
}
