package org.freshet.statistics.trend;

import org.apache.commons.statistics.ranking.NaturalRanking;

/**
 * Pettitt's (1979) test for one step change.
 *
 * @param before how many values come before the likeliest change
 * @param score over the pairs that straddle it, those that rise less those that fall
 * @param pValue the approximation 2 exp(-6 score² / (n³ + n²)), which errs on the high side
 */
public record Pettitt(int before, long score, double pValue) {

  /** The test of values in time order. */
  public static Pettitt of(double[] series) {
    double[] ranks = new NaturalRanking().apply(series);
    double n = series.length;
    double running = 0;
    double score = 0;
    int before = 0;
    for (int i = 0; i < series.length - 1; i++) {
      running += n + 1 - 2 * ranks[i];
      if (Math.abs(running) > Math.abs(score)) {
        score = running;
        before = i + 1;
      }
    }
    double pValue = score == 0 ? 1 : 2 * Math.exp(-6 * score * score / (n * n * (n + 1)));
    return new Pettitt(before, Math.round(score), Math.min(1, pValue));
  }
}
