package org.freshet.statistics.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Interval;
import org.freshet.statistics.copula.CopulaFamily;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.margin.MarginFamily;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StructureRiskTest {
  private static final JointModel NORMAL =
      Models.pair(
          MarginFamily.NORMAL.of(100, 20),
          MarginFamily.NORMAL.of(40, 5),
          CopulaFamily.GAUSSIAN.of(0.6));

  /** The law of peak + 2·volume under that model. */
  private static final NormalDistribution SUM =
      NormalDistribution.of(180, Math.sqrt(400 + 100 + 2 * 0.6 * 20 * 10));

  private static StructureRisk of(JointModel model, Structure structure) {
    return StructureRisk.of(model, Models.alone(model), structure);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1e-2, 1e-4, 1e-8})
  void aWeightedSumOfNormalsIsNormal(double p) {
    StructureRisk risk = of(NORMAL, Structure.weightedSum(1, 2));

    assertThat(risk.exceedance(SUM.inverseSurvivalProbability(p)).probability().estimate())
        .isCloseTo(p, withinPercentage(0.1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 7, 20})
  void aSumOfIndependentExponentialsIsGamma(double z) {
    StructureRisk risk =
        of(Models.exponential(CopulaFamily.INDEPENDENCE.of()), Structure.weightedSum(1, 1));

    assertThat(risk.exceedance(z).probability().estimate())
        .isCloseTo((1 + z) * Math.exp(-z), withinPercentage(0.1));
  }

  @Test
  void aWeightOfZeroLeavesOneVariable() {
    double[] levels = Recurrence.levels(Models.BIRSE, 100);

    Exceedance peak = of(Models.BIRSE, Structure.weightedSum(1, 0)).exceedance(levels[0]);
    Exceedance volume = of(Models.BIRSE, Structure.weightedSum(0, 1)).exceedance(levels[1]);

    assertThat(peak.returnPeriod().estimate()).isCloseTo(100, withinPercentage(0.1));
    assertThat(volume.returnPeriod().estimate()).isCloseTo(100, withinPercentage(0.1));
  }

  @Test
  void theReturnLevelsIntervalFollowsTheDraws() {
    PooledRisk pool = PooledRisk.of(List.of(Models.spread(NORMAL, "peak.mean", 90, 110, 21)));
    double expected = SUM.inverseSurvivalProbability(0.01);

    Interval level = StructureRisk.of(NORMAL, pool, Structure.weightedSum(1, 2)).returnLevel(100);

    assertThat(level.estimate()).isCloseTo(expected, within(0.03));
    assertThat(level.lower()).isCloseTo(expected - 9, within(0.03));
    assertThat(level.upper()).isCloseTo(expected + 9, within(0.03));
  }

  @Test
  void aResponseAboveABoundedTailIsNeverReached() {
    assertThat(of(Models.BIRSE, Structure.weightedSum(1, 0)).exceedance(95).probability().upper())
        .isZero();
  }

  @Test
  void aNegativeWeightIsRefused() {
    assertThatThrownBy(() -> Structure.weightedSum(1, -1))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("weights:");
  }
}
