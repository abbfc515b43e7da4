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
    int[] order = order(values);
    double[] ranks = new double[values.length];
    for (int from = 0, to; from < order.length; from = to) {
      to = endOfTie(values, order, from);
      for (int i = from; i < to; i++) {
        ranks[order[i]] = (from + 1 + to) / 2.0;
      }
    }
    return ranks;
  }

  /** rank / (n + 1): the sample moved to the open unit interval. */
  public static double[] pseudoObservations(double[] values) {
    return Arrays.stream(of(values)).map(rank -> rank / (values.length + 1)).toArray();
  }

  /** For each value, how many are at or below it: its rank when ties take their highest. */
  public static int[] counts(double[] values) {
    int[] order = order(values);
    int[] counts = new int[values.length];
    for (int from = 0, to; from < order.length; from = to) {
      to = endOfTie(values, order, from);
      for (int i = from; i < to; i++) {
        counts[order[i]] = to;
      }
    }
    return counts;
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

  /** The indices of the values, from the least value to the greatest. Ties keep their order. */
  public static int[] order(double[] values) {
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        throw new BadInputException(
            "value " + (i + 1) + " is " + values[i] + ", which has no rank");
      }
    }
    return IndexSort.of(values);
  }

  private static int endOfTie(double[] values, int[] order, int from) {
    int to = from + 1;
    while (to < order.length && values[order[to]] == values[order[from]]) {
      to++;
    }
    return to;
  }
}
