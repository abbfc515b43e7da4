package org.freshet.statistics.dependence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Seeds;
import org.junit.jupiter.api.Test;

class DependenceTest {
  private static final double[] RISING = {1, 2, 3, 4, 5};

  @Test
  void tauAndItsTestAllowForTiesAsSciPyDoes() {
    Association tau = KendallTau.test(new double[] {12, 2, 1, 12, 2}, new double[] {1, 4, 7, 1, 0});
    assertThat(tau.estimate()).isCloseTo(-0.4714045208, within(1e-9));
    assertThat(tau.pValue()).isCloseTo(0.2827454599, within(1e-9));
  }

  @Test
  void spearmanAndPearsonMatchSciPy() {
    Association rho = DependenceSummary.of(RISING, new double[] {5, 6, 7, 8, 7}).spearman();
    assertThat(rho.estimate()).isCloseTo(0.8207826817, within(1e-9));
    assertThat(rho.pValue()).isCloseTo(0.0885870053, within(1e-9));
    Association r =
        DependenceSummary.of(RISING, new double[] {10e200, 9e200, 2.5e200, 6e200, 4e200}).pearson();
    assertThat(r.estimate()).isCloseTo(-0.7426106572, within(1e-9));
    assertThat(r.pValue()).isCloseTo(0.1505558089, within(1e-9));
  }

  @Test
  void aConstantVariableShowsNoDependence() {
    Association none = new Association(0, 1);
    assertThat(DependenceSummary.of(RISING, new double[5]))
        .isEqualTo(new DependenceSummary(none, none, none));
  }

  @Test
  void tiesShareTheirMeanRankAndBothZerosAreOneValue() {
    assertThat(Ranks.of(new double[] {0.0, 7, -0.0, -3})).containsExactly(2.5, 4, 2.5, 1);
    assertThatThrownBy(() -> Ranks.of(new double[] {1, Double.NaN}))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("value 2");
  }

  @Property(seed = "5", tries = 50)
  void jointCountsAreThoseOfCountingEveryPair(@ForAll long seed) {
    UniformRandomProvider random = Seeds.generator(seed);
    double[] x = random.ints(40, 0, 9).asDoubleStream().toArray();
    double[] y = random.ints(40, 0, 30).asDoubleStream().toArray();
    int[] counted = new int[x.length];
    Arrays.setAll(
        counted,
        i -> (int) IntStream.range(0, x.length).filter(j -> x[j] <= x[i] && y[j] <= y[i]).count());
    assertThat(Ranks.jointCounts(x, y)).containsExactly(counted);
  }

  @Test
  void theKPlotsExpectedValuesAreOrderStatisticsOfAProductOfUniforms() {
    // The lesser of two has the mean ∫ (1 - w + w ln w)² dw = 7/54, and all average E[UV] = 1/4.
    List<KPlot.Point> two = KPlot.of(new double[] {1, 2}, new double[] {1, 2}, 10).points();
    assertThat(two.get(0).independent()).isCloseTo(7.0 / 54, within(1e-6));
    assertThat(two).extracting(KPlot.Point::observed).containsExactly(0.0, 1.0);
    double[] line = IntStream.range(0, 300).asDoubleStream().toArray();
    assertThat(
            KPlot.of(line, line, 300).points().stream().mapToDouble(KPlot.Point::independent).sum())
        .isCloseTo(75, within(1e-4));
    assertThat(KPlot.of(line, line, 20).points()).hasSize(20);
  }

  @Test
  void chiIsOneUnderPerfectDependenceAndMostlyWithinItsBoundUnderNone() {
    UniformRandomProvider random = Seeds.generator(8);
    double inside = 0;
    for (int i = 0; i < 100; i++) {
      ChiPlot plot = ChiPlot.of(random.doubles(100).toArray(), random.doubles(100).toArray(), 100);
      inside +=
          plot.points().stream().filter(point -> Math.abs(point.chi()) < plot.bound()).count()
              / (100.0 * plot.points().size());
    }
    assertThat(inside).isBetween(0.9, 0.98);
    double[] x = random.doubles(50).toArray();
    assertThat(ChiPlot.of(x, x, 50).points())
        .hasSize(46)
        .allMatch(point -> Math.abs(point.chi() - 1) < 1e-12);
  }
}
