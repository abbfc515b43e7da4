package org.freshet.statistics.mcmc;

/** A finite range, stretched over the whole line by the logit so that no move leaves it. */
public record Bounds(double lower, double upper) {
  /** A value on a bound has no coordinate, so it is moved this share of the range inside. */
  private static final double INSET = 1e-4;

  public Bounds {
    if (!(lower < upper && Double.isFinite(upper - lower))) {
      throw new IllegalArgumentException("no finite range: " + lower + " to " + upper);
    }
  }

  public double value(double coordinate) {
    return Math.min(upper, lower + (upper - lower) / (1 + Math.exp(-coordinate)));
  }

  public double coordinate(double value) {
    double share = Math.max(INSET, Math.min(1 - INSET, (value - lower) / (upper - lower)));
    return Math.log(share / (1 - share));
  }

  /** The log of the derivative of {@link #value}, less the constant log of the width. */
  public static double logSlope(double coordinate) {
    double size = Math.abs(coordinate);
    return -size - 2 * Math.log(1 + Math.exp(-size));
  }
}
