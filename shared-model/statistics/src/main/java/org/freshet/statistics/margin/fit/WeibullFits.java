package org.freshet.statistics.margin.fit;

import java.util.Optional;
import org.apache.commons.numbers.gamma.Gamma;
import org.freshet.statistics.BadInputException;

/** Estimators of the Weibull distribution, which mirrored is a GEV of shape -1 / shape. */
final class WeibullFits {
  /** Beyond this shape the location is so far off that the parameters lose their digits. */
  private static final double MAX_SHAPE = 1e4;

  private WeibullFits() {}

  static double[] lMoments(Sample sample) {
    return mirror(GevFits.lMoments(sample.map(x -> -x)))
        .orElseThrow(
            () ->
                new BadInputException(
                    "the sample is more skewed to the left than any Weibull distribution"));
  }

  static Optional<double[]> likelihood(Sample sample) {
    return GevFits.likelihood(sample.map(x -> -x)).flatMap(WeibullFits::mirror);
  }

  /** Of the excesses, λ₂ / λ₁ = 1 - 2^(-1 / shape). */
  static double[] lMoments(Sample sample, double location) {
    Sample excesses = excesses(sample, location);
    double shape = -Math.log(2) / Math.log1p(-excesses.lVariation());
    return new double[] {location, excesses.mean() / Gamma.value(1 + 1 / shape), shape};
  }

  /** The negated logarithms of the excesses are Gumbel. */
  static double[] likelihood(Sample sample, double location) {
    double[] gumbel =
        GumbelFits.likelihood(excesses(sample, location).map(x -> -Math.log(x)).values());
    return new double[] {location, Math.exp(-gumbel[0]), 1 / gumbel[1]};
  }

  private static Sample excesses(Sample sample, double location) {
    if (sample.min() <= location) {
      throw new BadInputException("it needs values above the threshold, but one is equal to it");
    }
    return sample.map(x -> x - location);
  }

  private static Optional<double[]> mirror(double[] gev) {
    if (gev[2] > -1 / MAX_SHAPE) {
      return Optional.empty();
    }
    double scale = -gev[1] / gev[2];
    return Optional.of(new double[] {-gev[0] - scale, scale, -1 / gev[2]});
  }
}
