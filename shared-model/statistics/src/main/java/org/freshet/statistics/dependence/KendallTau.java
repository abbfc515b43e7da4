package org.freshet.statistics.dependence;

import java.util.Arrays;
import org.apache.commons.math3.stat.correlation.KendallsCorrelation;
import org.apache.commons.numbers.gamma.Erfc;
import org.freshet.statistics.BadInputException;

/** Kendall's tau-b, which allows for ties. A constant variable gives 0. */
public final class KendallTau {
  private KendallTau() {}

  /** Tau-b, in n log n time. */
  public static double of(double[] x, double[] y) {
    if (x.length != y.length) {
      throw new BadInputException(
          "pairs need two columns of one length, not " + x.length + " and " + y.length);
    }
    double tau =
        new KendallsCorrelation().correlation(withoutNegativeZero(x), withoutNegativeZero(y));
    return Double.isNaN(tau) ? 0 : Math.max(-1, Math.min(1, tau));
  }

  private static double[] withoutNegativeZero(double[] values) {
    return Arrays.stream(values).map(value -> value + 0.0).toArray();
  }

  /** Tau-b with the normal test of independence, its variance corrected for ties (Kendall 1970). */
  public static Association test(double[] x, double[] y) {
    double tau = of(x, y);
    double n = x.length;
    if (tau == 0 || n < 3) {
      return new Association(tau, 1);
    }
    Ties a = Ties.in(x);
    Ties b = Ties.in(y);
    double pairs = n * (n - 1);
    double score = tau * Math.sqrt((pairs - a.pairs()) * (pairs - b.pairs())) / 2;
    double variance =
        (pairs * (2 * n + 5) - a.spread() - b.spread()) / 18
            + a.triples() * b.triples() / (9 * pairs * (n - 2))
            + a.pairs() * b.pairs() / (2 * pairs);
    return new Association(tau, Erfc.value(Math.abs(score) / Math.sqrt(2 * variance)));
  }

  /** Sums of t(t - 1) and t(t - 1)(t - 2) over the sizes t of the groups of equal values. */
  private record Ties(double pairs, double triples) {
    static Ties in(double[] values) {
      double[] sorted = values.clone();
      Arrays.sort(sorted);
      double pairs = 0;
      double triples = 0;
      double earlier = 0;
      for (int i = 1; i < sorted.length; i++) {
        earlier = sorted[i] == sorted[i - 1] ? earlier + 1 : 0;
        pairs += 2 * earlier;
        triples += 3 * earlier * (earlier - 1);
      }
      return new Ties(pairs, triples);
    }

    /** The sum of t(t - 1)(2t + 5). */
    double spread() {
      return 2 * triples + 9 * pairs;
    }
  }
}
