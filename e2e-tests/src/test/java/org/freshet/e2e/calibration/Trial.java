package org.freshet.e2e.calibration;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.freshet.messages.Json;
import org.freshet.messages.flood.Variable;
import org.freshet.messages.model.JointModels;
import org.freshet.messages.settings.AnalysisSettings;
import org.freshet.messages.settings.GaugeSettings;
import org.freshet.messages.settings.Inference;
import org.freshet.statistics.Interval;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.joint.ModelDraws;
import org.freshet.statistics.risk.PooledRisk;
import org.freshet.statistics.risk.Scenario;

/** One simulated record, and the intervals of the pooled models and of the best model alone. */
record Trial(Plan plan, Outcome pooled, Outcome best) {
  static final List<String> QUANTITIES =
      List.of("100-year peak", "100-year volume", "`and` period");

  /**
   * All that decides a trial.
   *
   * @param index which of the river's records of this length it is
   */
  record Plan(String river, int floods, int index, long seed, Method method) {}

  /** The default settings but for these. Only a bootstrap has resamples. */
  record Method(Inference inference, int resamples) {
    static final Method DEFAULT = new Method(Inference.BAYES, 0);

    /** The method, or a refusal of too few or too many resamples. */
    static Method of(Inference inference, int resamples) {
      Method method = inference == Inference.BAYES ? DEFAULT : new Method(inference, resamples);
      method.settings();
      return method;
    }

    AnalysisSettings settings() {
      if (inference == Inference.BAYES) {
        return AnalysisSettings.DEFAULTS;
      }
      ObjectNode chosen = Json.mapper().createObjectNode();
      chosen.put("inference", inference.id()).put("resamples", resamples);
      return GaugeSettings.fromUser(chosen).analysis();
    }
  }

  /**
   * The intervals of one method.
   *
   * @param ratios each quantity over its truth; none if the record was refused. The return period
   *     is inverted, so that a ratio under 1 always understates the danger.
   */
  record Outcome(List<Interval> ratios, boolean converged) {
    static final Outcome REFUSED = new Outcome(List.of(), false);

    boolean refused() {
      return ratios.isEmpty();
    }
  }

  static Trial of(Plan plan) {
    KnownRiver river = KnownRiver.named(plan.river());
    long seed = Seeds.derive(Seeds.derive(plan.seed(), river.name() + plan.floods()), plan.index());
    double[][] columns = river.floods(plan.floods(), seed);
    List<Variable> variables = new ArrayList<>();
    for (String name : KnownRiver.VARIABLES) {
      List<Double> values = Arrays.stream(columns[variables.size()]).boxed().toList();
      variables.add(new Variable(name, "", "synthetic", null, values));
    }
    return Cores.attempt(variables, 1, plan.method().settings())
        .map(
            models ->
                new Trial(
                    plan,
                    outcome(river, models.toPooledDraws(), models),
                    outcome(river, List.of(models.model().toDraws()), models)))
        .orElse(new Trial(plan, Outcome.REFUSED, Outcome.REFUSED));
  }

  private static Outcome outcome(KnownRiver river, List<ModelDraws> draws, JointModels models) {
    PooledRisk risk = PooledRisk.of(draws);
    List<Interval> ratios = new ArrayList<>();
    for (int variable = 0; variable < KnownRiver.VARIABLES.size(); variable++) {
      double truth = river.level(variable, 1 / KnownRiver.RETURN_PERIOD);
      ratios.add(risk.returnLevel(variable, KnownRiver.RETURN_PERIOD).map(level -> level / truth));
    }
    Interval period = risk.exceedance(Scenario.AND, river.jointEvent()).returnPeriod();
    ratios.add(period.map(years -> KnownRiver.RETURN_PERIOD / years));
    return new Outcome(ratios, models.diagnostics().converged());
  }
}
