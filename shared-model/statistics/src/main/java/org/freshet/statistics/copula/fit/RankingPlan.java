package org.freshet.statistics.copula.fit;

import java.util.List;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.copula.CopulaFamily;
import org.freshet.statistics.mcmc.SamplingPlan;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link FamilyRanking} does.
 *
 * @param rotations whether each rotation that suits the data is ranked apart. Otherwise a family
 *     has one entry: unrotated, or under negative dependence its best of 0, 90 and 270 degrees
 * @param bootstraps the samples behind each test of fit; 0 for no tests
 * @param posterior how posteriors are sampled; null for none
 */
public record RankingPlan(
    List<CopulaFamily> families,
    CopulaMethod method,
    Criterion criterion,
    boolean rotations,
    int bootstraps,
    @Nullable SamplingPlan posterior,
    long seed) {

  /** Every family by pseudo-likelihood and AIC, with no tests or posteriors. */
  public static final RankingPlan DEFAULTS =
      new RankingPlan(
          List.of(CopulaFamily.values()),
          CopulaMethod.LIKELIHOOD,
          Criterion.AIC,
          /* rotations= */ false,
          0,
          null,
          0);

  /** With fewer, no p-value is small enough to reject. */
  private static final int FEWEST_BOOTSTRAPS = 20;

  private static final int MOST_BOOTSTRAPS = 100_000;

  public RankingPlan {
    families = families.stream().distinct().toList();
    if (families.isEmpty()) {
      throw new BadInputException("families: name at least one");
    }
    if (bootstraps != 0 && (bootstraps < FEWEST_BOOTSTRAPS || bootstraps > MOST_BOOTSTRAPS)) {
      throw new BadInputException(
          "bootstrap must be 0 for no test, or from "
              + FEWEST_BOOTSTRAPS
              + " to "
              + MOST_BOOTSTRAPS
              + ", but is "
              + bootstraps);
    }
    if (posterior != null && method == CopulaMethod.TAU) {
      throw new BadInputException(
          "a posterior needs a likelihood: choose the method likelihood or residual, not tau");
    }
  }

  public RankingPlan withFamilies(List<CopulaFamily> chosen) {
    return new RankingPlan(chosen, method, criterion, rotations, bootstraps, posterior, seed);
  }

  public RankingPlan withMethod(CopulaMethod chosen) {
    return new RankingPlan(families, chosen, criterion, rotations, bootstraps, posterior, seed);
  }

  public RankingPlan withBootstraps(int count) {
    return new RankingPlan(families, method, criterion, rotations, count, posterior, seed);
  }

  public RankingPlan withPosterior(SamplingPlan sampling) {
    return new RankingPlan(families, method, criterion, rotations, bootstraps, sampling, seed);
  }

  public RankingPlan withSeed(long chosen) {
    return new RankingPlan(families, method, criterion, rotations, bootstraps, posterior, chosen);
  }
}
