package org.freshet.statistics.copula.fit;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.freshet.statistics.copula.Copula;
import org.freshet.statistics.copula.PairSample;
import org.freshet.statistics.dependence.Ranks;
import org.jspecify.annotations.Nullable;

/**
 * Pairs as the estimators and tests see them.
 *
 * <p>Likelihoods use mean ranks. Wherever a copula is compared with the share of pairs at or below
 * a point, tied values take their highest rank, as that share does.
 */
final class RankedPairs {
  /** Rounding leaves about this much of a mean square that is truly 0. */
  private static final double LEAST_MEAN_SQUARE = 1e-24;

  private final int size;
  private final PairSample meanRanks;
  private final int[] firstCounts;
  private final int[] secondCounts;
  private final int[] jointCounts;
  private final PairSample positions;
  private final double[] empirical;

  RankedPairs(double[] x, double[] y) {
    size = x.length;
    meanRanks = PairSample.ranked(x, y);
    firstCounts = Ranks.counts(x);
    secondCounts = Ranks.counts(y);
    jointCounts = Ranks.jointCounts(x, y);
    positions = PairSample.of(gringorten(firstCounts), gringorten(secondCounts));
    empirical = gringorten(jointCounts);
  }

  private static double[] gringorten(int[] counts) {
    return shares(counts, 0.44, counts.length + 0.12);
  }

  private static double[] shares(int[] counts, double offset, double whole) {
    double[] shares = new double[counts.length];
    Arrays.setAll(shares, i -> (counts[i] - offset) / whole);
    return shares;
  }

  int size() {
    return size;
  }

  PairSample pseudoObservations() {
    return meanRanks;
  }

  /** The mean square of the copula less the empirical joint probability. */
  double meanSquareResidual(Copula copula) {
    return sumOfSquares(positions.cdf(copula), empirical) / size;
  }

  /** Equation 10 of Sadegh et al. (2017): independent normal residuals, constants dropped. */
  double residualLogLikelihood(Copula copula) {
    return -size / 2.0 * Math.log(Math.max(meanSquareResidual(copula), LEAST_MEAN_SQUARE));
  }

  /** Nash and Sutcliffe's efficiency; null when every pair has one empirical probability. */
  @Nullable Double efficiency(Copula copula) {
    if (Arrays.stream(jointCounts).allMatch(count -> count == jointCounts[0])) {
      return null;
    }
    double[] mean = new double[size];
    Arrays.fill(mean, Arrays.stream(empirical).average().orElseThrow());
    return 1 - size * meanSquareResidual(copula) / sumOfSquares(mean, empirical);
  }

  /** The sum of squares of the copula less the empirical copula. */
  double cramerVonMises(Copula copula) {
    PairSample corners =
        PairSample.of(shares(firstCounts, 0, size + 1), shares(secondCounts, 0, size + 1));
    return sumOfSquares(corners.cdf(copula), shares(jointCounts, 0, size));
  }

  private static double sumOfSquares(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += (a[i] - b[i]) * (a[i] - b[i]);
    }
    return sum;
  }

  /** As many pairs drawn from a copula, each variable tied at the same ranks as here. */
  RankedPairs simulated(Copula copula, UniformRandomProvider random) {
    double[][] drawn = copula.sample(size, random);
    return new RankedPairs(tiedLike(firstCounts, drawn[0]), tiedLike(secondCounts, drawn[1]));
  }

  private static double[] tiedLike(int[] counts, double[] drawn) {
    int[] sorted = counts.clone();
    Arrays.sort(sorted);
    int[] order = Ranks.order(drawn);
    double[] tied = new double[drawn.length];
    for (int i = 0; i < tied.length; i++) {
      tied[order[i]] = sorted[i];
    }
    return tied;
  }
}
