package org.freshet.statistics.mcmc.diagnostics;

import java.util.Arrays;
import org.freshet.statistics.dependence.Ranks;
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
    double[] ranks = Ranks.of(all);
    double[][] scores = new double[halves.length][length];
    for (int i = 0; i < halves.length; i++) {
      for (int j = 0; j < length; j++) {
        scores[i][j] = score(ranks[i * length + j]);
      }
    }
    return scores;
  }

  private double score(double rank) {
    int twiceRank = (int) (2 * rank);
    if (Double.isNaN(table[twiceRank])) {
      table[twiceRank] = StandardNormal.quantile((rank - 0.375) / (total + 0.25));
    }
    return table[twiceRank];
  }
}
