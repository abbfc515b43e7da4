package org.freshet.statistics.copula.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Progress;
import org.freshet.statistics.copula.CopulaFamily;
import org.freshet.statistics.dependence.ChiPlot;
import org.freshet.statistics.dependence.DependenceSummary;
import org.freshet.statistics.dependence.KPlot;

/**
 * Copula families fitted to one sample, best first.
 *
 * @param fits by the plan's criterion, with those that their test rejects after all the others
 * @param unfitted the families that could not be fitted
 * @param warnings about the sample and the ranking as a whole; each fit has its own as well
 */
public record FamilyRanking(
    RankingPlan plan,
    int observations,
    DependenceSummary dependence,
    KPlot kPlot,
    ChiPlot chiPlot,
    List<RankedCopula> fits,
    List<Unfitted> unfitted,
    List<String> warnings) {

  private static final int FEWEST_PAIRS = 5;
  private static final int MOST_PLOT_POINTS = 500;

  /** A family that could not be fitted, and why. */
  public record Unfitted(CopulaFamily family, String reason) {}

  /** Ranks copulas for two variables in any units. Too few pairs or a constant one are refused. */
  public static FamilyRanking of(double[] x, double[] y, RankingPlan plan, Progress progress) {
    check(x, y);
    RankedPairs pairs = new RankedPairs(x, y);
    AtomicInteger done = new AtomicInteger();
    List<FamilyTrial> trials =
        plan.families().parallelStream()
            .map(
                family -> {
                  FamilyTrial trial = FamilyTrial.of(family, pairs, plan);
                  progress.report(
                      "fitting copulas", done.incrementAndGet(), plan.families().size());
                  return trial;
                })
            .toList();
    List<RankedCopula> fits =
        trials.stream()
            .flatMap(trial -> trial.fits().stream())
            .sorted(
                Comparator.comparing(RankedCopula::rejected)
                    .thenComparingDouble(fit -> fit.score(plan.criterion())))
            .toList();
    List<Unfitted> unfitted = trials.stream().flatMap(trial -> trial.failure().stream()).toList();
    DependenceSummary dependence = DependenceSummary.of(x, y);
    return new FamilyRanking(
        plan,
        x.length,
        dependence,
        KPlot.of(x, y, MOST_PLOT_POINTS),
        ChiPlot.of(x, y, MOST_PLOT_POINTS),
        fits,
        unfitted,
        RankingWarnings.of(x, y, dependence.kendall(), plan, fits));
  }

  private static void check(double[] x, double[] y) {
    if (x.length < FEWEST_PAIRS) {
      throw new BadInputException(
          "a copula needs at least " + FEWEST_PAIRS + " pairs, but there are " + x.length);
    }
    checkVaries("first", x);
    checkVaries("second", y);
  }

  private static void checkVaries(String which, double[] values) {
    if (Arrays.stream(values).allMatch(value -> value == values[0])) {
      throw new BadInputException(
          "the " + which + " variable is constant, so there is no dependence to fit");
    }
  }

  /** A fit's place, from 1, among those that are not rejected. Equal fits share a place. */
  public int rank(RankedCopula fit, Criterion criterion) {
    double score = fit.score(criterion) - FamilyTrial.SAME_SCORE;
    return 1
        + (int)
            fits.stream()
                .filter(other -> !other.rejected() && other.score(criterion) < score)
                .count();
  }
}
