package org.freshet.e2e.calibration;

import static org.freshet.e2e.calibration.KnownRiver.gumbel;
import static org.freshet.e2e.calibration.KnownRiver.model;
import static org.freshet.statistics.copula.CopulaFamily.CLAYTON;
import static org.freshet.statistics.copula.CopulaFamily.FRANK;
import static org.freshet.statistics.copula.CopulaFamily.GAUSSIAN;
import static org.freshet.statistics.margin.MarginFamily.GAMMA;
import static org.freshet.statistics.margin.MarginFamily.GEV;
import static org.freshet.statistics.margin.MarginFamily.GUMBEL;
import static org.freshet.statistics.margin.MarginFamily.LOGNORMAL;
import static org.freshet.statistics.margin.MarginFamily.LOG_LOGISTIC;
import static org.freshet.statistics.margin.MarginFamily.LOG_PEARSON3;
import static org.freshet.statistics.margin.MarginFamily.PEARSON3;
import static org.freshet.statistics.margin.MarginFamily.WEIBULL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.statistics.inference.ChiSquareTest;
import org.freshet.messages.settings.ModelSettings;
import org.freshet.statistics.Figures;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.joint.ModelDraws;
import org.freshet.statistics.joint.bayes.BayesianFit;
import org.freshet.statistics.joint.bayes.JointPosterior;
import org.freshet.statistics.joint.bayes.NormalPrior;
import org.freshet.statistics.joint.fit.Events;
import org.freshet.statistics.joint.fit.ModelChoice;
import org.freshet.statistics.joint.fit.Workers;
import org.freshet.statistics.margin.fit.MarginEstimator;

/**
 * Simulation-based calibration (Talts et al. 2018) of the default sampler. When the parameters come
 * from the prior, the rank of each among its posterior draws is uniform. The default priors follow
 * the sample's scale, so fixed ones stand in for them.
 *
 * @param centre the families, and the mean of each parameter's normal prior
 * @param spreads the priors' standard deviations
 */
record RankCalibration(JointModel centre, List<Double> spreads) {
  /** Every margin of a default shortlist. Each mean is four spreads or more inside its range. */
  static final List<RankCalibration> ALL =
      List.of(
          new RankCalibration(
              model(GEV.of(820, 290, 0.12), LOGNORMAL.of(5.1, 0.48), gumbel(2.4)),
              List.of(150.0, 60.0, 0.2, 0.3, 0.1, 0.3)),
          new RankCalibration(
              model(LOG_PEARSON3.of(2, 0.3, 0), GAMMA.of(4, 30), GAUSSIAN.of(0.6)),
              List.of(0.2, 0.06, 0.6, 0.8, 6.0, 0.09)),
          new RankCalibration(
              model(PEARSON3.of(400, 150, 1), LOG_LOGISTIC.of(50, 4), FRANK.of(8)),
              List.of(80.0, 30.0, 0.5, 10.0, 0.6, 2.0)),
          new RankCalibration(
              model(GUMBEL.of(500, 170), WEIBULL.of(50, 200, 2), CLAYTON.of(1.5)),
              List.of(100.0, 35.0, 20.0, 40.0, 0.35, 0.3)));

  private static final int FLOODS = 30;
  private static final int DRAWS = 99;
  private static final int BINS = 10;

  /**
   * What came of one model.
   *
   * @param pValues of a chi-square test of uniform ranks, for each parameter and return level
   */
  record Result(String model, int records, int unconverged, Map<String, Double> pValues) {
    Map.Entry<String, Double> least() {
      return Collections.min(pValues.entrySet(), Map.Entry.comparingByValue());
    }

    /** Bonferroni's bound on the chance that a correct sampler gives so small a least p-value. */
    double adjusted() {
      return Math.min(1, least().getValue() * pValues.size());
    }
  }

  static MarkdownTable table(int records, long seed) {
    MarkdownTable table =
        new MarkdownTable(
            "Ranks of the true values among the draws",
            List.of(
                "model", "records", "not converged", "tests", "least p", "of", "least p × tests"));
    for (RankCalibration calibration : ALL) {
      Result result = calibration.run(records, seed);
      table.add(
          List.of(
              result.model(),
              String.valueOf(result.records()),
              String.valueOf(result.unconverged()),
              String.valueOf(result.pValues().size()),
              Figures.significant(result.least().getValue(), 2),
              result.least().getKey(),
              Figures.significant(result.adjusted(), 2)));
    }
    return table;
  }

  Result run(int records, long seed) {
    List<String> names = new ArrayList<>(centre.parameterNames());
    KnownRiver.VARIABLES.forEach(variable -> names.add("100-year " + variable));
    long[][] counts = new long[names.size()][BINS];
    int unconverged = 0;
    for (int record = 0; record < records; record++) {
      long own = Seeds.derive(Seeds.derive(seed, choice().label()), record);
      JointModel truth = fromPrior(Seeds.derive(own, "prior"));
      JointPosterior posterior = fit(truth, own);
      unconverged += posterior.convergence().converged() ? 0 : 1;
      int[] ranks = ranks(quantities(truth), posterior.draws(DRAWS));
      for (int j = 0; j < ranks.length; j++) {
        counts[j][ranks[j] * BINS / (DRAWS + 1)]++;
      }
    }
    Map<String, Double> pValues = new TreeMap<>();
    for (int j = 0; j < counts.length; j++) {
      pValues.put(names.get(j), ChiSquareTest.withDefaults().test(counts[j]).getPValue());
    }
    return new Result(choice().label(), records, unconverged, pValues);
  }

  private JointModel fromPrior(long seed) {
    ZigguratSampler normal = ZigguratSampler.NormalizedGaussian.of(Seeds.generator(seed));
    double[] means = centre.parameters();
    double[] drawn = new double[means.length];
    do {
      Arrays.setAll(drawn, j -> means[j] + spreads.get(j) * normal.sample());
    } while (!centre.allows(drawn));
    return centre.withParameters(drawn);
  }

  private JointPosterior fit(JointModel truth, long seed) {
    Map<String, NormalPrior> priors = new TreeMap<>();
    for (String name : centre.parameterNames()) {
      int j = priors.size();
      priors.put(name, new NormalPrior(centre.parameters()[j], spreads.get(j)));
    }
    double[][] floods = KnownRiver.of("prior", truth).floods(FLOODS, Seeds.derive(seed, "floods"));
    Events events = Events.of(1, KnownRiver.VARIABLES, Arrays.asList(floods));
    return new BayesianFit(ModelSettings.DEFAULTS.samplingPlan(), priors)
        .fit(events, List.of(choice()), seed, Workers.ONE)
        .best();
  }

  private ModelChoice choice() {
    return new ModelChoice(
        centre.margins().stream().map(margin -> MarginEstimator.of(margin.family())).toList(),
        centre.dependence());
  }

  private static int[] ranks(double[] truth, ModelDraws draws) {
    int[] ranks = new int[truth.length];
    for (int i = 0; i < draws.size(); i++) {
      double[] drawn = quantities(draws.draw(i));
      Arrays.setAll(ranks, j -> ranks[j] + (drawn[j] < truth[j] ? 1 : 0));
    }
    return ranks;
  }

  /** A return level depends on a margin's parameters together, so it tests their correlation. */
  private static double[] quantities(JointModel model) {
    return DoubleStream.concat(
            Arrays.stream(model.parameters()),
            model.margins().stream()
                .mapToDouble(margin -> margin.inverseSurvival(1 / KnownRiver.RETURN_PERIOD)))
        .toArray();
  }
}
