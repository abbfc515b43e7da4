package org.freshet.statistics.copula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudentCopulaTest {
  private static final GaussIntegrator PANEL = new GaussIntegratorFactory().legendre(16, 0, 1);

  @ParameterizedTest
  @CsvSource({
    "-0.95, 2",
    "-0.4, 7.5",
    "0, 2.3",
    "0, 30",
    "0.6, 4",
    "0.85, 12",
    "0.85, 30",
    "0.99, 3"
  })
  void theCdfIsTheIntegralOfTheConditionalDistribution(double rho, double nu) {
    TDistribution margin = TDistribution.of(nu);
    Copula copula = CopulaFamily.T.of(rho, nu);
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 60; i++) {
      double x = random.nextDouble(-5, 3);
      double y = Math.min(3, rho * x + random.nextDouble(-5, 5) * Math.sqrt(1 - rho * rho));

      assertThat(copula.cdf(margin.cumulativeProbability(x), margin.cumulativeProbability(y)))
          .as("at %s, %s", x, y)
          .isCloseTo(integral(rho, nu, x, y), withinPercentage(1e-6));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.9, 0, 0.3, 0.99})
  void theMediansHaveSheppardsProbability(double rho) {
    assertThat(CopulaFamily.T.of(rho, 3).cdf(0.5, 0.5))
        .isCloseTo(0.25 + Math.asin(rho) / (2 * Math.PI), within(1e-14));
  }

  /** ∫ f(s) P(Y ≤ y | s) ds up to x, in panels that widen with the distance from the centre. */
  private static double integral(double rho, double nu, double x, double y) {
    TDistribution margin = TDistribution.of(nu);
    TDistribution residual = TDistribution.of(nu + 1);
    double unexplained = 1 - rho * rho;
    double sum = 0;
    for (double to = x; margin.cumulativeProbability(to) > 1e-11 * sum; ) {
      double end = to;
      double width = Math.hypot(1, end) * (end < -50 ? 1 : Math.sqrt(unexplained) / 2);
      sum +=
          width
              * PANEL.integrate(
                  t -> {
                    double s = end - t * width;
                    double spread = Math.sqrt((nu + s * s) * unexplained / (nu + 1));
                    return margin.density(s)
                        * residual.cumulativeProbability((y - rho * s) / spread);
                  });
      to -= width;
    }
    return sum;
  }
}
