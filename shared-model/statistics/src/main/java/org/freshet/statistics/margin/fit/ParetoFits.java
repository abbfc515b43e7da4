package org.freshet.statistics.margin.fit;

import java.util.Arrays;
import java.util.Optional;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.numeric.Exponents;

/** Estimators of the generalised Pareto distribution, and of the exponential as its shape 0. */
final class ParetoFits {
  private ParetoFits() {}

  /** Both methods match the mean. */
  static double[] exponential(Sample sample) {
    if (sample.min() < 0) {
      throw new BadInputException(
          "it needs values of zero or more, but the smallest is " + sample.min());
    }
    return new double[] {1 / sample.mean()};
  }

  static double[] lMoments(Sample sample) {
    double shape = (3 * sample.lSkewness() - 1) / (1 + sample.lSkewness());
    double meanExcess = (2 - shape) * sample.lScale();
    return new double[] {sample.mean() - meanExcess, (1 - shape) * meanExcess, shape};
  }

  static double[] lMoments(Sample sample, double location) {
    Sample excesses = sample.map(x -> x - location);
    double shape = 2 - 1 / excesses.lVariation();
    return new double[] {location, (1 - shape) * excesses.mean(), shape};
  }

  /**
   * The likelihood rises until the location meets the smallest value, which would give that value
   * probability 0 and flatter the AIC. So the other values are fitted as excesses over it, and the
   * distribution is extended down by the expected gap between the location and the least of n.
   */
  static Optional<double[]> likelihood(Sample sample) {
    int n = sample.size();
    return ofExcesses(Arrays.copyOfRange(sample.values(), 1, n), sample.min())
        .filter(p -> p[2] < n)
        .map(p -> new double[] {p[0] - p[1] / n, p[1] * (1 - p[2] / n), p[2]});
  }

  static Optional<double[]> likelihood(Sample sample, double location) {
    return ofExcesses(sample.values(), location);
  }

  /** With θ = shape / scale, ln(1 + θ excess) / θ is exponential (Grimshaw 1993). */
  private static Optional<double[]> ofExcesses(double[] sorted, double location) {
    return BoundProfile.summit(
            theta -> {
              double scale = scale(sorted, location, theta);
              return -Math.log(scale) - 1 - theta * scale;
            },
            0,
            sorted[sorted.length - 1] - location)
        .map(
            theta -> {
              double scale = scale(sorted, location, theta);
              return new double[] {location, scale, theta * scale};
            });
  }

  private static double scale(double[] values, double location, double theta) {
    double sum = 0;
    for (double value : values) {
      sum += Exponents.log(theta, value - location);
    }
    return sum / values.length;
  }
}
