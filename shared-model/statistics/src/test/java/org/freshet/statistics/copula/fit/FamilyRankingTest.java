package org.freshet.statistics.copula.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.freshet.statistics.copula.CopulaFamily.AMH;
import static org.freshet.statistics.copula.CopulaFamily.BB1;
import static org.freshet.statistics.copula.CopulaFamily.CLAYTON;
import static org.freshet.statistics.copula.CopulaFamily.CUADRAS_AUGE;
import static org.freshet.statistics.copula.CopulaFamily.CUBIC;
import static org.freshet.statistics.copula.CopulaFamily.FGM;
import static org.freshet.statistics.copula.CopulaFamily.FRANK;
import static org.freshet.statistics.copula.CopulaFamily.GAUSSIAN;
import static org.freshet.statistics.copula.CopulaFamily.GUMBEL;
import static org.freshet.statistics.copula.CopulaFamily.INDEPENDENCE;
import static org.freshet.statistics.copula.CopulaFamily.JOE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Progress;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.copula.Copula;
import org.freshet.statistics.copula.CopulaFamily;
import org.freshet.statistics.copula.PairSample;
import org.freshet.statistics.dependence.KendallTau;
import org.freshet.statistics.mcmc.Sampler;
import org.freshet.statistics.mcmc.SamplingPlan;
import org.freshet.statistics.numeric.Quadrature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FamilyRankingTest {
  private static final double[][] FLOODS = GUMBEL.of(2.4).sample(60, Seeds.generator(1));

  private static RankingPlan plan(CopulaFamily... families) {
    return RankingPlan.DEFAULTS.withFamilies(List.of(families));
  }

  private static FamilyRanking rank(double[][] pairs, RankingPlan plan) {
    return FamilyRanking.of(pairs[0], pairs[1], plan, Progress.SILENT);
  }

  private static double[] map(double[] values, DoubleUnaryOperator change) {
    return Arrays.stream(values).map(change).toArray();
  }

  @ParameterizedTest
  @EnumSource(CopulaMethod.class)
  void aLongSampleGivesBackItsFamilyRotationAndParameter(CopulaMethod method) {
    double[][] pairs = CLAYTON.rotated(270, 2).sample(1200, Seeds.generator(2));
    FamilyRanking ranking =
        rank(pairs, plan(FRANK, GUMBEL, CLAYTON, INDEPENDENCE).withMethod(method));
    Copula best = ranking.fits().get(0).copula();
    assertThat(best.family()).isEqualTo(CLAYTON);
    assertThat(best.rotation()).isEqualTo(270);
    assertThat(best.parameters()[0]).isCloseTo(2, within(0.3));
    assertThat(ranking.warnings()).singleElement().asString().contains("negative");
  }

  @Test
  void theResidualMethodMinimisesMvcatsSumOfSquares() {
    // FGM is linear in θ, so least squares has a closed form.
    double[] x = {1, 2, 3, 4, 5, 6, 7, 8};
    double[] y = {3, 8, 1, 6, 4, 7, 2, 5};
    double[] atOrBelow = {1, 2, 1, 3, 3, 5, 2, 5};
    double cross = 0;
    double square = 0;
    double total = 0;
    for (int i = 0; i < 8; i++) {
      double u = (x[i] - 0.44) / 8.12;
      double v = (y[i] - 0.44) / 8.12;
      double excess = (atOrBelow[i] - 0.44) / 8.12 - u * v;
      double shape = u * v * (1 - u) * (1 - v);
      cross += excess * shape;
      square += shape * shape;
      total += excess * excess;
    }
    double meanSquare = (total - cross * cross / square) / 8;
    RankedCopula fit =
        rank(new double[][] {x, y}, plan(FGM).withMethod(CopulaMethod.RESIDUAL)).fits().get(0);
    assertThat(fit.copula().parameters()[0]).isCloseTo(cross / square, within(1e-6));
    assertThat(fit.rmse()).isCloseTo(Math.sqrt(meanSquare), within(1e-10));
    assertThat(fit.nse()).isCloseTo(1 - 8 * meanSquare * 8.12 * 8.12 / 17.5, within(1e-8));
    assertThat(fit.aic()).isCloseTo(2 + 8 * Math.log(meanSquare), within(1e-8));
    assertThat(fit.bic()).isCloseTo(Math.log(8) + 8 * Math.log(meanSquare), within(1e-8));
    assertThat(fit.localSearch().reachedGlobal()).isEqualTo(30);
  }

  @Test
  void inversionMatchesTauOrSaysWhyItCannot() {
    double tau = KendallTau.of(FLOODS[0], FLOODS[1]);
    FamilyRanking ranking = rank(FLOODS, RankingPlan.DEFAULTS.withMethod(CopulaMethod.TAU));
    Map<CopulaFamily, Double> thetas = new HashMap<>();
    for (RankedCopula fit : ranking.fits()) {
      if (fit.copula().family() != INDEPENDENCE) {
        assertThat(fit.copula().kendallTau()).isCloseTo(tau, within(1e-7));
        thetas.put(fit.copula().family(), fit.copula().parameters()[0]);
      }
    }
    assertThat(thetas.get(GUMBEL)).isCloseTo(1 / (1 - tau), within(1e-6));
    assertThat(thetas.get(CopulaFamily.T)).isCloseTo(Math.sin(Math.PI * tau / 2), within(1e-6));
    Map<CopulaFamily, String> reasons =
        ranking.unfitted().stream()
            .collect(
                Collectors.toMap(FamilyRanking.Unfitted::family, FamilyRanking.Unfitted::reason));
    assertThat(reasons.get(AMH)).contains("-0.182 to 0.333");
    assertThat(reasons.get(BB1)).contains("2 parameters");
    assertThat(reasons.get(CUBIC)).contains("0 whatever");
    assertThat(reasons.get(CUADRAS_AUGE)).contains("no density");
  }

  @Test
  void aFamilyThatCannotReachTheDataSitsOnItsBoundWithAWarning() {
    List<RankedCopula> fits = rank(FLOODS, plan(FGM, GUMBEL)).fits();
    assertThat(fits.get(0).warnings()).isEmpty();
    assertThat(fits.get(1).warnings()).containsExactly("theta is on its upper bound, 1");
  }

  @Test
  void unitsAndSignsOfTheValuesChangeNoFit() {
    double[][] changed = {
      map(FLOODS[0], u -> 1e-3 * u - 5), map(FLOODS[1], v -> 1e6 * Math.exp(v))
    };
    RankingPlan plan = plan(GUMBEL, BB1).withBootstraps(20);
    assertThat(rank(changed, plan).fits()).isEqualTo(rank(FLOODS, plan).fits());
  }

  @ParameterizedTest
  @EnumSource(CopulaMethod.class)
  void awkwardSamplesAreRankedWithAWarningAndEveryFamilyAccountedFor(CopulaMethod method) {
    double[] x = Arrays.copyOf(FLOODS[0], 16);
    Map<String, double[]> partners =
        Map.of(
            "perfect (tau 1.00)", x,
            "perfect (tau -1.00)", map(x, u -> -u),
            "only 2 different values", map(x, Math::rint),
            "do not rule out independence", Seeds.generator(4).doubles(16).toArray());
    partners.forEach(
        (warning, y) -> {
          FamilyRanking ranking =
              rank(new double[][] {x, y}, RankingPlan.DEFAULTS.withMethod(method));
          assertThat(ranking.warnings()).anyMatch(text -> text.contains(warning));
          assertThat(ranking.fits().size() + ranking.unfitted().size()).isEqualTo(29);
          assertThat(ranking.fits())
              .allMatch(fit -> Double.isFinite(fit.aic() + fit.rmse() + fit.copula().kendallTau()));
        });
  }

  @Test
  void samplesWithNothingToFitAreRefused() {
    assertThatThrownBy(() -> rank(new double[][] {FLOODS[0], new double[60]}, plan(JOE)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("second variable is constant");
    assertThatThrownBy(() -> rank(new double[][] {{1, 2, 3}, {1, 3, 2}}, plan(JOE)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("at least 5 pairs");
  }

  @Test
  void rejectedFamiliesComeLastAndTakeNoPlace() {
    double[][] pairs = GUMBEL.of(2.4).sample(150, Seeds.generator(3));
    FamilyRanking ranking = rank(pairs, plan(CLAYTON, INDEPENDENCE, GUMBEL).withBootstraps(99));
    assertThat(ranking.fits())
        .extracting(RankedCopula::rejected)
        .containsExactly(false, true, true);
    assertThat(ranking.rank(ranking.fits().get(0), Criterion.BIC)).isOne();
    assertThat(ranking.fits().get(2).test().pValue()).isEqualTo(0.01);
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 1_000_000})
  void theTestOfFitKeepsItsSizeHoweverCoarselyValuesAreRounded(int steps) {
    int rejected = 0;
    double sum = 0;
    for (int i = 0; i < 200; i++) {
      double[][] drawn = CLAYTON.of(2).sample(40, Seeds.generator(i));
      RankedPairs pairs = new RankedPairs(map(drawn[0], u -> Math.floor(steps * u)), drawn[1]);
      Estimator estimator = new Estimator(CopulaMethod.LIKELIHOOD, CLAYTON, 0);
      Copula fitted = CopulaFit.maximumLikelihood(CLAYTON, 0, pairs.pseudoObservations()).copula();
      CramerVonMises test =
          CramerVonMises.test(estimator, fitted, pairs, 39, Seeds.derive(i, "test"));
      rejected += test.rejects() ? 1 : 0;
      sum += test.pValue();
    }
    // Uniform p-values give 10 ± 3.1 rejections and a mean of 0.51 ± 0.02.
    assertThat(rejected).isBetween(2, 19);
    assertThat(sum / 200).isBetween(0.43, 0.59);
  }

  @ParameterizedTest
  @EnumSource(Sampler.class)
  void thePosteriorAndItsBandsMatchQuadratureOfTheLikelihood(Sampler sampler) {
    PairSample sample = PairSample.ranked(FLOODS[0], FLOODS[1]);
    DoubleUnaryOperator density =
        rho -> Math.exp(GAUSSIAN.continuous(0, rho).logLikelihood(sample));
    double whole = Quadrature.integrate(density, 0, 0.999, 1e-6, 0);
    DoubleUnaryOperator cdf = rho -> Quadrature.integrate(density, 0, rho, 1e-6, 0) / whole;
    CopulaPosterior posterior =
        rank(FLOODS, plan(GAUSSIAN).withPosterior(SamplingPlan.of(sampler)))
            .fits()
            .get(0)
            .posterior();
    CopulaPosterior.Range range = posterior.parameters().get(0);
    assertThat(posterior.converged()).isTrue();
    // Three standard errors at 400 effective draws.
    assertThat(cdf.applyAsDouble(range.lower())).isCloseTo(0.025, within(0.024));
    assertThat(cdf.applyAsDouble(range.median())).isCloseTo(0.5, within(0.075));
    assertThat(cdf.applyAsDouble(range.upper())).isCloseTo(0.975, within(0.024));
    // C rises with the correlation, so the weakest copula gives the band's outer edge.
    CopulaPosterior.Isoline isoline = posterior.isolines().get(2);
    CopulaPosterior.BandPoint point = isoline.points().get(4);
    assertThat(GAUSSIAN.of(range.lower()).cdf(point.u(), point.upper()))
        .isCloseTo(isoline.probability(), within(0.005));
    assertThat(GAUSSIAN.of(range.upper()).cdf(point.u(), point.lower()))
        .isCloseTo(isoline.probability(), within(0.005));
  }
}
