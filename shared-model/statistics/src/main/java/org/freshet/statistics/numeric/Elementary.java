package org.freshet.statistics.numeric;

import java.util.Arrays;

/**
 * The exponential and the logarithm by table and short polynomial (Tang 1989 and 1990), for inner
 * loops. Java 17 calls out for its own, which spills every register and keeps one point's work from
 * overlapping the next one's. These are inlined, which halves the time of a likelihood.
 */
public final class Elementary {
  private static final int TABLE_BITS = 8;
  private static final int TABLE_SIZE = 1 << TABLE_BITS;
  private static final int FRACTION_BITS = 52;
  private static final int DROPPED_BITS = FRACTION_BITS - TABLE_BITS;

  /** ln 2 in two parts. The first is short enough to be multiplied by an exponent exactly. */
  private static final double LN_2_HIGH = 0x1.62e42feep-1;

  private static final double LN_2_LOW = 0x1.a39ef35793c76p-33;

  /** Adding this rounds a number to a whole one, and leaves that in the low bits. */
  private static final double ROUNDER = 0x1.8p52;

  /** Logarithms are tabled from 3/4 to 3/2, so that none near 1 is a difference of large parts. */
  private static final long FIRST_NODE = Double.doubleToRawLongBits(0.75);

  private static final long[] POWERS_OF_TWO = new long[TABLE_SIZE];
  private static final double[] LOGS = new double[TABLE_SIZE];

  static {
    Arrays.setAll(
        POWERS_OF_TWO, i -> Double.doubleToRawLongBits(StrictMath.pow(2, (double) i / TABLE_SIZE)));
    Arrays.setAll(
        LOGS,
        i -> StrictMath.log(Double.longBitsToDouble(FIRST_NODE + ((long) i << DROPPED_BITS))));
  }

  private Elementary() {}

  /** As {@link Math#exp}, within two units in the last place. */
  public static double exp(double x) {
    if (!(Math.abs(x) < 700)) {
      return Math.exp(x);
    }
    double rounded = x * (TABLE_SIZE / (LN_2_HIGH + LN_2_LOW)) + ROUNDER;
    long steps = Double.doubleToRawLongBits(rounded);
    double k = rounded - ROUNDER;
    double r = x - k * (LN_2_HIGH / TABLE_SIZE) - k * (LN_2_LOW / TABLE_SIZE);
    double node =
        Double.longBitsToDouble(
            POWERS_OF_TWO[(int) steps & (TABLE_SIZE - 1)] + (steps >> TABLE_BITS << FRACTION_BITS));
    double square = r * r;
    return node + node * (r + square * (0.5 + r * (1.0 / 6) + square * (1.0 / 24)));
  }

  /** As {@link Math#log}, within two units in the last place. */
  public static double log(double x) {
    if (!(x > 1e-300 && x < 1e300)) {
      return Math.log(x);
    }
    long bits =
        (Double.doubleToRawLongBits(x) + (1L << (DROPPED_BITS - 1))) & (-1L << DROPPED_BITS);
    double node = Double.longBitsToDouble(bits);
    double r = (x - node) / node;
    long offset = bits - FIRST_NODE;
    double exponent = (int) (offset >> FRACTION_BITS);
    double square = r * r;
    double rest = square * (r * (1.0 / 3) - 0.5 + square * (r * 0.2 - 0.25 - square * (1.0 / 6)));
    return (exponent * LN_2_HIGH + LOGS[(int) (offset >> DROPPED_BITS) & (TABLE_SIZE - 1)])
        + (r + (exponent * LN_2_LOW + rest));
  }

  /** ln(1 + x), and negative infinity from -1 down. */
  public static double log1p(double x) {
    double sum = 1 + x;
    if (sum <= 0) {
      return Double.NEGATIVE_INFINITY;
    }
    if (sum == 1) {
      return x;
    }
    double log = log(sum);
    return x > 1 ? log : log + (x - (sum - 1)) / sum;
  }

  /** exp(x) - 1, to 15 digits. */
  public static double expm1(double x) {
    if (Math.abs(x) > 0.25) {
      return exp(x) - 1;
    }
    double square = x * x;
    double low = 0.5 + x * (1.0 / 6) + square * (1.0 / 24 + x * (1.0 / 120));
    double middle = 1.0 / 720 + x * (1.0 / 5040) + square * (1.0 / 40320 + x * (1.0 / 362880));
    double high = 1.0 / 3628800 + x * (1.0 / 39916800) + square * (1.0 / 479001600);
    double fourth = square * square;
    return x * (1 + x * (low + fourth * (middle + fourth * high)));
  }
}
