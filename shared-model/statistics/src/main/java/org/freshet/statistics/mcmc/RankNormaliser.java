package org.freshet.statistics.mcmc;

import java.util.Arrays;
import org.freshet.statistics.numeric.StandardNormal;

/**
 * Replaces draws by the normal scores of their ranks, with one table for all of a run's parameters.
 */
final class RankNormaliser {

  private final int total;

  /** The score of each mean rank, indexed by twice the rank; NaN until it is needed. */
  private final double[] table;

  /** For chains that will be split in halves, which drops the middle draw of an odd length. */
  RankNormaliser(int chains, int length) {
    this.total = chains * (length - length % 2);
    this.table = new double[2 * total + 1];
    Arrays.fill(table, Double.NaN);
  }

  double[][] scores(double[][] halves) {
    int length = halves[0].length;
    double[] all = new double[total];
    for (int i = 0; i < halves.length; i++) {
      System.arraycopy(halves[i], 0, all, i * length, length);
    }
    // The general ranking boxes its values, which made it a seventh of a whole run.
    Arrays.sort(all);
    double[][] scores = new double[halves.length][length];
    for (int i = 0; i < halves.length; i++) {
      for (int j = 0; j < length; j++) {
        boolean repeated = j > 0 && halves[i][j] == halves[i][j - 1];
        scores[i][j] = repeated ? scores[i][j - 1] : score(all, halves[i][j]);
      }
    }
    return scores;
  }

  private double score(double[] sorted, double value) {
    int first = Arrays.binarySearch(sorted, value);
    int last = first;
    while (first > 0 && sorted[first - 1] == value) {
      first--;
    }
    while (last + 1 < total && sorted[last + 1] == value) {
      last++;
    }
    int twiceRank = first + last + 2;
    if (Double.isNaN(table[twiceRank])) {
      table[twiceRank] = StandardNormal.quantile((twiceRank / 2.0 - 0.375) / (total + 0.25));
    }
    return table[twiceRank];
  }
}
