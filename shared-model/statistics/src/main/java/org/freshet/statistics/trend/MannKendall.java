package org.freshet.statistics.trend;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.KendallsCorrelation;
import org.freshet.statistics.numeric.StandardNormal;

/**
 * The Mann-Kendall test for a monotone trend, by the normal approximation with the corrections for
 * ties and for continuity.
 *
 * @param score the pairs that rise with time less those that fall
 * @param pValue two-sided
 */
public record MannKendall(long score, double pValue) {

  /** The test of values in time order. */
  public static MannKendall of(double[] series) {
    int n = series.length;
    double[] sorted = series.clone();
    Arrays.sort(sorted);
    double untiedPairs = pairs(n);
    double variance = scoreVariance(n);
    int first = 0;
    for (int i = 1; i <= n; i++) {
      if (i == n || sorted[i] != sorted[first]) {
        untiedPairs -= pairs(i - first);
        variance -= scoreVariance(i - first);
        first = i;
      }
    }
    if (untiedPairs == 0) {
      return new MannKendall(0, 1);
    }
    double[] time = IntStream.range(0, n).asDoubleStream().toArray();
    double tau = new KendallsCorrelation().correlation(time, series);
    long score = Math.round(tau * Math.sqrt(pairs(n) * untiedPairs));
    double z = Math.max(0, Math.abs(score) - 1) / Math.sqrt(variance);
    return new MannKendall(score, 2 * StandardNormal.cdf(-z));
  }

  private static double pairs(int n) {
    return n * (n - 1.0) / 2;
  }

  private static double scoreVariance(int n) {
    return pairs(n) * (2.0 * n + 5) / 9;
  }
}
