package org.freshet.partition;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.freshet.messages.partition.ResponsePartition;
import org.freshet.statistics.Figures;
import org.freshet.statistics.Interval;
import org.freshet.statistics.partition.PooledPartition;
import org.freshet.statistics.partition.Quantity;
import org.freshet.statistics.partition.shares.Anova;
import org.freshet.statistics.partition.shares.Shapley;
import org.freshet.statistics.partition.shares.Subsampling;

/** What a reader must know before trusting a partition's shares. */
final class Caveats {
  private static final double LEAST_EXPLAINED = 0.9;
  private static final double MOST_IN_ONE_DRAW = 0.25;
  private static final double WIDEST_RATIO = 100;

  private Caveats() {}

  static List<String> of(ResponsePartition partition, PooledPartition pool) {
    List<String> caveats = new ArrayList<>();
    if (pool.unbounded() > 0) {
      caveats.add(
          String.format(
              Locale.ROOT,
              "%,d of %,d draws put it beyond the model's range; the shares leave them out",
              pool.unbounded(),
              pool.draws()));
    }
    Interval interval = pool.interval();
    if (partition.response().equals(Quantity.FAILURE_PROBABILITY.id())
        && interval.upper() > WIDEST_RATIO * interval.estimate()) {
      caveats.add(
          "the upper bound is over 100 times the estimate, so the shares describe only the top of"
              + " the interval; the response log-return-period describes all of it");
    }
    Shapley shapley = partition.shapley();
    if (shapley != null && shapley.largestDrawShare() > MOST_IN_ONE_DRAW) {
      boolean period = partition.response().equals(Quantity.RETURN_PERIOD.id());
      caveats.add(
          "one draw holds "
              + Figures.percent(shapley.largestDrawShare())
              + " of the variance, so the Shapley effects of the parameters are rough"
              + (period ? "; the response log-return-period is steadier" : ""));
    }
    if (shapley != null && shapley.explained() < LEAST_EXPLAINED) {
      caveats.add(
          "the Shapley effects rest on a fit that explains only "
              + Figures.percent(shapley.explained())
              + " of the variance");
    }
    Anova anova = partition.anova();
    if (anova != null && anova.invalid() > 0) {
      caveats.add(
          String.format(
              Locale.ROOT,
              "%,d of %,d combinations of levels give an invalid model or an unbounded response;"
                  + " the analysis of variance fills them in from the main effects",
              anova.invalid(),
              anova.combinations()));
    }
    if (partition.subsampling() != null) {
      caveats.addAll(of(partition.subsampling()));
    }
    return caveats;
  }

  private static List<String> of(Subsampling result) {
    List<String> caveats = new ArrayList<>();
    if (result.constant() + result.invalid() > 0) {
      caveats.add(
          String.format(
              Locale.ROOT,
              "of %,d two-level designs, subsampling leaves out %,d as constant and %,d as invalid",
              result.evaluated(),
              result.constant(),
              result.invalid()));
    }
    if (result.standardErrors() != null) {
      double error = result.standardErrors().values().stream().reduce(0.0, Math::max);
      caveats.add(
          String.format(
              Locale.ROOT,
              "%,d of the %,d two-level designs were sampled; no share's standard error is above %s",
              result.evaluated(),
              result.designs(),
              Figures.significant(error, 2)));
    }
    return caveats;
  }
}
