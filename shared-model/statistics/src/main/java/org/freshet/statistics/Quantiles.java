package org.freshet.statistics;

import org.apache.commons.statistics.descriptive.Quantile;
import org.apache.commons.statistics.descriptive.Quantile.EstimationMethod;

/** Sample quantiles by linear interpolation (Hyndman and Fan's type 7, the default of R). */
public final class Quantiles {
  private static final Quantile TYPE_7 =
      Quantile.withDefaults().with(EstimationMethod.HF7).withCopy(true);

  private Quantiles() {}

  /** One quantile for each probability. The values are left as they are. */
  public static double[] of(double[] values, double... probabilities) {
    if (values.length == 0) {
      throw new IllegalArgumentException("an empty sample has no quantiles");
    }
    return TYPE_7.evaluate(values, probabilities);
  }
}
