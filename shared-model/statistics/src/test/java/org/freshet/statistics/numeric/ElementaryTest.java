package org.freshet.statistics.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each function that stands in for a library's is held against that library. */
class ElementaryTest {
  private static final double ROOT_TWO = Math.sqrt(2);

  @Test
  void theExponentialIsWithinTwoUnitsOfTheJdks() {
    assertThat(ulps(Elementary::exp, StrictMath::exp, u -> 1500 * u - 750)).isLessThanOrEqualTo(2);
    assertThat(ulps(Elementary::exp, StrictMath::exp, ElementaryTest::small))
        .isLessThanOrEqualTo(2);
  }

  @Test
  void theLogarithmIsWithinTwoUnitsOfTheJdksEvenNextToOne() {
    assertThat(ulps(Elementary::log, StrictMath::log, u -> Math.exp(1450 * u - 742)))
        .isLessThanOrEqualTo(2);
    assertThat(ulps(Elementary::log, StrictMath::log, u -> 1 + small(u))).isLessThanOrEqualTo(2);
    assertThat(ulps(Elementary::log, StrictMath::log, u -> 0.98 + u / 25)).isLessThanOrEqualTo(2);
  }

  @Test
  void theFormsForSmallArgumentsKeepFifteenDigits() {
    assertThat(ulps(Elementary::log1p, StrictMath::log1p, ElementaryTest::small)).isLessThan(4);
    assertThat(ulps(Elementary::log1p, StrictMath::log1p, u -> 20 * u - 1)).isLessThan(4);
    assertThat(ulps(Elementary::expm1, StrictMath::expm1, ElementaryTest::small)).isLessThan(8);
    assertThat(ulps(Elementary::expm1, StrictMath::expm1, u -> 8 * u - 4)).isLessThan(8);
  }

  @ParameterizedTest
  @ValueSource(
      doubles = {
        0,
        -0.0,
        Double.NaN,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY,
        Double.MIN_VALUE,
        Double.MAX_VALUE
      })
  void specialValuesGiveWhatTheJdkGives(Double x) {
    assertThat((Double) Elementary.exp(x)).isEqualTo((Double) Math.exp(x));
    assertThat((Double) Elementary.log(x)).isEqualTo((Double) Math.log(x));
    assertThat((Double) Elementary.expm1(x)).isEqualTo((Double) Math.expm1(x));
  }

  @Test
  void theNormalTailsAgreeWithCommons() {
    assertThat(ulps(StandardNormal::scaledTail, z -> Erfcx.value(z / ROOT_TWO) / 2, u -> 12 * u))
        .isLessThan(10);
    // Rounding the argument costs either of them z² units.
    DoubleUnaryOperator cdf = z -> Erfc.value(-z / ROOT_TWO) / 2;
    assertThat(ulps(StandardNormal::cdf, cdf, u -> 12 * u - 2)).isLessThan(12);
    assertThat(ulps(StandardNormal::cdf, cdf, u -> -12 * u)).isLessThan(2 * 8 * 8);
  }

  @Test
  void theNormalQuantileAgreesWithCommons() {
    DoubleUnaryOperator quantile = p -> -ROOT_TWO * InverseErfc.value(2 * p);
    assertThat(ulps(StandardNormal::quantile, quantile, u -> u)).isLessThan(10);
    assertThat(ulps(StandardNormal::quantile, quantile, u -> Math.exp(-15 * u))).isLessThan(10);
    assertThat(StandardNormal.quantile(0.5)).isZero();
    assertThat(StandardNormal.quantile(1)).isEqualTo(Double.POSITIVE_INFINITY);
  }

  /** From e^-40 to 1 in size, of either sign. */
  private static double small(double u) {
    return Math.copySign(Math.exp(-80 * Math.abs(u - 0.5)), u - 0.5);
  }

  /** The greatest error, in units in the last place, at points spread by a map of (0, 1). */
  private static double ulps(
      DoubleUnaryOperator own, DoubleUnaryOperator library, DoubleUnaryOperator spread) {
    return new SplittableRandom(1)
        .doubles(50_000)
        .map(spread)
        .filter(x -> own.applyAsDouble(x) != library.applyAsDouble(x))
        .map(
            x -> {
              double expected = library.applyAsDouble(x);
              return Math.abs(own.applyAsDouble(x) - expected) / Math.ulp(expected);
            })
        .max()
        .orElse(0);
  }
}
