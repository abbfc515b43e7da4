package org.freshet.statistics.partition;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.freshet.statistics.dependence.Ranks;
import org.freshet.statistics.numeric.StandardNormal;

/**
 * Shapley effects from given draws. An input's effect is the variance that it explains beyond the
 * inputs before it, averaged over all their orders.
 */
final class ShapleyEffects {
  private ShapleyEffects() {}

  /** The effects, unless the usable draws are too few, do not vary or explain nothing. */
  static Optional<Shapley> of(Factors factors, double[][] columns, double[] response) {
    int[] usable =
        IntStream.range(0, response.length).filter(i -> Response.isUsable(response[i])).toArray();
    if (usable.length < SubsetRegression.leastRows(factors.count())) {
      return Optional.empty();
    }
    // The effects do not change when an input is rescaled monotonically, and normal scores keep
    // an outlying draw from steering the polynomial.
    double[][] scores =
        Arrays.stream(columns).map(x -> normalScores(select(x, usable))).toArray(double[][]::new);
    double[] explained = SubsetRegression.of(scores, select(response, usable));
    double whole = explained[explained.length - 1];
    if (!(whole > 0)) {
      return Optional.empty();
    }
    double[] shares = new double[factors.count() + 1];
    for (int input = 0; input < factors.count(); input++) {
      shares[input] = Math.max(0, effect(input, factors.count(), explained));
    }
    double sum = Arrays.stream(shares).sum();
    Arrays.setAll(shares, i -> shares[i] / sum);
    return Optional.of(
        new Shapley(
            factors.byName(shares),
            factors.byGroup(shares),
            usable.length,
            response.length - usable.length,
            whole));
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
