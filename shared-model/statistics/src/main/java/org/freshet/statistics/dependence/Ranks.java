package org.freshet.statistics.dependence;

import java.util.Arrays;
import org.apache.commons.statistics.ranking.NaturalRanking;
import org.freshet.statistics.BadInputException;

/** Ranks from 1 up, with tied values sharing their mean rank. */
public final class Ranks {
  private Ranks() {}

  /** The mean ranks. Values that are not finite are refused. */
  public static double[] of(double[] values) {
    // Adding zero turns -0.0 into 0.0, which a ranking would otherwise tell apart.
    double[] plain = new double[values.length];
    for (int i = 0; i < plain.length; i++) {
      if (!Double.isFinite(values[i])) {
        throw new BadInputException(
            "value " + (i + 1) + " is " + values[i] + ", which has no rank");
      }
      plain[i] = values[i] + 0.0;
    }
    return new NaturalRanking().apply(plain);
  }

  /** rank / (n + 1): the sample moved to the open unit interval. */
  public static double[] pseudoObservations(double[] values) {
    return Arrays.stream(of(values)).map(rank -> rank / (values.length + 1)).toArray();
  }

  /** For each pair, how many pairs are at or below it in both variables, itself included. */
  public static int[] jointCounts(double[] x, double[] y) {
    int[] counts = new int[x.length];
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < x.length; j++) {
        counts[i] += x[j] <= x[i] && y[j] <= y[i] ? 1 : 0;
      }
    }
    return counts;
  }
}
