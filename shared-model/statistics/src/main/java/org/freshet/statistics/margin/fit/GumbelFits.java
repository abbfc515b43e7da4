package org.freshet.statistics.margin.fit;

/** Estimators of the Gumbel distribution. */
final class GumbelFits {
  static final double EULER = 0.5772156649015329;

  private static final int MAX_ITERATIONS = 100;

  private GumbelFits() {}

  static double[] lMoments(Sample sample) {
    double scale = sample.lScale() / Math.log(2);
    return new double[] {sample.mean() - EULER * scale, scale};
  }

  /**
   * Of values in rising order. The scale is their mean less their mean under the weights exp(-y /
   * scale), which Newton's method solves inside a shrinking bracket.
   */
  static double[] likelihood(double[] sorted) {
    int n = sorted.length;
    double excess = 0;
    double lScale = 0;
    for (int i = 0; i < n; i++) {
      excess += (sorted[i] - sorted[0]) / n;
      lScale += (2 * i / (n - 1.0) - 1) * (sorted[i] - sorted[0]) / n;
    }
    double lower = 0;
    double upper = excess;
    double scale = Math.min(lScale / Math.log(2), excess);
    double logMeanWeight = 0;
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      double weights = 0;
      double first = 0;
      double second = 0;
      double rate = 1 / scale;
      for (double value : sorted) {
        double y = (value - sorted[0]) * rate;
        double weight = Math.exp(-y);
        weights += weight;
        first += weight * y;
        second += weight * y * y;
      }
      double mean = first / weights;
      double step = (excess - scale * (mean + 1)) / (1 + second / weights - mean * mean);
      logMeanWeight = Math.log(weights / n) + mean * step * rate;
      if (Math.abs(step) < 1e-7 * scale) {
        scale += step;
        break;
      }
      lower = step > 0 ? scale : lower;
      upper = step > 0 ? upper : scale;
      scale = scale + step > lower && scale + step <= upper ? scale + step : (lower + upper) / 2;
    }
    return new double[] {sorted[0] - scale * logMeanWeight, scale};
  }
}
