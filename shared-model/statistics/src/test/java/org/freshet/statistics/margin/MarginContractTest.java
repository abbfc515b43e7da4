package org.freshet.statistics.margin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.freshet.statistics.ReferenceTable;
import org.freshet.statistics.ReferenceTable.Row;
import org.freshet.statistics.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every family must do, at the reference table's parameters and at extreme ones. */
class MarginContractTest {
  private static final List<Row> REFERENCE = ReferenceTable.read("marginal-values.csv").rows();
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private static Margin marginOf(Row row) {
    return MarginFamily.named(row.text("family")).of(row.numbers("parameters"));
  }

  static Stream<Margin> margins() {
    return Stream.concat(
        REFERENCE.stream().map(MarginContractTest::marginOf).distinct(),
        Stream.of(
            MarginFamily.GAMMA.of(0.05, 0.001),
            MarginFamily.GAMMA.of(1e6, 1),
            MarginFamily.PEARSON3.of(0, 1, 1e-7),
            MarginFamily.PEARSON3.of(0, 1, -1e-200),
            MarginFamily.PEARSON3.of(0, 1, 0.57),
            MarginFamily.LOG_PEARSON3.of(-3, 0.8, -0.01),
            MarginFamily.GEV.of(0, 1e6, 1.1),
            MarginFamily.GPD.of(0, 0.001, -1e-13),
            MarginFamily.INVERSE_GAUSSIAN.of(1, 0.01),
            MarginFamily.INVERSE_GAUSSIAN.of(1, 1e6)));
  }

  @Test
  void everyFamilyMatchesTheReferenceValues() {
    assertThat(REFERENCE.stream().map(row -> marginOf(row).family()))
        .contains(MarginFamily.values());
    for (Row row : REFERENCE) {
      Margin margin = marginOf(row);
      double x = row.number("quantile");
      double log = row.number("logDensity");
      double quantile = margin.quantile(row.number("probability"));
      assertThat(quantile).as("%s", row).isCloseTo(x, within(1e-9 * Math.abs(x)));
      assertThat(margin.logDensity(quantile))
          .as("%s", row)
          .isCloseTo(log, within(1e-9 * Math.abs(log)));
      assertThat(margin.parameters()).containsExactly(row.numbers("parameters"));
      assertThat(row.text("parameters").replaceAll("=\\S+", ""))
          .isEqualTo(String.join(" ", margin.family().parameterNames()));
    }
  }

  @ParameterizedTest
  @MethodSource("margins")
  void quantilesInvertBothTails(Margin margin) {
    for (double p : new double[] {1e-12, 1e-8, 1e-4, 0.03, 0.3, 0.5, 0.7, 0.97}) {
      double low = margin.quantile(p);
      double high = margin.inverseSurvival(p);
      // Next to a bound, one rounding of the quantile moves the probability by more than 1e-10.
      assertThat(p)
          .isBetween(
              margin.cdf(low - 4 * Math.ulp(low)) * (1 - 1e-10),
              margin.cdf(low + 4 * Math.ulp(low)) * (1 + 1e-10))
          .isBetween(
              margin.survival(high + 4 * Math.ulp(high)) * (1 - 1e-10),
              margin.survival(high - 4 * Math.ulp(high)) * (1 + 1e-10));
      assertThat(margin.cdf(high) + margin.survival(high)).isCloseTo(1, within(1e-14));
    }
  }

  @ParameterizedTest
  @MethodSource("margins")
  void theDensityIsTheSlopeOfTheCdf(Margin margin) {
    for (double p : new double[] {0.02, 0.3, 0.5, 0.9, 0.99}) {
      double slope = 2e-6 / (margin.quantile(p + 1e-6) - margin.quantile(p - 1e-6));
      assertThat(margin.logDensity(margin.quantile(p))).isCloseTo(Math.log(slope), within(1e-5));
    }
  }

  @ParameterizedTest
  @MethodSource("margins")
  void nothingLiesBeyondTheEndsOfTheSupport(Margin margin) {
    double lower = margin.quantile(0);
    double upper = margin.quantile(1);
    assertThat(margin.inverseSurvival(1)).isCloseTo(lower, within(0.0));
    assertThat(margin.inverseSurvival(0)).isCloseTo(upper, within(0.0));
    for (double x : new double[] {-INFINITY, lower - 1 - Math.abs(lower)}) {
      assertThat(margin.cdf(x)).isZero();
      assertThat(margin.survival(x)).isOne();
      assertThat(margin.logDensity(x)).isEqualTo(-INFINITY);
      assertThat(margin.evaluate(new double[] {x}, new double[1])).isEqualTo(-INFINITY);
    }
    for (double x : new double[] {INFINITY, upper + 1 + Math.abs(upper)}) {
      assertThat(margin.cdf(x)).isOne();
      assertThat(margin.survival(x)).isZero();
      assertThat(margin.logDensity(x)).isEqualTo(-INFINITY);
    }
  }

  @ParameterizedTest
  @MethodSource("margins")
  void extremeValuesGiveOrderedProbabilitiesAndNoNaN(Margin margin) {
    double[] x = {-1e300, -1e100, -1e9, -1, 0, 1e-300, 1e-9, 1, 1e9, 1e100, 1e300};
    assertThat(Arrays.stream(x).map(margin::cdf).toArray()).isSorted();
    for (double value : x) {
      assertThat(margin.cdf(value)).isBetween(0.0, 1.0);
      assertThat(margin.logDensity(value)).isLessThan(INFINITY);
    }
  }

  @ParameterizedTest
  @MethodSource("margins")
  void evaluatingASampleAtOnceEqualsEvaluatingEachValue(Margin margin) {
    double[] x = margin.sample(200, Seeds.generator(1));
    double[] cdf = new double[x.length];
    assertThat(margin.evaluate(x, cdf)).isCloseTo(margin.logLikelihood(x), within(1e-9));
    assertThat(cdf).containsExactly(Arrays.stream(x).map(margin::cdf).toArray(), within(1e-15));
    // The mean of 200 uniform numbers has a standard error of 0.02.
    assertThat(Arrays.stream(cdf).sum() / x.length).isCloseTo(0.5, within(0.06));
  }
}
