package org.freshet.statistics.copula.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.copula.Copula;
import org.freshet.statistics.copula.CopulaFamily;
import org.freshet.statistics.copula.fit.Estimator.Estimate;
import org.freshet.statistics.copula.fit.FamilyRanking.Unfitted;
import org.freshet.statistics.mcmc.SamplingPlan;

/** All the work of a ranking on one family: its fits, or the reason that it has none. */
record FamilyTrial(List<RankedCopula> fits, Optional<Unfitted> failure) {
  /** Scores this close differ only by where two searches stopped. */
  static final double SAME_SCORE = 1e-6;

  static FamilyTrial of(CopulaFamily family, RankedPairs pairs, RankingPlan plan) {
    List<Estimate> estimates = new ArrayList<>();
    String reason = "";
    for (int rotation : rotations(family, pairs.pseudoObservations().kendallTau(), plan)) {
      try {
        estimates.add(
            new Estimator(plan.method(), family, rotation)
                .estimate(pairs, seed(plan, family, rotation, "starts")));
      } catch (BadInputException e) {
        reason = String.valueOf(e.getMessage());
      }
    }
    if (estimates.isEmpty()) {
      return new FamilyTrial(List.of(), Optional.of(new Unfitted(family, reason)));
    }
    List<Estimate> kept = plan.rotations() ? estimates : List.of(best(estimates));
    return new FamilyTrial(
        kept.stream().map(estimate -> examine(estimate, pairs, plan)).toList(), Optional.empty());
  }

  private static List<Integer> rotations(CopulaFamily family, double tau, RankingPlan plan) {
    // Some families of positive dependence reach a little way into the negative unrotated.
    Stream<Integer> unrotated = tau < 0 || !plan.rotations() ? Stream.of(0) : Stream.empty();
    Stream<Integer> suited =
        family.rotationsFor(tau).stream()
            .filter(degrees -> plan.rotations() || (tau < 0 && degrees != 180));
    return Stream.concat(unrotated, suited).distinct().toList();
  }

  private static Estimate best(List<Estimate> estimates) {
    return estimates.stream()
        .reduce(
            (first, next) ->
                next.logLikelihood() > first.logLikelihood() + SAME_SCORE ? next : first)
        .orElseThrow();
  }

  private static RankedCopula examine(Estimate estimate, RankedPairs pairs, RankingPlan plan) {
    Copula copula = estimate.copula();
    CopulaFamily family = copula.family();
    int rotation = copula.rotation();
    Estimator estimator = new Estimator(plan.method(), family, rotation);
    CramerVonMises test =
        plan.bootstraps() == 0
            ? null
            : CramerVonMises.test(
                estimator, copula, pairs, plan.bootstraps(), seed(plan, family, rotation, "test"));
    SamplingPlan sampling = plan.posterior();
    CopulaPosterior posterior =
        sampling == null
            ? null
            : CopulaPosterior.sample(
                estimator, copula, pairs, sampling, seed(plan, family, rotation, "posterior"));
    return new RankedCopula(
        copula,
        estimate.logLikelihood(),
        pairs.size(),
        Math.sqrt(pairs.meanSquareResidual(copula)),
        pairs.efficiency(copula),
        estimate.local(),
        test,
        posterior);
  }

  private static long seed(RankingPlan plan, CopulaFamily family, int rotation, String work) {
    return Seeds.derive(plan.seed(), family.id() + " " + rotation + " " + work);
  }
}
