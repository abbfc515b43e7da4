package org.freshet.statistics.mcmc;

/** A distribution that is easy to draw from, and stands in for the target. */
interface Proposal {
  double[] draw(Noise noise);

  /** The log density, less a constant. */
  double logDensity(double[] point);
}
