package org.freshet.statistics.joint.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.freshet.statistics.joint.SyntheticFloods.alone;
import static org.freshet.statistics.joint.SyntheticFloods.peaks;
import static org.freshet.statistics.joint.SyntheticFloods.reference;

import java.util.List;
import java.util.Map;
import org.freshet.statistics.copula.CopulaFamily;
import org.freshet.statistics.joint.Dependence;
import org.freshet.statistics.joint.fit.ModelChoice;
import org.freshet.statistics.joint.fit.Workers;
import org.freshet.statistics.margin.MarginFamily;
import org.freshet.statistics.margin.fit.MarginEstimator;
import org.freshet.statistics.mcmc.Sampler;
import org.freshet.statistics.mcmc.SamplingPlan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelPriorTest {
  @ParameterizedTest
  @CsvSource({
    "GAMMA, LOGNORMAL, FRANK, 0, 1",
    "GEV, PEARSON3, FRANK, 0, 2",
    "GAMMA, LOGNORMAL, GUMBEL, 0, 2",
    "GAMMA, LOGNORMAL, GUMBEL, 180, 1",
    "GEV, LOG_PEARSON3, JOE, 0, 8"
  })
  void eachFreeTailAndUpperTailDependenceDoubleTheWeight(
      MarginFamily peak, MarginFamily volume, CopulaFamily copula, int rotation, double weight) {
    ModelChoice choice =
        new ModelChoice(
            List.of(MarginEstimator.of(peak), MarginEstimator.of(volume)),
            new Dependence.Pair(copula.rotated(rotation, 2)));

    assertThat(ModelPrior.weight(choice)).isEqualTo(weight);
  }

  @Test
  void eightPointsOfDicMultiplyThePriorOddsByE() {
    List<ModelChoice> choices = List.of(alone(MarginFamily.GEV), alone(MarginFamily.NORMAL));

    List<ModelAverage.Member> members =
        new BayesianFit(SamplingPlan.of(Sampler.ADAPTIVE), Map.of())
            .fit(peaks(reference(60).column(0)), choices, 1, Workers.ONE)
            .members();

    assertThat(members.get(0).posterior().choice()).isEqualTo(choices.get(0));
    double lead = members.get(1).posterior().dic() - members.get(0).posterior().dic();
    assertThat(members.get(0).weight() / members.get(1).weight())
        .isCloseTo(2 * Math.exp(lead / 8), withinPercentage(1e-9));
  }
}
