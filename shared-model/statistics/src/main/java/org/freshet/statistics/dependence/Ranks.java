package org.freshet.statistics.dependence;

import java.util.Arrays;
import org.apache.commons.statistics.ranking.NaturalRanking;
import org.apache.commons.statistics.ranking.TiesStrategy;
import org.freshet.statistics.BadInputException;

/** Ranks from 1 up, with tied values sharing their mean rank. */
public final class Ranks {
  private Ranks() {}

  /** The mean ranks. Values that are not finite are refused. */
  public static double[] of(double[] values) {
    return ranked(values, TiesStrategy.AVERAGE);
  }

  private static double[] ranked(double[] values, TiesStrategy ties) {
    // Adding zero turns -0.0 into 0.0, which a ranking would otherwise tell apart.
    double[] plain = new double[values.length];
    for (int i = 0; i < plain.length; i++) {
      if (!Double.isFinite(values[i])) {
        throw new BadInputException(
            "value " + (i + 1) + " is " + values[i] + ", which has no rank");
      }
      plain[i] = values[i] + 0.0;
    }
    return new NaturalRanking(ties).apply(plain);
  }

  /** rank / (n + 1): the sample moved to the open unit interval. */
  public static double[] pseudoObservations(double[] values) {
    return Arrays.stream(of(values)).map(rank -> rank / (values.length + 1)).toArray();
  }

  /** For each value, how many are at or below it: its rank when ties take their highest. */
  public static int[] counts(double[] values) {
    return Arrays.stream(ranked(values, TiesStrategy.MAXIMUM))
        .mapToInt(rank -> (int) rank)
        .toArray();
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
    double[] places = ranked(values, TiesStrategy.SEQUENTIAL);
    int[] order = new int[values.length];
    for (int i = 0; i < order.length; i++) {
      order[(int) places[i] - 1] = i;
    }
    return order;
  }
}
