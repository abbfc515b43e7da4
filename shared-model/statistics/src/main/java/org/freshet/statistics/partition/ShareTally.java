package org.freshet.statistics.partition;

import java.util.Arrays;
import org.freshet.statistics.partition.shares.Subsampling.Spread;

/** The moments and histograms of the shares of many designs, in a memory that does not grow. */
final class ShareTally {
  private static final int BINS = 10_000;

  private final double[] means;
  private final double[] steps;
  private final double[][] products;
  private final double[] least;
  private final double[] greatest;
  private final int[][] histograms;
  private long count;
  private long constant;
  private long invalid;

  ShareTally(int shares) {
    means = new double[shares];
    steps = new double[shares];
    products = new double[shares][shares];
    least = new double[shares];
    greatest = new double[shares];
    histograms = new int[shares][BINS];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
  }

  /** Welford's update. */
  void add(double[] shares) {
    count++;
    double weight = 1.0 / count;
    for (int i = 0; i < shares.length; i++) {
      steps[i] = shares[i] - means[i];
      means[i] += steps[i] * weight;
      double rest = shares[i] - means[i];
      for (int j = 0; j <= i; j++) {
        products[i][j] += rest * steps[j];
      }
      least[i] = Math.min(least[i], shares[i]);
      greatest[i] = Math.max(greatest[i], shares[i]);
      histograms[i][Math.min(BINS - 1, (int) (shares[i] * BINS))]++;
    }
  }

  void addConstant() {
    constant++;
  }

  void addInvalid() {
    invalid++;
  }

  /** The designs that gave shares. */
  long count() {
    return count;
  }

  long constant() {
    return constant;
  }

  long invalid() {
    return invalid;
  }

  double[] means() {
    return means.clone();
  }

  double sd(int share) {
    return Math.sqrt(products[share][share] / count);
  }

  double correlation(int i, int j) {
    double r = products[Math.max(i, j)][Math.min(i, j)] / count / (sd(i) * sd(j));
    return i == j ? 1 : Math.max(-1, Math.min(1, r));
  }

  Spread spread(int share) {
    return new Spread(
        sd(share),
        least[share],
        quantile(share, 0.05),
        quantile(share, 0.5),
        quantile(share, 0.95),
        greatest[share]);
  }

  /** The middle of the first bin at which this part of the designs is reached. */
  private double quantile(int share, double probability) {
    int bin = 0;
    long reached = histograms[share][0];
    while (reached < probability * count) {
      reached += histograms[share][++bin];
    }
    return Math.max(least[share], Math.min(greatest[share], (bin + 0.5) / BINS));
  }
}
