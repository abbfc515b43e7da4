package org.freshet.statistics.joint.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.freshet.statistics.joint.SyntheticFloods.TRUTH;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.statistics.inference.ChiSquareTest;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.joint.SyntheticFloods;
import org.freshet.statistics.mcmc.Posterior;
import org.freshet.statistics.mcmc.Sampler;
import org.freshet.statistics.mcmc.SamplingPlan;
import org.junit.jupiter.api.Test;

/** Simulation-based calibration (Talts et al. 2018) of the default sampler. */
class CalibrationTest {
  private static final int RECORDS = 120;
  private static final int FLOODS = 20;
  private static final int DRAWS = 59;
  private static final int BINS = 6;

  /** Around the reference model, and at least four of them from any end of a range. */
  private static final double[] PRIOR_SDS = {150, 60, 0.2, 0.3, 0.1, 0.35};

  @Test
  void theRanksOfTrueParametersAmongTheirDrawsAreUniform() {
    List<String> names = TRUTH.parameterNames();
    double[] centres = TRUTH.parameters();
    Map<String, NormalPrior> priors = new HashMap<>();
    for (int j = 0; j < centres.length; j++) {
      priors.put(names.get(j), new NormalPrior(centres[j], PRIOR_SDS[j]));
    }
    ZigguratSampler normal = ZigguratSampler.NormalizedGaussian.of(Seeds.generator(1));
    long[][] counts = new long[centres.length][BINS];

    for (int run = 0; run < RECORDS; run++) {
      double[] truth = new double[centres.length];
      Arrays.setAll(truth, j -> centres[j] + PRIOR_SDS[j] * normal.sample());
      JointModel model = TRUTH.withParameters(truth);
      JointTarget target =
          new JointTarget(
              SyntheticFloods.drawn(model, FLOODS, Seeds.derive(2, run)),
              SyntheticFloods.familiesOf(TRUTH),
              priors);
      Posterior draws =
          SamplingPlan.of(Sampler.ADAPTIVE).sample(target, Seeds.derive(3, run)).thinned(DRAWS);
      for (int j = 0; j < truth.length; j++) {
        double value = truth[j];
        long rank = Arrays.stream(draws.column(j)).filter(draw -> draw < value).count();
        counts[j][(int) (rank * BINS / (DRAWS + 1))]++;
      }
    }

    for (int j = 0; j < counts.length; j++) {
      assertThat(ChiSquareTest.withDefaults().test(counts[j]).getPValue())
          .as("%s: %s", names.get(j), Arrays.toString(counts[j]))
          .isGreaterThan(0.01 / counts.length);
    }
  }
}
