package org.freshet.statistics.copula.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.freshet.statistics.Figures;
import org.freshet.statistics.dependence.Association;
import org.freshet.statistics.dependence.Ranks;

/** What a reader must know before trusting a ranking. */
final class RankingWarnings {
  private static final int FEW_PAIRS = 30;

  /** A variable with fewer different values than this share of its size has many ties. */
  private static final double ENOUGH_DISTINCT = 0.5;

  private RankingWarnings() {}

  static List<String> of(
      double[] x, double[] y, Association tau, RankingPlan plan, List<RankedCopula> fits) {
    List<String> warnings = new ArrayList<>();
    if (x.length < FEW_PAIRS) {
      warnings.add(x.length + " pairs say little about which copula is right");
    }
    ties("first", x).ifPresent(warnings::add);
    ties("second", y).ifPresent(warnings::add);
    dependence(tau).ifPresent(warnings::add);
    if (plan.posterior() != null && plan.method() == CopulaMethod.RESIDUAL) {
      warnings.add(
          "the residual likelihood takes its residuals as independent, which they are not: its ranges and bands are too narrow");
    }
    if (fits.stream().allMatch(fit -> fit.copula().parameters().length == 0)
        && plan.families().size() > 1) {
      warnings.add("no family with dependence could be fitted");
    }
    if (!fits.isEmpty() && fits.stream().allMatch(RankedCopula::rejected)) {
      warnings.add("the test of fit rejects every family that was fitted");
    }
    return List.copyOf(warnings);
  }

  private static Optional<String> ties(String which, double[] values) {
    long distinct = Arrays.stream(Ranks.counts(values)).distinct().count();
    return distinct >= ENOUGH_DISTINCT * values.length
        ? Optional.empty()
        : Optional.of(
            "the "
                + which
                + " variable has only "
                + distinct
                + " different values in "
                + values.length
                + ": so many ties bias the estimates and blur the differences between families");
  }

  private static Optional<String> dependence(Association tau) {
    String figure = "(tau " + Figures.fixed(tau.estimate(), 2) + ")";
    if (Math.abs(tau.estimate()) > 1 - 1e-12) {
      return Optional.of(
          "the dependence is perfect "
              + figure
              + ": one variable is a function of the other, so parameters run to their bounds and the ranking means little");
    }
    if (tau.pValue() > CramerVonMises.LEVEL) {
      return Optional.of(
          "the data do not rule out independence "
              + figure
              + ", so the order of the families may be chance");
    }
    return tau.estimate() < 0
        ? Optional.of(
            "the dependence is negative "
                + figure
                + ", so families of positive dependence are rotated")
        : Optional.empty();
  }
}
