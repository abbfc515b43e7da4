package org.freshet.statistics.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.freshet.statistics.Interval;
import org.freshet.statistics.joint.Dependence;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.joint.ModelDraws;
import org.freshet.statistics.margin.Margin;
import org.freshet.statistics.margin.MarginFamily;
import org.freshet.statistics.numeric.StandardNormal;
import org.freshet.statistics.partition.shares.FamilyShares;
import org.freshet.statistics.risk.Scenario;
import org.freshet.statistics.vine.Vine;
import org.junit.jupiter.api.Test;

class PooledPartitionTest {
  /** The 2-year level, which is a symmetric family's first parameter. */
  private static final Response MEDIAN =
      new Response(Quantity.RETURN_LEVEL, Scenario.FIRST, 2, 1, List.of());

  /** A candidate whose first parameter is drawn at the quantiles of a normal distribution. */
  private static ModelDraws candidate(MarginFamily family, double mean, double sd, int size) {
    JointModel estimate =
        JointModel.of(1, List.of("peak"), List.of(family.of(mean, 1)), new Dependence.None());
    double[] draws =
        IntStream.range(0, size)
            .mapToDouble(i -> mean + sd * StandardNormal.quantile((i + 0.5) / size))
            .toArray();
    return ModelDraws.of(estimate, estimate.parameterNames().subList(0, 1), List.of(draws));
  }

  private final PooledPartition twoFamilies =
      new PooledPartition(
          List.of(
              candidate(MarginFamily.NORMAL, 100, 10, 3000),
              candidate(MarginFamily.LOGISTIC, 140, 10, 1000)),
          MEDIAN);

  @Test
  void theChoiceOfModelHasTheVarianceBetweenTheCandidatesMeans() {
    // In the logarithm, 0.75 × 0.25 × 4² = 3 between them and 1 within each: a share of 0.75.
    // NumPy gives the figures below once the outermost 1% on each side are held back.
    List<ModelDraws> heavyTailed =
        List.of(
            candidate(MarginFamily.LOGNORMAL, 1, 1, 3000),
            candidate(MarginFamily.LOGNORMAL, 5, 1, 1000));
    Map<String, Double> sources = new PooledPartition(heavyTailed, MEDIAN).sources().orElseThrow();
    assertThat(sources.get("modelChoice")).isCloseTo(0.75474, within(1e-5));
    assertThat(sources.get("peak")).isCloseTo(0.24526, within(1e-5));
  }

  @Test
  void oneWildDrawOfAnUnlikelyCandidateDoesNotTakeOverTheSources() {
    List<ModelDraws> pooled =
        List.of(
            candidate(MarginFamily.NORMAL, 100, 10, 999),
            candidate(MarginFamily.LOGISTIC, 1e9, 10, 1));
    assertThat(new PooledPartition(pooled, MEDIAN).sources().orElseThrow().get("peak"))
        .isGreaterThan(0.99);
  }

  @Test
  void ofThreeIndependentVariablesOnlyTheUncertainOneIsASource() {
    ModelDraws uncertain = candidate(MarginFamily.NORMAL, 100, 0.2, 100);
    Margin margin = uncertain.estimate().margin("peak");
    List<String> names = List.of("peak", "volume", "duration");
    JointModel model =
        JointModel.of(
            1,
            names,
            List.of(margin, margin, margin),
            new Dependence.Tree(Vine.of(names, List.of())));
    ModelDraws draws =
        ModelDraws.of(model, List.of("duration.mean"), List.of(uncertain.column("peak.mean")));
    double level = margin.inverseSurvival(0.01);
    Response either =
        new Response(
            Quantity.FAILURE_PROBABILITY, Scenario.OR, 100, 10, List.of(level, level, level));
    PooledPartition pool = new PooledPartition(List.of(draws), either);
    assertThat(pool.interval().estimate()).isCloseTo(1 - Math.pow(0.99, 30), within(1e-4));
    assertThat(pool.sources().orElseThrow().get("duration")).isCloseTo(1, within(1e-12));
    assertThat(ParameterPartition.of(draws, either).factors()).containsExactly("duration.mean");
  }

  @Test
  void candidatesThatAgreeLeaveNothingToTheChoiceOfModel() {
    List<ModelDraws> alike =
        List.of(
            candidate(MarginFamily.NORMAL, 100, 10, 500),
            candidate(MarginFamily.LOGISTIC, 100, 10, 500));
    assertThat(new PooledPartition(alike, MEDIAN).sources().orElseThrow())
        .containsExactly(entry("peak", 1.0), entry("modelChoice", 0.0));
  }

  @Test
  void familiesCountEquallyAsLevelsOfAFactor() {
    // The families lie 40 apart; pairs of parameter levels lie d, d and 2d apart.
    double d = 10 * StandardNormal.quantile(0.9);
    double expected = (2 * 1600 / (1600 + d * d) + 1600 / (1600 + 4 * d * d)) / 3;
    FamilyShares design = twoFamilies.families().orElseThrow();
    assertThat(design.families())
        .containsExactly(entry("peak.family", List.of("normal", "logistic")));
    assertThat(design.shares().get("peak.family")).isCloseTo(expected, within(1e-3));
  }

  @Test
  void fourTimesTheRecordHalvesTheIntervalOfTheLogarithm() {
    PooledPartition pool =
        new PooledPartition(List.of(candidate(MarginFamily.LOGNORMAL, 5, 0.2, 4001)), MEDIAN);
    Interval narrowed = pool.narrowed(10, 30).map(Math::log);
    assertThat(narrowed.estimate()).isCloseTo(5, within(1e-9));
    assertThat(narrowed.upper()).isCloseTo(5 + 0.1 * 1.6449, within(1e-3));
    assertThat(pool.families()).isEmpty();
  }

  @Test
  void noLengthOfRecordIsCreditedWithSettlingTheChoiceOfModel() {
    Interval narrowed = twoFamilies.narrowed(50, 1e12);
    assertThat(narrowed.lower()).isCloseTo(100, within(0.01));
    assertThat(narrowed.upper()).isCloseTo(140, within(0.01));
  }
}
