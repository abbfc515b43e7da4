package org.freshet.statistics.joint.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.copula.CopulaFamily;
import org.freshet.statistics.joint.Dependence;
import org.freshet.statistics.joint.SyntheticFloods;
import org.freshet.statistics.joint.fit.Events;
import org.freshet.statistics.margin.MarginFamily;
import org.freshet.statistics.margin.fit.MarginEstimator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class ChartTest {
  private static final double[] PEAKS = SyntheticFloods.reference(60).column(0);
  private static final double STEP = 1e-5;

  static Stream<Chart> charts() {
    Stream<Chart> margins =
        Arrays.stream(MarginFamily.values())
            .flatMap(
                family ->
                    Stream.of(
                        MarginEstimator.of(family), MarginEstimator.overThreshold(family, 100.0)))
            .map(estimator -> MarginCharts.of(estimator, PEAKS));
    Stream<Chart> copulas =
        Stream.of(CopulaFamily.GUMBEL.of(2), CopulaFamily.FRANK.of(-3))
            .map(copula -> new DependenceChart(new Dependence.Pair(copula)));
    return Stream.concat(margins, copulas);
  }

  @ParameterizedTest
  @MethodSource("charts")
  void theJacobianIsThatOfFiniteDifferences(Chart chart) {
    UniformRandomProvider random = Seeds.generator(1);
    double constant = jacobianError(chart, chart.guess());

    for (int i = 0; i < 10; i++) {
      assertThat(jacobianError(chart, near(chart.guess(), random)))
          .isCloseTo(constant, within(1e-6));
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyPointThatThePriorAllowsKeepsTheDataInsideTheSupport(MarginFamily family) {
    UniformRandomProvider random = Seeds.generator(2);
    Events events = SyntheticFloods.peaks(PEAKS);
    JointTarget target = new JointTarget(events, SyntheticFloods.alone(family), Map.of());

    for (int i = 0; i < 50; i++) {
      double[] point = near(target.guesses().get(0), random);
      assertThat(Double.isFinite(target.logDensity(point)))
          .isEqualTo(Double.isFinite(target.logPrior(point)));
    }
  }

  private static double[] near(double[] point, UniformRandomProvider random) {
    return Arrays.stream(point).map(z -> z + random.nextDouble(-0.3, 0.3)).toArray();
  }

  private static double jacobianError(Chart chart, double[] point) {
    int size = point.length;
    double[][] derivatives = new double[size][size];
    double[] ahead = new double[size];
    double[] behind = new double[size];
    for (int i = 0; i < size; i++) {
      double[] moved = point.clone();
      moved[i] = point[i] + STEP;
      chart.place(moved, ahead);
      moved[i] = point[i] - STEP;
      chart.place(moved, behind);
      Arrays.setAll(derivatives[i], j -> (ahead[j] - behind[j]) / (2 * STEP));
    }
    double determinant =
        new LUDecomposition(MatrixUtils.createRealMatrix(derivatives)).getDeterminant();
    return chart.place(point, ahead) - Math.log(Math.abs(determinant));
  }
}
