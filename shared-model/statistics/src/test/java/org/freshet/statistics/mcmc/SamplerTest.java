package org.freshet.statistics.mcmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Quantiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SamplerTest {
  private static final double ESS = 2500;
  private static final NormalDistribution STANDARD = NormalDistribution.of(0, 1);
  private static final Target BELL =
      Target.onBox(new double[] {-9}, new double[] {9}, x -> -x[0] * x[0] / 2);

  @ParameterizedTest
  @EnumSource
  void findsANarrowCorrelatedNormal(Sampler sampler) {
    Target target =
        Target.onBox(
            new double[] {-10, -10, -10},
            new double[] {10, 10, 10},
            x ->
                STANDARD.logDensity(x[0] - 1)
                    + STANDARD.logDensity((x[1] - x[0]) / 0.2)
                    + STANDARD.logDensity((x[2] + 3) / 0.01));

    Posterior posterior = converged(sampler, target);

    assertFollows(posterior.column(0), NormalDistribution.of(1, 1)::cumulativeProbability);
    assertFollows(
        posterior.column(1), NormalDistribution.of(1, Math.sqrt(1.04))::cumulativeProbability);
    assertFollows(posterior.column(2), NormalDistribution.of(-3, 0.01)::cumulativeProbability);
  }

  @ParameterizedTest
  @EnumSource
  void findsSkewedPosteriorsThatPileUpOnABound(Sampler sampler) {
    GammaDistribution gamma = GammaDistribution.of(1.5, 2);
    BetaDistribution beta = BetaDistribution.of(0.5, 4);
    Target target =
        Target.onBox(
            new double[] {0, 0},
            new double[] {100, 1},
            x -> gamma.logDensity(x[0]) + beta.logDensity(x[1]));

    Posterior posterior = converged(sampler, target);

    assertFollows(posterior.column(0), gamma::cumulativeProbability);
    assertFollows(posterior.column(1), beta::cumulativeProbability);
  }

  @ParameterizedTest
  @EnumSource
  void givesEachOfTwoModesItsMass(Sampler sampler) {
    NormalDistribution minor = NormalDistribution.of(-3, 0.5);
    NormalDistribution major = NormalDistribution.of(3, 0.8);
    Target target =
        Target.onBox(
            new double[] {-10, -10},
            new double[] {10, 10},
            x ->
                Math.log(
                    0.3 * minor.density(x[0]) * minor.density(x[1])
                        + 0.7 * major.density(x[0]) * major.density(x[1])));

    Posterior posterior = converged(sampler, target);

    assertFollows(
        posterior.column(1),
        x -> 0.3 * minor.cumulativeProbability(x) + 0.7 * major.cumulativeProbability(x));
  }

  @ParameterizedTest
  @EnumSource
  void followsABentRidge(Sampler sampler) {
    Target target =
        Target.onBox(
            new double[] {-8, -10},
            new double[] {8, 30},
            x -> STANDARD.logDensity(x[0]) + STANDARD.logDensity((x[1] - x[0] * x[0] / 2) / 0.5));

    assertFollows(converged(sampler, target).column(0), STANDARD::cumulativeProbability);
  }

  @ParameterizedTest
  @EnumSource
  void copesWithAModeAtTheEdgeOfTheSupport(Sampler sampler) {
    Target target =
        Target.onBox(new double[] {-20}, new double[] {20}, x -> x[0] < 0 ? Double.NaN : -x[0]);

    assertFollows(
        converged(sampler, target).column(0), ExponentialDistribution.of(1)::cumulativeProbability);
  }

  @ParameterizedTest
  @EnumSource
  void theSeedDecidesTheDraws(Sampler sampler) {
    SamplingPlan plan = SamplingPlan.of(sampler);

    assertThat(plan.sample(BELL, 1).column(0))
        .isEqualTo(plan.sample(BELL, 1).column(0))
        .isNotEqualTo(plan.sample(BELL, 2).column(0));
  }

  @Test
  void aFixedLengthLosesOnlyItsBurnIn() {
    SamplingPlan plan = SamplingPlan.of(Sampler.METROPOLIS).withSteps(2000).withBurnIn(0.25);

    assertThat(plan.sample(BELL, 1).size()).isEqualTo(4 * 1500);
  }

  @Test
  void aRunThatSpendsItsStepsSaysThatItHasNotConverged() {
    Posterior posterior = SamplingPlan.of(Sampler.METROPOLIS).withSteps(100).sample(BELL, 1);

    assertThat(posterior.convergence().converged()).isFalse();
  }

  @Test
  void aTargetWithoutMassIsRefused() {
    Target nowhere = Target.onBox(new double[] {0}, new double[] {1}, x -> Double.NaN);

    assertThatThrownBy(() -> SamplingPlan.of(Sampler.ADAPTIVE).sample(nowhere, 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("impossible");
  }

  @Test
  void unboundedWorkIsRefused() {
    assertThatThrownBy(() -> SamplingPlan.of(Sampler.HYBRID).withSteps(Integer.MAX_VALUE))
        .hasMessageContaining("steps must be from 100 to 200000");
  }

  private static Posterior converged(Sampler sampler, Target target) {
    Posterior posterior = SamplingPlan.of(sampler).start(target, 7).converge(ESS);
    assertThat(posterior.convergence().converged()).isTrue();
    return posterior;
  }

  /** Each quantile must hold its true probability to within four standard errors. */
  private static void assertFollows(double[] draws, DoubleUnaryOperator cdf) {
    double[] probabilities = {0.05, 0.25, 0.5, 0.75, 0.95};
    double[] found = Arrays.stream(Quantiles.of(draws, probabilities)).map(cdf).toArray();
    for (int i = 0; i < found.length; i++) {
      double p = probabilities[i];
      assertThat(found[i]).isCloseTo(p, within(4 * Math.sqrt(p * (1 - p) / ESS)));
    }
  }
}
