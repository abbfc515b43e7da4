package org.freshet.statistics.mcmc.diagnostics;

import java.util.Arrays;

/** Geweke's (1992) test that a chain's first tenth and last half have the same mean. */
final class Geweke {
  /** Stands for the score of two different means without any spread. */
  private static final double WORST_Z = 100;

  private Geweke() {}

  static double z(double[] chain) {
    int last = chain.length - 1;
    Series early = new Series(Arrays.copyOfRange(chain, 0, (int) Math.ceil(0.1 * last) + 1));
    Series late = new Series(Arrays.copyOfRange(chain, last / 2, chain.length));
    double z =
        (early.mean() - late.mean()) / Math.sqrt(varianceOfMean(early) + varianceOfMean(late));
    return Double.isNaN(z) ? 0 : Math.max(-WORST_Z, Math.min(WORST_Z, z));
  }

  /**
   * From the spectral density at zero of the autoregression with the least AIC, fitted by the
   * Levinson-Durbin recursion.
   */
  private static double varianceOfMean(Series series) {
    int n = series.length();
    int maxOrder = Math.min(n - 2, (int) (10 * Math.log10(n)));
    double[] covariances = new double[maxOrder + 1];
    Arrays.setAll(covariances, series::autocovariance);
    double[] coefficients = new double[maxOrder + 1];
    double residual = covariances[0];
    double leastAic = n * Math.log(residual);
    double spectrum = residual * n / (n - 1);
    for (int order = 1; order <= maxOrder && residual > 0; order++) {
      double unexplained = covariances[order];
      for (int j = 1; j < order; j++) {
        unexplained -= coefficients[j] * covariances[order - j];
      }
      double partial = unexplained / residual;
      double[] previous = coefficients.clone();
      double sum = partial;
      for (int j = 1; j < order; j++) {
        coefficients[j] -= partial * previous[order - j];
        sum += coefficients[j];
      }
      coefficients[order] = partial;
      residual *= 1 - partial * partial;
      double aic = n * Math.log(residual) + 2 * order;
      if (aic < leastAic) {
        leastAic = aic;
        spectrum = residual * n / (n - order - 1) / ((1 - sum) * (1 - sum));
      }
    }
    return spectrum / n;
  }
}
