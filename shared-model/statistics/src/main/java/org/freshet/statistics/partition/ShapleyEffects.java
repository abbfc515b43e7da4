package org.freshet.statistics.partition;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.freshet.statistics.dependence.Ranks;
import org.freshet.statistics.numeric.StandardNormal;
import org.freshet.statistics.partition.shares.Shapley;

/**
 * Shapley effects from given draws. An input's effect is the variance that it explains beyond the
 * inputs before it, averaged over all their orders.
 */
final class ShapleyEffects {
  private ShapleyEffects() {}

  /** The effects, unless the usable draws are too few, do not vary or explain nothing. */
  static Optional<Shapley> of(Factors factors, double[][] columns, double[] response) {
    double[] usable = Arrays.stream(response).filter(Response::isUsable).toArray();
    return explained(columns, response)
        .map(
            explained -> {
              double[] effects = new double[factors.count() + 1];
              for (int input = 0; input < factors.count(); input++) {
                effects[input] = effect(input, factors.count(), explained);
              }
              double[] shares = shares(effects);
              return new Shapley(
                  factors.byName(shares),
                  factors.byGroup(shares),
                  usable.length,
                  response.length - usable.length,
                  explained[explained.length - 1],
                  largestDrawShare(usable));
            });
  }

  /**
   * Effects that sum to one, when the last input is last in every order. It then gets only the
   * variance that the others leave, and none for merely moving with them. Chance can put an effect
   * a little below 0.
   */
  static Optional<double[]> lastComingLast(double[][] columns, double[] response) {
    int last = columns.length - 1;
    return explained(columns, response)
        .map(
            explained -> {
              double whole = explained[explained.length - 1];
              double[] others = Arrays.copyOf(explained, 1 << last);
              double[] effects = new double[last + 1];
              for (int input = 0; input < last; input++) {
                effects[input] = effect(input, last, others) / whole;
              }
              effects[last] = 1 - others[others.length - 1] / whole;
              return effects;
            });
  }

  /** Effects as shares, with those that chance put below 0 taken as 0. */
  static double[] shares(double[] effects) {
    double sum = Arrays.stream(effects).filter(effect -> effect > 0).sum();
    return Arrays.stream(effects).map(effect -> Math.max(0, effect) / sum).toArray();
  }

  private static Optional<double[]> explained(double[][] columns, double[] response) {
    int[] usable =
        IntStream.range(0, response.length).filter(i -> Response.isUsable(response[i])).toArray();
    if (usable.length < SubsetRegression.leastRows(columns.length)) {
      return Optional.empty();
    }
    // The effects do not change when an input is rescaled monotonically, and normal scores keep
    // an outlying draw from steering the polynomial.
    double[][] scores =
        Arrays.stream(columns).map(x -> normalScores(select(x, usable))).toArray(double[][]::new);
    double[] explained = SubsetRegression.of(scores, select(response, usable));
    return explained[explained.length - 1] > 0 ? Optional.of(explained) : Optional.empty();
  }

  private static double largestDrawShare(double[] values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    double[] squares = Arrays.stream(values).map(y -> (y - mean) * (y - mean)).toArray();
    return Arrays.stream(squares).max().orElseThrow() / Arrays.stream(squares).sum();
  }

  private static double effect(int input, int inputs, double[] explained) {
    double[] gains = new double[inputs];
    for (int subset = 0; subset < explained.length; subset++) {
      if ((subset & 1 << input) == 0) {
        gains[Integer.bitCount(subset)] += explained[subset | 1 << input] - explained[subset];
      }
    }
    double effect = 0;
    for (int size = 0; size < inputs; size++) {
      effect += gains[size] / CombinatoricsUtils.binomialCoefficientDouble(inputs - 1, size);
    }
    return effect / inputs;
  }

  private static double[] select(double[] values, int[] positions) {
    return Arrays.stream(positions).mapToDouble(i -> values[i]).toArray();
  }

  private static double[] normalScores(double[] values) {
    return Arrays.stream(Ranks.pseudoObservations(values)).map(StandardNormal::quantile).toArray();
  }
}
