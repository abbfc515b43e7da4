package org.freshet.statistics.copula.internals.elliptical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.statistics.distribution.TDistribution;
import org.freshet.statistics.copula.internals.Probability;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudentDistributionTest {
  @ParameterizedTest
  @ValueSource(doubles = {1, 1.3, 2, 2.69, 4, 9.5, 30, 51, 400, 10_001})
  void tailsAndQuantilesAgreeWithCommonsStatistics(double freedom) {
    StudentDistribution ours = new StudentDistribution(freedom);
    TDistribution commons = TDistribution.of(freedom);
    for (double tail : new double[] {1e-100, 1e-20, 1e-8, 1e-3, 0.02, 0.05, 0.1, 0.3, 0.499, 0.5}) {
      double x = ours.quantile(new Probability(1 - tail, tail));
      assertThat(commons.survivalProbability(x)).isCloseTo(tail, withinPercentage(1e-8));
      assertThat(ours.cdf(-x).value()).isCloseTo(tail, withinPercentage(1e-8));
    }
  }
}
