package org.freshet.statistics.joint.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.freshet.statistics.joint.SyntheticFloods.TRUTH;
import static org.freshet.statistics.joint.SyntheticFloods.alone;
import static org.freshet.statistics.joint.SyntheticFloods.familiesOf;
import static org.freshet.statistics.joint.SyntheticFloods.peaks;
import static org.freshet.statistics.joint.SyntheticFloods.reference;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.freshet.statistics.Interval;
import org.freshet.statistics.Progress;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.copula.CopulaFamily;
import org.freshet.statistics.joint.Dependence;
import org.freshet.statistics.joint.ModelDraws;
import org.freshet.statistics.joint.fit.Events;
import org.freshet.statistics.joint.fit.ModelChoice;
import org.freshet.statistics.joint.fit.Workers;
import org.freshet.statistics.margin.Margin;
import org.freshet.statistics.margin.MarginFamily;
import org.freshet.statistics.margin.fit.MarginEstimator;
import org.freshet.statistics.mcmc.Sampler;
import org.freshet.statistics.mcmc.SamplingPlan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BayesianFitTest {
  private static final SamplingPlan PLAN = SamplingPlan.of(Sampler.ADAPTIVE);
  private static final BayesianFit DEFAULT = new BayesianFit(PLAN, Map.of());
  private static final double[] PEAKS = reference(60).column(0);

  @Test
  void thePosteriorOf400FloodsIsThatOfTheReferenceScript() {
    double[] means = {823.1, 276.3, 0.130, 5.118, 0.476, 2.377};
    double[] sds = {14.8, 11.3, 0.023, 0.0235, 0.0164, 0.124};

    ModelAverage average = fit(DEFAULT, reference(400), familiesOf(TRUTH));

    ModelDraws draws = average.best().draws(4000);
    for (int j = 0; j < means.length; j++) {
      Summary found = Summary.of(draws.column(draws.drawnParameters().get(j)));
      // With 1,000 effective draws, a mean's error is 0.03 sd and an sd's is 2%.
      assertThat(found.mean()).isCloseTo(means[j], within(0.15 * sds[j]));
      assertThat(found.sd()).isCloseTo(sds[j], withinPercentage(10));
    }
    assertThat(average.best().effectiveParameters()).isCloseTo(6, within(0.5));
    assertThat(average.warnings()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"METROPOLIS", "HYBRID"})
  void theOtherSamplersAgreeWithTheDefault(Sampler sampler) {
    BayesianFit other = new BayesianFit(SamplingPlan.of(sampler), Map.of());

    ModelAverage average = fit(other, peaks(PEAKS), alone(MarginFamily.GEV));

    ModelAverage expected = fit(DEFAULT, peaks(PEAKS), alone(MarginFamily.GEV));
    assertThat(average.convergence().converged()).isTrue();
    assertThat(average.best().dic()).isCloseTo(expected.best().dic(), within(0.8));
    assertThat(hundredYearPeak(average).estimate())
        .isCloseTo(hundredYearPeak(expected).estimate(), withinPercentage(3));
  }

  @Test
  void theMeanOfANormalSampleHasStudentsInterval() {
    double[] values = Arrays.copyOf(PEAKS, 12);
    Summary sample = Summary.of(values);
    double halfWidth =
        TDistribution.of(11).inverseCumulativeProbability(0.95) * sample.sd() / Math.sqrt(12);

    ModelDraws draws =
        fit(
                new BayesianFit(PLAN.withSteps(4000), Map.of()),
                peaks(values),
                alone(MarginFamily.NORMAL))
            .best()
            .draws(15_000);

    Interval mean = Interval.of(draws.column("peak.mean"));
    assertThat(mean.upper() - sample.mean()).isCloseTo(halfWidth, withinPercentage(6));
    assertThat(sample.mean() - mean.lower()).isCloseTo(halfWidth, withinPercentage(6));
  }

  @ParameterizedTest
  @EnumSource
  void everyFamilyConvergesAndIgnoresTheUnit(MarginFamily family) {
    ModelAverage metric = fit(DEFAULT, peaks(PEAKS), alone(family));
    ModelAverage scaled =
        fit(DEFAULT, peaks(Arrays.stream(PEAKS).map(x -> x * 1e-6).toArray()), alone(family));

    assertThat(metric.convergence().converged()).isTrue();
    assertThat(1e6 * hundredYearPeak(scaled).upper())
        .isCloseTo(hundredYearPeak(metric).upper(), withinPercentage(0.01));
  }

  @ParameterizedTest
  @EnumSource(names = {"PEARSON3", "LOG_PEARSON3", "WEIBULL", "GPD", "GEV"})
  void tiesAtTheLeastValueOfASkewedSampleLeaveAProperPosterior(MarginFamily family) {
    double[] rounded =
        Arrays.stream(MarginFamily.LOGNORMAL.of(1, 1.2).sample(60, Seeds.generator(3)))
            .map(Math::ceil)
            .toArray();

    ModelAverage average = fit(DEFAULT, peaks(rounded), alone(family));

    assertThat(average.convergence().converged()).isTrue();
    assertThat(average.best().effectiveParameters()).isBetween(0.5, 4.0);
  }

  @Test
  void thePriorKeepsTheMeanOfAnAridRiverFiniteAndSaysSo() {
    double[] arid = quantiles(MarginFamily.GEV.of(150, 170, 1.1), 35);

    ModelAverage average = fit(DEFAULT, peaks(arid), alone(MarginFamily.GEV));

    assertThat(Interval.of(average.best().draws(1000).column("peak.shape")).estimate())
        .isLessThan(0.8);
    assertThat(average.warnings())
        .singleElement()
        .asString()
        .contains("The prior rather than the data decides peak.shape of the gev", "greater");
  }

  @Test
  void aUsersPriorReplacesTheDefault() {
    BayesianFit firm = new BayesianFit(PLAN, Map.of("peak.shape", new NormalPrior(0.4, 0.005)));

    ModelAverage average = fit(firm, peaks(PEAKS), alone(MarginFamily.GEV));

    assertThat(average.best().draws(1).estimate().parameters()[2]).isCloseTo(0.4, within(0.005));
    assertThat(average.warnings()).singleElement().asString().contains("prior of 0.4 ± 0.005");
  }

  @Test
  void aPriorThatCannotApplyIsRefused() {
    BayesianFit misspelt = new BayesianFit(PLAN, Map.of("peak.shap", new NormalPrior(0, 1)));
    BayesianFit outside = new BayesianFit(PLAN, Map.of("peak.shape", new NormalPrior(3, 1)));

    assertThatThrownBy(() -> fit(misspelt, peaks(PEAKS), alone(MarginFamily.GEV)))
        .hasMessageContaining("'peak.shap'; choose from peak.location, peak.scale, peak.shape");
    assertThatThrownBy(() -> fit(outside, peaks(PEAKS), alone(MarginFamily.GEV)))
        .hasMessageContaining("outside the parameter's range, -1 to 1");
  }

  @Test
  void theLocationOfAGpdOverAThresholdStaysThere() {
    ModelChoice choice =
        new ModelChoice(
            List.of(MarginEstimator.overThreshold(MarginFamily.GPD, 12.9)), new Dependence.None());

    ModelDraws draws =
        fit(DEFAULT, peaks(quantiles(MarginFamily.GPD.of(12.9, 11.6, -0.15), 200)), choice)
            .best()
            .draws(1000);

    assertThat(draws.drawnParameters()).containsExactly("peak.scale", "peak.shape");
    assertThat(draws.column("peak.location")).containsOnly(12.9);
    assertThat(Interval.of(draws.column("peak.shape")).estimate()).isCloseTo(-0.15, within(0.04));
  }

  @Test
  void aCandidateThatCannotBeFittedIsNamedAndTheOthersGoOn() {
    Events signed = peaks(Arrays.stream(PEAKS).map(x -> x - 900).toArray());

    ModelAverage average =
        fit(DEFAULT, signed, alone(MarginFamily.LOGNORMAL), alone(MarginFamily.GEV));

    assertThat(average.members()).hasSize(1);
    assertThat(average.warnings()).singleElement().asString().contains("needs values above zero");
  }

  @Test
  void aRunThatIsTooShortIsReported() {
    BayesianFit hasty =
        new BayesianFit(SamplingPlan.of(Sampler.METROPOLIS).withSteps(100), Map.of());

    assertThat(fit(hasty, peaks(PEAKS), alone(MarginFamily.GEV)).warnings())
        .anyMatch(warning -> warning.startsWith("The sampler has not converged"));
  }

  @Test
  void drawsArePooledByWeightWhateverTheThreads() {
    List<MarginEstimator> margins =
        Stream.of(MarginFamily.GEV, MarginFamily.LOGNORMAL).map(MarginEstimator::of).toList();
    List<ModelChoice> choices =
        ModelChoice.combinations(
            List.of(margins, margins),
            List.of(TRUTH.dependence(), new Dependence.Pair(CopulaFamily.INDEPENDENCE.of())));

    ModelAverage one = DEFAULT.fit(reference(60), choices, 5, Workers.ONE);
    ModelAverage two = DEFAULT.fit(reference(60), choices, 5, new Workers(2, Progress.SILENT));

    List<ModelDraws> pooled = one.pooled(1000);
    assertThat(one.members()).hasSize(8);
    assertThat(pooled).hasSize(4).allMatch(draws -> draws.drawnParameters().contains("copula.1"));
    assertThat(pooled.stream().mapToInt(ModelDraws::size).sum()).isEqualTo(1000);
    for (int i = 0; i < pooled.size(); i++) {
      assertThat((double) pooled.get(i).size())
          .isCloseTo(1000 * one.members().get(i).weight(), within(1.0));
      assertThat(two.pooled(1000).get(i).column("copula.1"))
          .isEqualTo(pooled.get(i).column("copula.1"));
    }
  }

  private static ModelAverage fit(BayesianFit fit, Events events, ModelChoice... choices) {
    return fit.fit(events, List.of(choices), 1, Workers.ONE);
  }

  private static double[] quantiles(Margin margin, int count) {
    return IntStream.range(0, count).mapToDouble(i -> margin.quantile((i + 0.5) / count)).toArray();
  }

  private static Interval hundredYearPeak(ModelAverage average) {
    ModelDraws draws = average.best().draws(1000);
    return Interval.of(
        IntStream.range(0, draws.size())
            .mapToDouble(i -> draws.draw(i).margin("peak").inverseSurvival(0.01))
            .toArray());
  }
}
