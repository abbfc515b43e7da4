package org.freshet.statistics.copula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Seeds;
import org.junit.jupiter.api.Test;

class CopulaFamilyTest {
  @Test
  void anUnknownNameIsRefusedWithTheKnownOnes() {
    assertThat(CopulaFamily.named("Gumbel-Barnett")).isEqualTo(CopulaFamily.GUMBEL_BARNETT);
    assertThatThrownBy(() -> CopulaFamily.named("gumble"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("gumble", "gumbel", "bb8");
  }

  @Test
  void parametersOutsideTheirRangeAreRefusedWithTheRange() {
    for (double[] parameters : new double[][] {{0.9}, {Double.NaN}, {}, {2, 2}}) {
      assertThatThrownBy(() -> CopulaFamily.GUMBEL.of(parameters))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("theta from 1 to 250");
    }
    assertThatThrownBy(() -> CopulaFamily.GUMBEL.rotated(45, 2))
        .hasMessageContaining("0, 90, 180 or 270");
  }

  @Test
  void aFamilyWithMassOnACurveHasNoLikelihood() {
    assertThatThrownBy(() -> CopulaFamily.MARSHALL_OLKIN.continuous(0, 0.3, 0.8))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no density");
  }

  @Test
  void aPointOutsideTheSquareIsAFaultNotANumber() {
    Copula copula = CopulaFamily.FRANK.of(3);
    assertThatThrownBy(() -> copula.cdf(1.01, 0.5)).isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> copula.givenFirst(0.5, Double.NaN))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void jointExceedancesKeepTheirDigitsFarBelowTheRoundingOfOne() {
    double rest = 0x1p-45;
    // Near (1, 1) Clayton's density is 1 + θ, and Frank's θ / (1 - exp(-θ)).
    assertThat(CopulaFamily.CLAYTON.of(2).bothExceed(1 - rest, 1 - rest))
        .isCloseTo(3 * rest * rest, withinPercentage(1e-4));
    assertThat(CopulaFamily.FRANK.of(-40).bothExceed(1 - rest, 1 - rest))
        .isCloseTo(40 / Math.expm1(40) * rest * rest, withinPercentage(1e-4));
    // A quarter turn of Clayton has S = (1 - u) (1 - C(1 - u, v) / (1 - u)), about (1 - u)^(1 + θ)
    // (1 - v).
    assertThat(CopulaFamily.CLAYTON.rotated(90, 2).bothExceed(1 - rest, 1 - rest))
        .isCloseTo(Math.pow(rest, 4), withinPercentage(1e-4));
  }

  @Test
  void kendallProbabilitiesOfIndependenceHoldInTheFarTail() {
    double rest = 0x1p-40;
    double both = rest * rest;
    for (Copula copula :
        List.of(
            CopulaFamily.INDEPENDENCE.of(),
            CopulaFamily.GAUSSIAN.of(0),
            CopulaFamily.PLACKETT.of(1),
            CopulaFamily.JOE.of(1),
            CopulaFamily.GALAMBOS.of(0))) {
      assertThat(copula.kendallExceedance(1 - rest, 1 - rest))
          .as("%s", copula)
          .isCloseTo(2 * both, withinPercentage(0.1));
      assertThat(copula.survivalKendallExceedance(1 - rest, 1 - rest))
          .as("%s", copula)
          .isCloseTo(both * (1 - Math.log(both)), withinPercentage(0.1));
    }
  }

  @Property(seed = "29", tries = 300)
  void conditionalsAreTheSlopesOfTheCdf(
      @ForAll CopulaFamily family, @ForAll @IntRange(max = 3) int quarters, @ForAll long seed) {
    UniformRandomProvider random = Seeds.generator(seed);
    double[] parameters =
        family.ranges().stream()
            .mapToDouble(
                range -> random.nextDouble(Math.max(range.lower(), -5), Math.min(range.upper(), 5)))
            .toArray();
    Copula copula = family.rotated(90 * quarters, parameters);
    double u = random.nextDouble(0.01, 0.99);
    double v = random.nextDouble(0.01, 0.99);
    double h = 1e-5;
    assertThat(copula.givenFirst(u, v))
        .isCloseTo((copula.cdf(u + h, v) - copula.cdf(u - h, v)) / (2 * h), within(1e-4));
    assertThat(copula.givenSecond(u, v))
        .isCloseTo((copula.cdf(u, v + h) - copula.cdf(u, v - h)) / (2 * h), within(1e-4));
    if (copula instanceof ContinuousCopula continuous) {
      double slope = (copula.givenFirst(u, v + h) - copula.givenFirst(u, v - h)) / (2 * h);
      assertThat(Math.exp(continuous.logDensity(u, v)))
          .isCloseTo(slope, within(1e-4 * (1 + slope)));
    }
  }
}
