package org.freshet.statistics.vine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrivariateTest {

  private static double clayton(double theta, double... u) {
    double sum = Arrays.stream(u).map(x -> Math.pow(x, -theta) - 1).sum();
    return Math.pow(1 + sum, -1 / theta);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 1e-2, 1e-4, 1e-7})
  void theTailsOfAReflectedClaytonVineMatchTheirClosedForms(double q) {
    double theta = 3;
    double[] s = {q, 2 * q, q / 2};
    double all = clayton(theta, s);
    double pairs =
        clayton(theta, s[0], s[1]) + clayton(theta, s[0], s[2]) + clayton(theta, s[1], s[2]);
    Trivariate vine = Trivariate.of(Vines.clayton(theta, 180));
    double[] u = {1 - s[0], 1 - s[1], 1 - s[2]};
    assertThat(vine.allExceed(u)).isCloseTo(all, withinPercentage(1e-3));
    assertThat(vine.anyExceeds(u)).isCloseTo(3.5 * q - pairs + all, withinPercentage(1e-3));
  }

  /** Barbe et al. (1996) give the Kendall function of Clayton's copula. */
  @ParameterizedTest
  @CsvSource({"0.5,0.5", "2,0.1", "2,0.9", "2,0.999", "8,0.5", "8,0.95"})
  void theKendallProbabilityOfAClaytonVineMatchesItsClosedForm(double theta, double u) {
    double t = clayton(theta, u, u, u);
    double x = (1 - Math.pow(t, theta)) / theta;
    double above = 1 - t * (1 + x + (1 + theta) * x * x / 2);
    assertThat(Trivariate.of(Vines.clayton(theta, 0)).kendallExceedance(u, u, u))
        .isCloseTo(above, withinPercentage(1));
  }

  @Test
  void independentVariablesMultiply() {
    Trivariate vine = Trivariate.of(Vine.of(List.of("a", "b", "c"), List.of()));
    double t = 0.9 * 0.99 * 0.8;
    double log = Math.log(t);
    assertThat(vine.anyExceeds(0.9, 0.99, 0.8)).isCloseTo(1 - t, within(1e-7));
    assertThat(vine.allExceed(0.9, 0.99, 0.8)).isCloseTo(2e-4, within(1e-10));
    assertThat(vine.kendallExceedance(0.9, 0.99, 0.8))
        .isCloseTo(1 - t * (1 - log + log * log / 2), withinPercentage(0.1));
  }

  @Test
  void aLopsidedVineAgreesWithItsOwnDraws() {
    double[][] draws = Vines.sample(Vines.lopsided(), 40_000, 3);
    Trivariate vine = Trivariate.of(Vines.lopsided());
    double[] u = {0.6, 0.7, 0.3};
    assertThat(vine.anyExceeds(u))
        .isCloseTo(share(draws, x -> x[0] > u[0] || x[1] > u[1] || x[2] > u[2]), within(0.005));
    assertThat(vine.allExceed(u))
        .isCloseTo(share(draws, x -> x[0] > u[0] && x[1] > u[1] && x[2] > u[2]), within(0.005));
    double level = vine.anyExceeds(u);
    assertThat(vine.kendallExceedance(u))
        .isCloseTo(
            share(Vines.sample(Vines.lopsided(), 4000, 4), x -> vine.anyExceeds(x) < level),
            within(0.02));
  }

  @Property(seed = "3", tries = 40)
  void andIsRarerThanKendallWhichIsRarerThanOr(
      @ForAll @Size(3) List<@DoubleRange(min = 0, max = 1) Double> point) {
    double[] u = point.stream().mapToDouble(Double::doubleValue).toArray();
    Trivariate vine = Trivariate.of(Vines.lopsided());
    assertThat(
            new double[] {0, vine.allExceed(u), vine.kendallExceedance(u), vine.anyExceeds(u), 1})
        .doesNotContain(Double.NaN)
        .isSorted();
  }

  private static double share(double[][] draws, Predicate<double[]> event) {
    return IntStream.range(0, draws[0].length)
        .map(i -> event.test(new double[] {draws[0][i], draws[1][i], draws[2][i]}) ? 1 : 0)
        .average()
        .orElseThrow();
  }
}
