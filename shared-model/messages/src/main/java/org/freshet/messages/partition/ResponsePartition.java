package org.freshet.messages.partition;

import java.util.List;
import java.util.Map;
import org.freshet.messages.risk.OpenInterval;
import org.freshet.statistics.partition.shares.Anova;
import org.freshet.statistics.partition.shares.FamilyShares;
import org.freshet.statistics.partition.shares.Shapley;
import org.freshet.statistics.partition.shares.Subsampling;
import org.jspecify.annotations.Nullable;

/**
 * The partition of one risk figure. The interval, sources, narrowing and families cover all the
 * weighted candidates; the three methods split the best candidate's parameters.
 *
 * @param title a short name for a heading or a menu
 * @param summary one sentence to quote
 * @param response {@code failure-probability}, {@code return-period}, {@code log-return-period} or
 *     {@code return-level}
 * @param scenario for a return level, its variable
 * @param serviceYears present for a failure probability
 * @param thresholds the design's levels, which stay fixed while the parameters vary
 * @param sources the share of each variable, of {@code dependence} and, with several candidates, of
 *     {@code modelChoice}; they sum to one
 * @param narrowing empty where the length of the record is not known
 * @param levels the quantiles of the draws at which {@code anova} and {@code subsampling} set each
 *     factor; empty without them
 * @param families absent where the candidates offer no choice of family
 */
public record ResponsePartition(
    String title,
    String summary,
    String response,
    String scenario,
    double returnPeriod,
    @Nullable Double serviceYears,
    Map<String, Double> thresholds,
    OpenInterval interval,
    Map<String, Double> sources,
    List<Narrowing> narrowing,
    @Nullable Shapley shapley,
    List<Double> levels,
    @Nullable Anova anova,
    @Nullable Subsampling subsampling,
    @Nullable FamilyShares families) {

  /**
   * The interval to expect from a longer record, if the new floods are like the old.
   *
   * @param reduction the part of today's width that goes; absent if that width is 0 or unbounded
   */
  public record Narrowing(int moreYears, OpenInterval interval, @Nullable Double reduction) {}
}
