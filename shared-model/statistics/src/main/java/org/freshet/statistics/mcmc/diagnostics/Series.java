package org.freshet.statistics.mcmc.diagnostics;

import org.freshet.statistics.numeric.DotProduct;

/** The mean and autocovariances of a stretch of one chain. */
final class Series {
  private final double mean;
  private final double[] centred;

  Series(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    this.mean = sum / values.length;
    this.centred = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      centred[i] = values[i] - mean;
    }
  }

  int length() {
    return centred.length;
  }

  double mean() {
    return mean;
  }

  /** Divided by the whole length at every lag. Few lags are needed, so an FFT would be slower. */
  double autocovariance(int lag) {
    return DotProduct.lagged(centred, centred, lag, centred.length - lag) / centred.length;
  }
}
