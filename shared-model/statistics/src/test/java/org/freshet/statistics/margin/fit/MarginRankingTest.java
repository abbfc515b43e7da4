package org.freshet.statistics.margin.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.margin.MarginFamily;
import org.freshet.statistics.margin.fit.MarginRanking.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarginRankingTest {
  private static final List<MarginFamily> ALL = List.of(MarginFamily.values());

  /** The families that the reference table lacks, as SciPy 1.17 fits them. */
  @ParameterizedTest
  @CsvSource({
    "weibull, , -514.03837",
    "logistic, , -521.23174",
    "log-logistic, , -514.66229",
    "inverse-gaussian, , -513.78789",
    "exponential, , -548.74380",
    "log-pearson3, , -513.64799",
    "gpd, 250, -338.63992"
  })
  void likelihoodsMatchScipy(String family, Double threshold, double logLikelihood) {
    double[] sample =
        Arrays.stream(MarginEstimatorTest.referenceSample("lognormal"))
            .filter(x -> threshold == null || x > threshold)
            .toArray();
    MarginRanking ranking =
        MarginRanking.of(List.of(MarginFamily.named(family)), FitMethod.MLE, sample, threshold);
    assertThat(ranking.fits().get(0).logLikelihood()).isCloseTo(logLikelihood, within(1e-4));
  }

  @Test
  void negativeValuesRuleOutThePositiveFamiliesAlone() {
    double[] sample = MarginFamily.GUMBEL.of(0, 1).sample(50, Seeds.generator(1));
    MarginRanking ranking = MarginRanking.of(ALL, FitMethod.MLE, sample, null);
    assertThat(ranking.refusals())
        .allSatisfy(refusal -> assertThat(refusal.reason()).contains("the smallest is -"))
        .extracting(Refusal::family)
        .map(MarginFamily::id)
        .containsExactly(
            "lognormal",
            "gamma",
            "exponential",
            "log-pearson3",
            "log-logistic",
            "inverse-gaussian");
    assertThat(ranking.fits()).hasSize(7);
  }

  @Property(tries = 150, seed = "7")
  void anySampleIsRankedWithoutNaNAndWithARegularFitFirst(
      @ForAll long seed,
      @ForAll @IntRange(min = 10, max = 60) int size,
      @ForAll @DoubleRange(min = -1.5, max = 1.5) double shape,
      @ForAll @IntRange(min = -3, max = 6) int magnitude,
      @ForAll boolean rounded) {
    double[] sample =
        Arrays.stream(MarginFamily.GEV.of(6, 3, shape).sample(size, Seeds.generator(seed)))
            .map(x -> (rounded ? Math.rint(x) : x) * Math.pow(10, magnitude))
            .toArray();
    for (FitMethod method : FitMethod.values()) {
      MarginRanking ranking = MarginRanking.of(ALL, method, sample, null);
      assertThat(ranking.fits().size() + ranking.refusals().size()).isEqualTo(ALL.size());
      assertThat(ranking.fits().get(0).fellBack()).isFalse();
      assertThat(ranking.fits().stream().filter(fit -> !fit.fellBack()).map(MarginFit::aic))
          .isSorted();
      for (MarginFit fit : ranking.fits()) {
        assertThat(fit.goodness().toString() + fit.aic()).doesNotContain("NaN");
        if (method == FitMethod.MLE) {
          assertThat(fit.estimator().start(sample).logLikelihood(sample)).isFinite();
        }
      }
    }
  }
}
