package org.freshet.statistics.copula.fit;

import org.apache.commons.rng.UniformRandomProvider;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.copula.Copula;

/**
 * The test of fit of Genest, Rémillard and Beaudoin (2009): the distance Sₙ between a fitted copula
 * and the empirical one, against its values in samples drawn from the fit and fitted again. Each
 * sample is given the ties of the data (Kojadinovic 2017); without that, ties reject true models.
 */
public record CramerVonMises(double statistic, double pValue) {
  /** A p-value at or below this rejects a copula. */
  public static final double LEVEL = 0.05;

  /** Sₙ of a copula for pairs in any units. */
  public static double statistic(Copula copula, double[] x, double[] y) {
    return new RankedPairs(x, y).cramerVonMises(copula);
  }

  static CramerVonMises test(
      Estimator estimator, Copula fitted, RankedPairs pairs, int bootstraps, long seed) {
    double observed = pairs.cramerVonMises(fitted);
    UniformRandomProvider random = Seeds.generator(seed);
    int asFar = 0;
    for (int i = 0; i < bootstraps; i++) {
      RankedPairs sample = pairs.simulated(fitted, random);
      // Few or much-tied pairs repeat the observed table, whose distance differs only by rounding.
      asFar +=
          sample.cramerVonMises(estimator.reestimate(fitted, sample)) >= observed * (1 - 1e-4)
              ? 1
              : 0;
    }
    return new CramerVonMises(observed, (asFar + 1.0) / (bootstraps + 1));
  }

  public boolean rejects() {
    return pValue <= LEVEL;
  }
}
