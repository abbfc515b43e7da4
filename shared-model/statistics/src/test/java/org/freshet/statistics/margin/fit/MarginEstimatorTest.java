package org.freshet.statistics.margin.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.ReferenceTable;
import org.freshet.statistics.ReferenceTable.Row;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.margin.Margin;
import org.freshet.statistics.margin.MarginFamily;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class MarginEstimatorTest {
  static List<Row> referenceFits() {
    return ReferenceTable.read("marginal-fits.csv").rows();
  }

  static double[] referenceSample(String name) {
    return ReferenceTable.read("marginal-samples.csv").where("sample", name).column("value");
  }

  static Stream<Margin> truths() {
    return Stream.of(
        MarginFamily.NORMAL.of(-900, 250),
        MarginFamily.LOGNORMAL.of(6, 0.5),
        MarginFamily.GAMMA.of(0.6, 9),
        MarginFamily.EXPONENTIAL.of(0.004),
        MarginFamily.PEARSON3.of(900, 200, -0.8),
        MarginFamily.LOG_PEARSON3.of(3, 0.25, 0.4),
        MarginFamily.GEV.of(300, 90, 0.2),
        MarginFamily.GEV.of(300, 90, -0.4),
        MarginFamily.GUMBEL.of(500, 150),
        MarginFamily.GPD.of(13, 12, -0.15),
        MarginFamily.WEIBULL.of(400, 700, 2.2),
        MarginFamily.LOGISTIC.of(800, 90),
        MarginFamily.LOG_LOGISTIC.of(700, 5),
        MarginFamily.INVERSE_GAUSSIAN.of(15, 3.5),
        MarginFamily.INVERSE_GAUSSIAN.of(800, 9000));
  }

  /** The quantiles at the middles of equal steps: a sample without sampling error. */
  private static double[] ideal(Margin truth) {
    return IntStream.range(0, 4000).mapToDouble(i -> truth.quantile((i + 0.5) / 4000)).toArray();
  }

  private static void assertRecovers(MarginEstimator estimator, Margin truth) {
    double[] sample = ideal(truth);
    for (FitMethod method : FitMethod.values()) {
      MarginFit fit = estimator.fit(method, sample);
      assertThat(fit.method()).isEqualTo(method);
      for (int i = 0; i < truth.parameters().length; i++) {
        assertThat(fit.margin().parameters()[i])
            .as("%s by %s", fit.margin(), method)
            .isCloseTo(truth.parameters()[i], withinPercentage(1.5));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("referenceFits")
  void fitsMatchLmomAndScipy(Row row) {
    FitMethod method = FitMethod.named(row.text("method"));
    MarginFit fit =
        MarginEstimator.of(MarginFamily.named(row.text("family")))
            .fit(method, referenceSample(row.text("sample")));
    double[] expected = row.numbers("parameters");
    assertThat(fit.method()).isEqualTo(method);
    for (int i = 0; i < expected.length; i++) {
      assertThat(fit.margin().parameters()[i]).isCloseTo(expected[i], withinPercentage(0.01));
    }
    assertThat(fit.logLikelihood()).isCloseTo(row.number("logLikelihood"), within(1e-4));
    assertThat(fit.margin().quantile(0.99))
        .isCloseTo(row.number("quantile99"), withinPercentage(0.01));
  }

  @ParameterizedTest
  @MethodSource("truths")
  void bothMethodsRecoverTheParametersOfAnIdealSample(Margin truth) {
    assertRecovers(MarginEstimator.of(truth.family()), truth);
  }

  @Test
  void bothMethodsRecoverTheParametersOverAThreshold() {
    for (Margin truth :
        List.of(MarginFamily.GPD.of(350, 80, 0.2), MarginFamily.WEIBULL.of(350, 80, 0.8))) {
      MarginEstimator estimator = MarginEstimator.overThreshold(truth.family(), 350.0);
      assertRecovers(estimator, truth);
      MarginFit fit = estimator.fit(FitMethod.MLE, ideal(truth));
      assertThat(fit.margin().parameters()[0]).isEqualTo(350);
      assertThat(fit.aic()).isCloseTo(4 - 2 * fit.logLikelihood(), within(1e-9));
    }
  }

  @ParameterizedTest
  @MethodSource("truths")
  void noNearbyParametersAreMoreLikely(Margin truth) {
    double[] sample = truth.sample(80, Seeds.generator(5));
    Double location = truth.family() == MarginFamily.GPD ? truth.parameters()[0] : null;
    MarginFit fit =
        MarginEstimator.overThreshold(truth.family(), location).fit(FitMethod.MLE, sample);
    for (int i = location == null ? 0 : 1; i < truth.parameters().length; i++) {
      for (double factor : new double[] {0.9999, 1.0001}) {
        double[] moved = fit.margin().parameters();
        moved[i] *= factor;
        assertThat(truth.family().of(moved).logLikelihood(sample)).isLessThan(fit.logLikelihood());
      }
    }
  }

  @ParameterizedTest
  @EnumSource(MarginFamily.class)
  void aChangeOfUnitScalesEveryQuantile(MarginFamily family) {
    double[] sample = referenceSample("lognormal");
    MarginEstimator estimator = MarginEstimator.of(family);
    for (FitMethod method : FitMethod.values()) {
      double quantile = estimator.fit(method, sample).margin().quantile(0.999);
      for (double unit : new double[] {1e-6, 35.3147, 1e6}) {
        double[] scaled = Arrays.stream(sample).map(x -> x * unit).toArray();
        assertThat(estimator.fit(method, scaled).margin().quantile(0.999))
            .isCloseTo(quantile * unit, withinPercentage(1e-4));
      }
    }
  }

  @Test
  void aSymmetricSampleHasNoSkew() {
    for (FitMethod method : FitMethod.values()) {
      MarginFit fit =
          MarginEstimator.of(MarginFamily.PEARSON3)
              .fit(method, ideal(MarginFamily.NORMAL.of(5, 2)));
      assertThat(fit.margin().parameters()[2]).isCloseTo(0, within(1e-6));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"PEARSON3", "WEIBULL"})
  void aRunawayLikelihoodFallsBackOnLMomentsAndSaysSo(MarginFamily family) {
    double[] sample = MarginFamily.PEARSON3.of(100, 50, 3.5).sample(40, Seeds.generator(2));
    MarginEstimator estimator = MarginEstimator.of(family);
    MarginFit fit = estimator.fit(FitMethod.MLE, sample);
    assertThat(fit.method()).isEqualTo(FitMethod.LMOMENTS);
    assertThat(fit.notes().get(0)).contains("no regular maximum", "L-moments");
    assertThat(fit.margin()).isEqualTo(estimator.fit(FitMethod.LMOMENTS, sample).margin());
    assertThat(estimator.start(sample).logLikelihood(sample)).isFinite();
  }

  @Test
  void samplesThatNothingFitsAreRefusedWithTheCause() {
    MarginEstimator gev = MarginEstimator.of(MarginFamily.GEV);
    assertThatThrownBy(() -> gev.fit(FitMethod.MLE, new double[] {7, 7, 7, 7, 7}))
        .isInstanceOf(BadInputException.class)
        .hasMessage("all 5 values are the same");
    assertThatThrownBy(() -> gev.fit(FitMethod.MLE, new double[] {1, 2, 4}))
        .hasMessageContaining("there are 3");
    assertThatThrownBy(() -> gev.fit(FitMethod.MLE, new double[] {1, 2, 4, Double.NaN}))
        .hasMessageContaining("not a finite number");
    assertThatThrownBy(
            () ->
                MarginEstimator.overThreshold(MarginFamily.GPD, 2.0)
                    .fit(FitMethod.MLE, new double[] {1, 3, 4, 9}))
        .hasMessageContaining("below the threshold");
  }
}
