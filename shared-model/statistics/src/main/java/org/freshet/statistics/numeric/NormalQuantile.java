package org.freshet.statistics.numeric;

import org.apache.commons.numbers.gamma.InverseErfc;

/**
 * The standard normal quantile as a Taylor polynomial about the nearest of 32 nodes in each halving
 * of the tail. Commons supplies the nodes and the far tails, and takes three times as long.
 */
final class NormalQuantile {
  private static final double LEAST_TABLED = 0x1p-16;
  private static final int DROPPED_BITS = 52 - 5;
  private static final long FIRST_NODE = node(LEAST_TABLED);
  private static final int TERMS = 9;
  private static final double[] TAYLOR = taylorCoefficients();

  private NormalQuantile() {}

  static double of(double p) {
    double tail = Math.min(p, 1 - p);
    if (!(tail >= LEAST_TABLED)) {
      return byLibrary(p);
    }
    long node = node(tail);
    double d = tail - Double.longBitsToDouble(node << DROPPED_BITS);
    double square = d * d;
    int at = TERMS * (int) (node - FIRST_NODE);
    double low =
        TAYLOR[at + 1] + d * TAYLOR[at + 2] + square * (TAYLOR[at + 3] + d * TAYLOR[at + 4]);
    double high =
        TAYLOR[at + 5] + d * TAYLOR[at + 6] + square * (TAYLOR[at + 7] + d * TAYLOR[at + 8]);
    return Math.copySign(TAYLOR[at] + d * (low + square * square * high), p - 0.5);
  }

  private static long node(double tail) {
    return (Double.doubleToRawLongBits(tail) + (1L << (DROPPED_BITS - 1))) >> DROPPED_BITS;
  }

  private static double byLibrary(double p) {
    return -Math.sqrt(2) * InverseErfc.value(2 * p);
  }

  /** The quantile z has the slope w = 1 / φ(z), so w' = z w², which is solved term by term. */
  private static double[] taylorCoefficients() {
    int nodes = (int) (node(0.5) - FIRST_NODE) + 1;
    double[] table = new double[TERMS * nodes];
    double[] slope = new double[TERMS];
    double[] squared = new double[TERMS];
    for (int node = 0; node < nodes; node++) {
      int at = TERMS * node;
      table[at] = byLibrary(Double.longBitsToDouble((FIRST_NODE + node) << DROPPED_BITS));
      slope[0] = Math.sqrt(2 * Math.PI) * Math.exp(table[at] * table[at] / 2);
      for (int n = 0; n < TERMS - 1; n++) {
        table[at + n + 1] = slope[n] / (n + 1);
        squared[n] = productTerm(slope, 0, slope, n);
        slope[n + 1] = productTerm(table, at, squared, n) / (n + 1);
      }
    }
    return table;
  }

  /** The n-th term of the product of two series, of which the first starts at {@code from}. */
  private static double productTerm(double[] first, int from, double[] second, int n) {
    double sum = 0;
    for (int k = 0; k <= n; k++) {
      sum += first[from + k] * second[n - k];
    }
    return sum;
  }
}
