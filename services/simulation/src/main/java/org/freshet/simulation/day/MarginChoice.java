package org.freshet.simulation.day;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.margin.Margin;
import org.freshet.statistics.margin.MarginFamily;
import org.freshet.statistics.margin.fit.FitMethod;
import org.freshet.statistics.margin.fit.MarginEstimator;

/**
 * Yu et al.'s choice of a day's margin: of their twelve families, the one of least AIC among those
 * that a Kolmogorov-Smirnov screen lets pass.
 *
 * <p>The fits are by L-moments, which keep the sample's mean. Maximum likelihood follows the many
 * low days, and gives daily flows a GEV tail so heavy that simulated floods run away.
 */
final class MarginChoice {
  private static final List<MarginFamily> FAMILIES =
      Arrays.stream(MarginFamily.values()).filter(f -> f != MarginFamily.LOG_PEARSON3).toList();

  /** The 5% point of Kolmogorov's distribution. */
  private static final double CRITICAL = 1.358;

  /** With fewer different flows than this beside the dry days, only a mean can be estimated. */
  private static final int MIN_WET_VALUES = 5;

  /** A few days of drought below a family's lower bound would otherwise rule it out. */
  private static final double CENSORED_SHARE = 0.02;

  private record Candidate(Margin margin, double aic, double distance) {}

  private MarginChoice() {}

  /** The days of one year's window are near copies, so the screen counts years, not days. */
  static DayMargin of(String gauge, double[] flows, int years) {
    double[] wet = Arrays.stream(flows).filter(flow -> flow > 0).sorted().toArray();
    double dry = 1 - (double) wet.length / flows.length;
    long different = Arrays.stream(wet).distinct().count();
    if (dry > 0 && different < MIN_WET_VALUES) {
      double mean = Arrays.stream(wet).average().orElse(1);
      return new DayMargin(dry, MarginFamily.EXPONENTIAL.of(1 / mean), true);
    }
    List<Candidate> candidates =
        FAMILIES.stream().flatMap(family -> candidate(family, wet).stream()).toList();
    if (different == 1 || candidates.isEmpty()) {
      throw new BadInputException(gauge + " has the same flow on nearly every day around it");
    }
    double limit = CRITICAL / Math.sqrt(Math.min(years, wet.length));
    Candidate best =
        candidates.stream()
            .filter(candidate -> candidate.distance() <= limit)
            .min(Comparator.comparingDouble(Candidate::aic))
            .or(() -> candidates.stream().min(Comparator.comparingDouble(Candidate::distance)))
            .orElseThrow();
    return new DayMargin(dry, best.margin(), best.distance() <= limit);
  }

  private static Optional<Candidate> candidate(MarginFamily family, double[] sorted) {
    Margin margin;
    try {
      margin = MarginEstimator.of(family).fit(FitMethod.LMOMENTS, sorted).margin();
    } catch (BadInputException unsuited) {
      return Optional.empty();
    }
    return Optional.of(new Candidate(margin, aic(margin, sorted), distance(margin, sorted)));
  }

  /** Of the lowest flows it counts only that they were low. */
  private static double aic(Margin margin, double[] sorted) {
    int censored = (int) (CENSORED_SHARE * sorted.length);
    double logLikelihood =
        margin.logLikelihood(Arrays.copyOfRange(sorted, censored, sorted.length));
    if (censored > 0) {
      logLikelihood += censored * Math.log(margin.cdf(sorted[censored]));
    }
    return 2 * (margin.parameters().length - logLikelihood);
  }

  private static double distance(Margin margin, double[] sorted) {
    double distance = 0;
    for (int i = 0; i < sorted.length; i++) {
      double above = margin.cdf(sorted[i]) * sorted.length - i;
      distance = Math.max(distance, Math.max(above, 1 - above));
    }
    return distance / sorted.length;
  }
}
