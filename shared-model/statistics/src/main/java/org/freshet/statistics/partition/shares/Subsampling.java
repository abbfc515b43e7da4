package org.freshet.statistics.partition.shares;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Full subsampling (Fan et al. 2019): shares averaged over every choice of two levels a factor.
 *
 * @param designs how many such choices there are
 * @param evaluated how many were analysed: all of them, unless {@code sampled}
 * @param constant those left out because their response does not vary
 * @param invalid those left out because a corner gives no model or no finite response
 * @param standardErrors the sampling error of each share; absent when the result is exact
 * @param spread how each share varies from design to design
 * @param correlations Pearson's, over the designs, between the shares that vary
 * @param singleFactor the shares when only the named factor is subsampled (Bosshard et al. 2013)
 */
public record Subsampling(
    Map<String, Double> shares,
    Map<String, Double> groups,
    long designs,
    long evaluated,
    long constant,
    long invalid,
    boolean sampled,
    @Nullable Map<String, Double> standardErrors,
    Map<String, Spread> spread,
    Map<String, Map<String, Double>> correlations,
    Map<String, Map<String, Double>> singleFactor)
    implements Split {

  /** A share over the designs. The 5%, 50% and 95% points are good to 0.0001. */
  public record Spread(
      double sd, double least, double lower, double median, double upper, double greatest) {}
}
