package org.freshet.statistics.copula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.numbers.gamma.Erfc;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GaussianCopulaTest {
  private static final GaussIntegrator PANEL = new GaussIntegratorFactory().legendre(16, 0, 1);

  @ParameterizedTest
  @ValueSource(doubles = {-0.995, -0.83, -0.2, 0, 0.53, 0.83, 0.945, 0.995})
  void theCdfIsTheIntegralOfTheConditionalNormal(double rho) {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 150; i++) {
      double x = random.nextDouble(-5.5, 3);
      double y = Math.min(3, rho * x + random.nextDouble(-4, 4) * Math.sqrt(1 - rho * rho));

      assertThat(CopulaFamily.GAUSSIAN.of(rho).cdf(normal(x), normal(y)))
          .as("at %s, %s", x, y)
          .isCloseTo(integral(rho, x, y), withinPercentage(1e-6));
    }
  }

  /** ∫ φ(s) Φ((y - ρs) / √(1 - ρ²)) ds up to x. */
  private static double integral(double rho, double x, double y) {
    double spread = Math.sqrt(1 - rho * rho);
    double sum = 0;
    for (double from = x - spread; from > -12; from -= spread) {
      double start = from;
      sum +=
          PANEL.integrate(
              t -> {
                double s = start + t * spread;
                return Math.exp(-s * s / 2) * normal((y - rho * s) / spread);
              });
    }
    return sum * spread / Math.sqrt(2 * Math.PI);
  }

  private static double normal(double z) {
    return Erfc.value(-z / Math.sqrt(2)) / 2;
  }
}
