package org.freshet.statistics.partition;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A grid's mean, and the means of its deviations at each level and pair of levels.
 *
 * <p>Combinations without a value take the one that the main effects predict (Yates 1933, found by
 * the iteration of Healy and Westmacott 1956). The design then stays balanced, so that its sums of
 * squares add up.
 */
final class Effects {
  private static final int FILLING_ROUNDS = 100;

  private final Grid grid;
  private final int missing;
  private final double mean;
  private final double[][] main;
  private final double[][] squares;
  private final double[][][][] pairs;

  Effects(Grid observed) {
    double[] given = observed.values();
    int[] gaps = IntStream.range(0, given.length).filter(i -> Double.isNaN(given[i])).toArray();
    missing = gaps.length;
    grid = missing == 0 ? observed : filled(observed, gaps);
    mean = Arrays.stream(grid.values()).average().orElseThrow();
    main = levelMeans(grid, mean, 1);
    squares = levelMeans(grid, mean, 2);
    pairs = new double[grid.factors()][grid.factors()][][];
    for (int j = 0; j < grid.factors(); j++) {
      for (int k = j + 1; k < grid.factors(); k++) {
        pairs[j][k] = pairMeans(j, k);
      }
    }
  }

  int size() {
    return grid.values().length;
  }

  int missing() {
    return missing;
  }

  int factors() {
    return grid.factors();
  }

  int levels(int factor) {
    return grid.levels(factor);
  }

  double mean() {
    return mean;
  }

  double variance() {
    return Arrays.stream(squares[0]).average().orElseThrow();
  }

  /** The mean deviation where a factor is at this level. */
  double main(int factor, int level) {
    return main[factor][level];
  }

  /** The mean squared deviation where a factor is at this level. */
  double square(int factor, int level) {
    return squares[factor][level];
  }

  /** The mean deviation where factor j is at level a and factor k at level b. */
  double pair(int j, int a, int k, int b) {
    return j < k ? pairs[j][k][a][b] : pairs[k][j][b][a];
  }

  private static Grid filled(Grid observed, int[] gaps) {
    Grid grid = observed.copy();
    double[] values = grid.values();
    double start = Arrays.stream(values).filter(value -> !Double.isNaN(value)).average().orElse(0);
    for (int gap : gaps) {
      values[gap] = start;
    }
    for (int round = 0; round < FILLING_ROUNDS; round++) {
      double mean = Arrays.stream(values).average().orElseThrow();
      double[][] main = levelMeans(grid, mean, 1);
      for (int gap : gaps) {
        values[gap] = mean;
        for (int factor = 0; factor < main.length; factor++) {
          values[gap] += main[factor][grid.level(gap, factor)];
        }
      }
    }
    return grid;
  }

  /** The mean of the first or second power of the deviations, at each level of each factor. */
  private static double[][] levelMeans(Grid grid, double mean, int power) {
    double[] values = grid.values();
    double[][] means = new double[grid.factors()][];
    Arrays.setAll(means, factor -> new double[grid.levels(factor)]);
    int[] at = new int[means.length];
    for (double value : values) {
      double term = (power == 1 ? value - mean : (value - mean) * (value - mean)) / values.length;
      for (int factor = 0; factor < means.length; factor++) {
        means[factor][at[factor]] += term * means[factor].length;
      }
      grid.advance(at);
    }
    return means;
  }

  private double[][] pairMeans(int j, int k) {
    double[][] means = new double[levels(j)][levels(k)];
    double weight = (double) levels(j) * levels(k) / size();
    int[] at = new int[factors()];
    for (double value : grid.values()) {
      means[at[j]][at[k]] += weight * (value - mean);
      grid.advance(at);
    }
    return means;
  }
}
