package org.freshet.statistics.mcmc;

import org.freshet.statistics.numeric.StandardNormal;

/**
 * A finite range, stretched over the whole line by the probit so that no move leaves it. A density
 * that reaches a bound then has a normal tail, where the logit would give it a long one.
 */
public record Bounds(double lower, double upper) {
  /** A value on a bound has no coordinate, so it is moved this share of the range inside. */
  private static final double INSET = 1e-4;

  public Bounds {
    if (!(lower < upper && Double.isFinite(upper - lower))) {
      throw new IllegalArgumentException("no finite range: " + lower + " to " + upper);
    }
  }

  public double value(double coordinate) {
    return Math.min(upper, lower + (upper - lower) * StandardNormal.cdf(coordinate));
  }

  public double coordinate(double value) {
    return StandardNormal.quantile(
        Math.max(INSET, Math.min(1 - INSET, (value - lower) / (upper - lower))));
  }

  /** The log of the derivative of {@link #value}, less a constant. */
  public static double logSlope(double coordinate) {
    return -coordinate * coordinate / 2;
  }
}
