package org.freshet.statistics.mcmc.diagnostics;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.statistics.descriptive.Variance;

/** The variance within and between half chains, from which R-hat and the effective size follow. */
final class SplitChains {
  /** Stands for the R-hat of chains that never moved, which is infinite or undefined. */
  private static final double WORST_RHAT = 100;

  private final List<Series> halves;
  private final int length;
  private final double within;
  private final double total;

  SplitChains(double[][] halves) {
    this.halves = Arrays.stream(halves).map(Series::new).toList();
    this.length = halves[0].length;
    double between =
        Variance.of(this.halves.stream().mapToDouble(Series::mean).toArray()).getAsDouble();
    double variance = autocovariance(0);
    this.within = variance * length / (length - 1);
    this.total = variance + between;
  }

  double rhat() {
    return within > 0 ? Math.min(WORST_RHAT, Math.sqrt(total / within)) : WORST_RHAT;
  }

  /** Sums autocorrelations in pairs while those are positive and falling (Geyer 1992). */
  double ess() {
    if (!(within > 0)) {
      return 0;
    }
    double sum = 0;
    double ceiling = Double.POSITIVE_INFINITY;
    double even = 1;
    double pair = even + autocorrelation(1);
    for (int lag = 2; lag < length - 3 && pair > 0; lag += 2) {
      ceiling = Math.min(ceiling, pair);
      sum += ceiling;
      even = autocorrelation(lag);
      pair = even + autocorrelation(lag + 1);
    }
    double draws = (double) length * halves.size();
    return draws / Math.max(2 * sum - 1 + Math.max(even, 0), 1 / Math.log10(draws));
  }

  private double autocorrelation(int lag) {
    return 1 - (within - autocovariance(lag)) / total;
  }

  private double autocovariance(int lag) {
    double sum = 0;
    for (Series half : halves) {
      sum += half.autocovariance(lag);
    }
    return sum / halves.size();
  }
}
