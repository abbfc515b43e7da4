package org.freshet.statistics.margin.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.margin.MarginFamily;
import org.junit.jupiter.api.Test;

/** Expected values are from SciPy 1.17: kstest, quadrature of the definitions, goodness_of_fit. */
class GoodnessOfFitTest {
  private static final MarginFit GUMBEL =
      MarginEstimator.of(MarginFamily.GUMBEL)
          .fit(FitMethod.MLE, MarginEstimatorTest.referenceSample("lognormal"));

  @Test
  void statisticsEqualTheirDefinitions() {
    GoodnessOfFit goodness = GUMBEL.goodness();
    assertThat(goodness.rmse()).isCloseTo(0.0249151, within(1e-7));
    assertThat(goodness.kolmogorovSmirnov()).isCloseTo(0.0682906, within(1e-7));
    assertThat(goodness.andersonDarling()).isCloseTo(0.3543072, within(1e-6));
    assertThat(goodness.upperAndersonDarling()).isCloseTo(3.747182, within(1e-5));
  }

  @Test
  void pValuesAllowForTheEstimatedParameters() {
    // The table for known parameters gives 0.82. The tolerance is three standard errors.
    List<GoodnessOfFit> bootstrap = GUMBEL.bootstrap(2000, 1);
    assertThat(GUMBEL.goodness().pValue(GoodnessOfFit::kolmogorovSmirnov, bootstrap))
        .hasValueCloseTo(0.452, within(0.04));
    assertThat(GUMBEL.goodness().pValue(GoodnessOfFit::andersonDarling, bootstrap))
        .hasValueCloseTo(0.463, within(0.04));
    assertThat(GUMBEL.goodness().pValue(GoodnessOfFit::andersonDarling, List.of())).isEmpty();
  }

  @Test
  void aValueEqualToTheThresholdDoesNotRejectTheGpd() {
    double[] sample = MarginFamily.GPD.of(350, 80, 0.1).sample(80, Seeds.generator(3));
    sample[0] = 350;
    MarginFit fit =
        MarginEstimator.overThreshold(MarginFamily.GPD, 350.0).fit(FitMethod.MLE, sample);
    // The 5% point is near 1 (Choulakian and Stephens 2001).
    assertThat(fit.goodness().andersonDarling()).isLessThan(1);
  }
}
