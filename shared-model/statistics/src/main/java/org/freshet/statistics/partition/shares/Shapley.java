package org.freshet.statistics.partition.shares;

import java.util.Map;

/**
 * Shapley effects (Owen 2014; Song, Nelson and Staum 2016), which respect the correlation between
 * the parameters. They divide interactions among the factors, so the share of interaction is 0.
 *
 * @param draws how many were used
 * @param invalid the draws left out because their response is not finite
 * @param explained the part of the variance that the regression behind the estimate accounts for
 * @param largestDrawShare the part of the variance that the most extreme draw holds
 */
public record Shapley(
    Map<String, Double> shares,
    Map<String, Double> groups,
    int draws,
    int invalid,
    double explained,
    double largestDrawShare)
    implements Split {}
