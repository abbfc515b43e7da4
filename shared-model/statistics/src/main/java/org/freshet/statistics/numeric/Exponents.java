package org.freshet.statistics.numeric;

/** Logarithms and exponentials that keep their digits near zero. */
public final class Exponents {
  private Exponents() {}

  /**
   * ln(1 + shape z) / shape, which is z at shape 0. It is infinite, with the sign of z, at and
   * beyond the point where 1 + shape z is 0.
   */
  public static double log(double shape, double z) {
    double w = 1 + shape * z;
    if (w == 1 || shape == 0) {
      return z;
    }
    if (w <= 0 || w == Double.POSITIVE_INFINITY) {
      return z * Double.POSITIVE_INFINITY;
    }
    // Dividing by w - 1 as it was rounded cancels the rounding of w (Goldberg 1991, theorem 4).
    return z * (Elementary.log(w) / (w - 1));
  }

  /** (exp(shape y) - 1) / shape, the inverse of {@link #log}. */
  public static double exp(double shape, double y) {
    return shape == 0 || Math.abs(shape * y) < 1e-17 ? y : Elementary.expm1(shape * y) / shape;
  }

  /** 1 - exp(-t), for t ≥ 0. */
  public static double oneMinusExp(double t) {
    return -Elementary.expm1(-t);
  }
}
