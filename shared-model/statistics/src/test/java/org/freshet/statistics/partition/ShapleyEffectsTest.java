package org.freshet.statistics.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.numeric.StandardNormal;
import org.freshet.statistics.partition.shares.Shapley;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShapleyEffectsTest {
  private static final int DRAWS = 20_000;

  /** About three standard errors of a share from so many draws. */
  private static final double NOISE = 0.012;

  private static double[] normal(long seed) {
    return Seeds.generator(seed).doubles(DRAWS).map(StandardNormal::quantile).toArray();
  }

  private static double[] each(IntToDoubleFunction value) {
    return IntStream.range(0, DRAWS).mapToDouble(value).toArray();
  }

  private static Shapley of(double[] response, double[]... inputs) {
    return ShapleyEffects.of(Grids.factors(inputs.length), inputs, response).orElseThrow();
  }

  private final double[] a = normal(1);
  private final double[] b = normal(2);
  private final double[] free = normal(3);

  private double[] correlatedWithB(double rho) {
    return each(i -> rho * b[i] + Math.sqrt(1 - rho * rho) * free[i]);
  }

  /** Y = A + B + σC with corr(B, C) = ρ, whose effects Iooss and Prieur (2019) derive. */
  @ParameterizedTest
  @ValueSource(doubles = {-0.9, -0.5, 0, 0.5, 0.9})
  void aLinearResponseOfCorrelatedGaussiansHasTheClosedForm(double rho) {
    double sigma = 2;
    double[] c = correlatedWithB(rho);
    double variance = 2 + sigma * sigma + 2 * rho * sigma;
    double passed = rho * rho * (sigma * sigma - 1) / 2;
    double[] expected = {
      1 / variance,
      (1 + rho * sigma + passed) / variance,
      (sigma * sigma + rho * sigma - passed) / variance,
      0
    };
    assertThat(Grids.shares(of(each(i -> a[i] + b[i] + sigma * c[i]), a, b, c)))
        .containsExactly(expected, within(NOISE));
  }

  /** For Y = exp(L), a set that explains v of the variance of L explains e^v - 1 in proportion. */
  @Test
  void aLognormalResponseHasTheClosedForm() {
    double[] c = correlatedWithB(0.6);
    double whole = Math.expm1(0.04 + 0.25 + 2 * 0.6 * 0.2 * 0.5);
    double first = Math.expm1(Math.pow(0.2 + 0.6 * 0.5, 2));
    double second = Math.expm1(Math.pow(0.5 + 0.6 * 0.2, 2));
    Shapley effects = of(each(i -> Math.exp(0.2 * b[i] + 0.5 * c[i])), b, c);
    assertThat(effects.shares().get("a"))
        .isCloseTo((first + whole - second) / 2 / whole, within(NOISE));
    assertThat(effects.explained()).isGreaterThan(0.99);
  }

  @Test
  void anInputThatComesLastGetsNothingForMovingWithAnother() {
    double[][] inputs = {a, b, correlatedWithB(0.8)};
    assertThat(ShapleyEffects.lastComingLast(inputs, each(i -> a[i] + b[i])).orElseThrow())
        .containsExactly(new double[] {0.5, 0.5, 0}, within(NOISE));
  }

  @Test
  void aPureInteractionIsSharedEqually() {
    assertThat(Grids.shares(of(each(i -> a[i] * b[i]), a, b, free)))
        .containsExactly(new double[] {0.5, 0.5, 0, 0}, within(NOISE));
  }

  @Test
  void twoCopiesOfOneInputShareItsEffect() {
    assertThat(Grids.shares(of(each(i -> a[i] + b[i]), a, b, b)))
        .containsExactly(new double[] {0.5, 0.25, 0.25, 0}, within(NOISE));
  }

  @Test
  void drawsWithoutAFiniteResponseAreCountedAndLeftOut() {
    Shapley effects = of(each(i -> i % 100 == 0 ? Double.POSITIVE_INFINITY : a[i]), a, b);
    assertThat(effects.invalid()).isEqualTo(200);
    assertThat(Grids.shares(effects)).containsExactly(new double[] {1, 0, 0}, within(NOISE));
  }

  @Test
  void tooFewDrawsOrAConstantResponseGiveNoEffects() {
    double[] few = Arrays.copyOf(a, 7);
    assertThat(ShapleyEffects.of(Grids.factors(1), new double[][] {few}, few)).isEmpty();
    assertThat(ShapleyEffects.of(Grids.factors(1), new double[][] {a}, each(i -> 0.1))).isEmpty();
  }
}
