package org.freshet.statistics.copula;

/** A copula with a density, and so with a likelihood. */
public interface ContinuousCopula extends Copula {
  /** Negative infinity where there is no mass. A point on an edge is taken just inside it. */
  double logDensity(double u, double v);

  /** The log density summed over pairs. */
  double logLikelihood(double[] u, double[] v);

  /** The same sum, quicker when many copulas are tried on one sample. */
  double logLikelihood(PairSample sample);
}
