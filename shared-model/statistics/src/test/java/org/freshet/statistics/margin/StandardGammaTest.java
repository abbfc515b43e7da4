package org.freshet.statistics.margin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.freshet.statistics.numeric.StandardNormal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StandardGammaTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.4, 1, 2.5, 7, 11.99, 12.01, 30, 400, 1e5})
  void bothTailsMatchCommonsNumbers(double shape) {
    Margin gamma = MarginFamily.GAMMA.of(shape, 1);
    for (double z = -9; z < 12; z += 0.03) {
      double x = shape * Math.exp(z / Math.sqrt(Math.max(shape, 4)));
      double lower = RegularizedGamma.P.value(shape, x);
      double upper = RegularizedGamma.Q.value(shape, x);
      assertThat(gamma.cdf(x)).as("P at %s", x).isCloseTo(lower, within(2e-11 * lower));
      assertThat(gamma.survival(x))
          .as("Q at %s", x)
          .isCloseTo(upper, within(2e-11 * upper + 1e-300));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1e-7, -1e-12, 0, 1e-300, 1e-10, 1e-7})
  void aSmallSkewFollowsTheCornishFisherExpansion(double skew) {
    Margin pearson = MarginFamily.PEARSON3.of(0, 1, skew);
    for (double z = -5; z <= 5; z += 0.5) {
      assertThat(pearson.inverseSurvival(StandardNormal.cdf(-z)))
          .isCloseTo(z + skew * (z * z - 1) / 6, within(z < -3 ? 1e-9 : 1e-13));
      assertThat(pearson.logDensity(z))
          .isCloseTo(StandardNormal.logDensity(z) + skew * z * (z * z - 3) / 6, within(1e-12));
    }
  }
}
