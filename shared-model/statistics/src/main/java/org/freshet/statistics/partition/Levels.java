package org.freshet.statistics.partition;

import java.util.HashSet;
import java.util.List;
import org.freshet.statistics.BadInputException;

/** The quantiles of its draws at which every factor is set, in rising order. */
public record Levels(List<Double> probabilities) {
  private static final int MOST = 50;

  /** Those of the factorial Bayesian copula. */
  public static final Levels FACTORIAL = new Levels(List.of(0.05, 0.5, 0.95));

  /** Those of the full-subsampling factorial copula. */
  public static final Levels SUBSAMPLING = new Levels(List.of(0.1, 0.5, 0.9));

  public Levels {
    if (probabilities.size() < 2 || probabilities.size() > MOST) {
      throw new BadInputException(
          "levels: give at least two and at most " + MOST + ", not " + probabilities.size());
    }
    for (double level : probabilities) {
      if (!(level > 0 && level < 1)) {
        throw new BadInputException(
            "levels: each is a quantile of the draws, above 0 and below 1, but one is " + level);
      }
    }
    if (new HashSet<>(probabilities).size() < probabilities.size()) {
      throw new BadInputException("levels: one is repeated in " + probabilities);
    }
    probabilities = probabilities.stream().sorted().toList();
  }

  public int count() {
    return probabilities.size();
  }

  /** The lowest and the highest alone. */
  public Levels outer() {
    return new Levels(List.of(probabilities.get(0), probabilities.get(count() - 1)));
  }

  double[] toArray() {
    return probabilities.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
