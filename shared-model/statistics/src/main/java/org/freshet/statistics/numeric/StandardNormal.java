package org.freshet.statistics.numeric;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;

/** The normal distribution of mean 0 and standard deviation 1, accurate in both tails. */
public final class StandardNormal {
  /** ln √(2π). */
  public static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

  private static final double ROOT_TWO = Math.sqrt(2);

  /** Up to this score the scaled tail is a Taylor polynomial about the nearest of many nodes. */
  private static final int TABLED = 8;

  private static final int NODES_PER_UNIT = 32;
  private static final int TERMS = 8;
  private static final double[] TAYLOR = taylorCoefficients();

  private StandardNormal() {}

  public static double logDensity(double z) {
    return -0.5 * z * z - LOG_ROOT_TWO_PI;
  }

  public static double cdf(double z) {
    double distance = Math.abs(z);
    if (!(distance < TABLED)) {
      return 0.5 * Erfc.value(-z / ROOT_TWO);
    }
    double tail = Elementary.exp(-0.5 * z * z) * scaledTail(distance);
    return z < 0 ? tail : 1 - tail;
  }

  /** exp(z² / 2) P(Z > z), for z ≥ 0. */
  public static double scaledTail(double z) {
    if (!(z < TABLED)) {
      return 0.5 * Erfcx.value(z / ROOT_TWO);
    }
    double node = Math.rint(z * NODES_PER_UNIT);
    double d = z - node / NODES_PER_UNIT;
    double square = d * d;
    int at = TERMS * (int) node;
    double low =
        TAYLOR[at + 1] + d * TAYLOR[at + 2] + square * (TAYLOR[at + 3] + d * TAYLOR[at + 4]);
    double high = TAYLOR[at + 5] + d * TAYLOR[at + 6] + square * TAYLOR[at + 7];
    return TAYLOR[at] + d * (low + square * square * high);
  }

  public static double quantile(double p) {
    return NormalQuantile.of(p);
  }

  /** The scaled tail m solves m' = z m - 1 / √(2π), which gives each coefficient from two. */
  private static double[] taylorCoefficients() {
    double[] table = new double[TERMS * (TABLED * NODES_PER_UNIT + 1)];
    for (int at = 0; at < table.length; at += TERMS) {
      double z = (double) at / (TERMS * NODES_PER_UNIT);
      table[at] = 0.5 * Erfcx.value(z / ROOT_TWO);
      table[at + 1] = z * table[at] - 1 / Math.sqrt(2 * Math.PI);
      for (int n = 2; n < TERMS; n++) {
        table[at + n] = (z * table[at + n - 1] + table[at + n - 2]) / n;
      }
    }
    return table;
  }
}
