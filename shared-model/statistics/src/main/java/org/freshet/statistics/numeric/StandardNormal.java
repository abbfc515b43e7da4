package org.freshet.statistics.numeric;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The normal distribution of mean 0 and standard deviation 1, accurate in both tails. */
public final class StandardNormal {
  /** ln √(2π). */
  public static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

  private static final double ROOT_TWO = Math.sqrt(2);

  private StandardNormal() {}

  public static double logDensity(double z) {
    return -0.5 * z * z - LOG_ROOT_TWO_PI;
  }

  public static double cdf(double z) {
    return 0.5 * Erfc.value(-z / ROOT_TWO);
  }

  public static double quantile(double p) {
    return -ROOT_TWO * InverseErfc.value(2 * p);
  }
}
