package org.freshet.statistics.margin.fit;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.freshet.statistics.margin.Margin;

/**
 * Distances between a sample and a distribution. Those of Anderson and Darling are infinite when a
 * value lies beyond an end of the distribution's range that they weigh.
 *
 * @param rmse of the cdf against the plotting positions
 * @param kolmogorovSmirnov sup |Fₙ - F|
 * @param andersonDarling n ∫ (Fₙ - F)² / (F (1 - F)) dF
 * @param upperAndersonDarling n ∫ (Fₙ - F)² / (1 - F)² dF (Chernobai, Rachev and Fabozzi 2005)
 */
public record GoodnessOfFit(
    double rmse, double kolmogorovSmirnov, double andersonDarling, double upperAndersonDarling) {

  /** Gringorten's non-exceedance probability of the value of a rank, from 1 for the least. */
  public static double plottingPosition(int rank, int size) {
    return (rank - 0.44) / (size + 0.12);
  }

  static GoodnessOfFit of(Margin margin, Sample sample) {
    int n = sample.size();
    double squares = 0;
    double widest = 0;
    double both = -n;
    double upper = 0;
    for (int rank = 1; rank <= n; rank++) {
      double x = sample.at(rank - 1);
      double below = margin.cdf(x);
      double above = below < 0.99 ? 1 - below : margin.survival(x);
      double miss = below - plottingPosition(rank, n);
      double lowerWeight = (2.0 * rank - 1) / n;
      double upperWeight = 2 - lowerWeight;
      squares += miss * miss;
      widest = Math.max(widest, 0.5 / n + Math.abs(below - (rank - 0.5) / n));
      // A value equal to the threshold stands for one just above it, which was rounded.
      boolean atLowerEnd = below == 0 && x == margin.quantile(0);
      double logBelow = Math.log(atLowerEnd ? plottingPosition(rank, n) : below);
      both -= lowerWeight * logBelow + upperWeight * Math.log(above);
      upper += above > 0 ? 2 * Math.log(above) + upperWeight / above : Double.POSITIVE_INFINITY;
    }
    return new GoodnessOfFit(Math.sqrt(squares / n), widest, both, upper);
  }

  /**
   * The p-value of one of these statistics: the share of a bootstrap, with this sample counted in,
   * that fits as badly or worse. Empty if the bootstrap is.
   */
  public OptionalDouble pValue(
      ToDoubleFunction<GoodnessOfFit> statistic, List<GoodnessOfFit> bootstrap) {
    double observed = statistic.applyAsDouble(this);
    long worse = bootstrap.stream().mapToDouble(statistic).filter(x -> x >= observed).count();
    return bootstrap.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of((worse + 1.0) / (bootstrap.size() + 1));
  }
}
