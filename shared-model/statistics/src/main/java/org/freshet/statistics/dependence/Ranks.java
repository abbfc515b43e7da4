package org.freshet.statistics.dependence;

import java.util.Arrays;
import org.freshet.statistics.BadInputException;

/**
 * Ranks from 1 up, with tied values sharing their mean rank. Commons' ranking boxes its values,
 * which would cost a seventh of a sampler's time.
 */
public final class Ranks {
  private Ranks() {}

  /** The mean ranks. Values that are not finite are refused. */
  public static double[] of(double[] values) {
    double[] sorted = sorted(values);
    double[] ranks = new double[values.length];
    for (int i = 0; i < ranks.length; i++) {
      // A Markov chain repeats its last value at every rejected step.
      ranks[i] =
          i > 0 && values[i] == values[i - 1]
              ? ranks[i - 1]
              : (below(sorted, values[i]) + 1 + atOrBelow(sorted, values[i])) / 2.0;
    }
    return ranks;
  }

  /** rank / (n + 1): the sample moved to the open unit interval. */
  public static double[] pseudoObservations(double[] values) {
    return Arrays.stream(of(values)).map(rank -> rank / (values.length + 1)).toArray();
  }

  /** For each value, how many are at or below it: its rank when ties take their highest. */
  public static int[] counts(double[] values) {
    double[] sorted = sorted(values);
    return Arrays.stream(values).mapToInt(value -> atOrBelow(sorted, value)).toArray();
  }

  /** For each pair, how many pairs are at or below it in both variables, itself included. */
  public static int[] jointCounts(double[] x, double[] y) {
    int[] first = counts(x);
    int[] second = counts(y);
    int[] order = order(x);
    // A Fenwick tree over the second rank holds the pairs swept so far in the first.
    int[] tree = new int[x.length + 1];
    int[] joint = new int[x.length];
    int swept = 0;
    for (int pair : order) {
      for (; swept < first[pair]; swept++) {
        for (int node = second[order[swept]]; node < tree.length; node += node & -node) {
          tree[node]++;
        }
      }
      for (int node = second[pair]; node > 0; node -= node & -node) {
        joint[pair] += tree[node];
      }
    }
    return joint;
  }

  /** The indices of the values, from the least value to the greatest. */
  public static int[] order(double[] values) {
    double[] sorted = sorted(values);
    int[] tiesPlaced = new int[values.length];
    int[] order = new int[values.length];
    for (int i = 0; i < order.length; i++) {
      int first = below(sorted, values[i]);
      order[first + tiesPlaced[first]++] = i;
    }
    return order;
  }

  private static double[] sorted(double[] values) {
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        throw new BadInputException(
            "value " + (i + 1) + " is " + values[i] + ", which has no rank");
      }
    }
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted;
  }

  private static int atOrBelow(double[] sorted, double value) {
    return below(sorted, Math.nextUp(value));
  }

  /** Unlike the JDK's binary search, this finds the first of equals and takes -0.0 for 0.0. */
  private static int below(double[] sorted, double value) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
