package org.freshet.copulainference;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.freshet.messages.Json;
import org.freshet.messages.copula.CopulaRanking;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.flood.Variable;
import org.freshet.messages.margin.MarginalFits;
import org.freshet.messages.model.JointModels;
import org.freshet.messages.model.ModelDocument;
import org.freshet.messages.settings.Inference;
import org.freshet.messages.settings.ModelSettings;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Progress;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.copula.fit.FamilyRanking;
import org.freshet.statistics.copula.fit.RankingPlan;
import org.freshet.statistics.joint.Dependence;
import org.freshet.statistics.joint.ModelDraws;
import org.freshet.statistics.joint.bayes.BayesianFit;
import org.freshet.statistics.joint.bayes.NormalPrior;
import org.freshet.statistics.joint.fit.Events;
import org.freshet.statistics.joint.fit.ModelChoice;
import org.freshet.statistics.joint.fit.Workers;
import org.freshet.statistics.margin.fit.MarginEstimator;
import org.freshet.statistics.mcmc.Sampler;
import org.freshet.statistics.mcmc.SamplingPlan;
import org.freshet.statistics.risk.PooledRisk;

/** The service's core: fits every combination of the shortlisted margins and copulas. */
public final class JointInference {
  private JointInference() {}

  /**
   * The joint models, fitted on all cores. The result does not depend on their number.
   *
   * @throws BadInputException with the reason, if the series has no sound joint model
   */
  public static JointModels of(MarginalFits fits, Progress progress) {
    return of(fits, new Workers(Runtime.getRuntime().availableProcessors(), progress));
  }

  static JointModels of(MarginalFits fits, Workers workers) {
    FloodSeries series = fits.series();
    ModelSettings settings = series.settings().model();
    // A return period that cannot exist is refused before the long work, not after it.
    series.settings().risk().possiblePeriods(series.eventsPerYear());
    settings.checkWork(series.size());
    Events events =
        Events.of(
            series.eventsPerYear(),
            series.variables().stream().map(Variable::name).toList(),
            series.variables().stream().map(Variable::sample).toList());
    MarginShortlists margins = MarginShortlists.of(fits);
    DependenceShortlist dependences = DependenceShortlist.of(events, settings);
    List<ModelChoice> choices = ModelChoice.combinations(margins.lists(), dependences.list());
    long seed = Seeds.derive(series.seed(), "copula-inference");
    Fitted fitted =
        settings.inference() == Inference.BAYES
            ? Fitted.bySampling(events, choices, settings, seed, workers)
            : Fitted.byBootstrap(events, choices.get(0), settings, seed, workers);
    List<String> tails = reviewTails(series, margins, fitted, seed, workers);
    return new JointModels(
        Json.SCHEMA,
        fits.gauge(),
        fits.fingerprint(),
        series,
        ModelDocument.of(fitted.best().rounded()),
        fitted.pooled().stream().map(ModelDraws::rounded).map(ModelDocument::of).toList(),
        fitted.candidates(),
        fitted.diagnostics(),
        events.variables().size() < 2 ? null : workers.confine(() -> rankCopulas(events)),
        Stream.of(
                fits.warnings(),
                margins.warnings(),
                dependences.warnings(),
                fitted.warnings(),
                tails)
            .flatMap(List::stream)
            .toList());
  }

  private static List<String> reviewTails(
      FloodSeries series, MarginShortlists margins, Fitted fitted, long seed, Workers workers) {
    List<Variable> variables = series.variables();
    // A bootstrap fits each margin alone in the first place.
    boolean together =
        variables.size() > 1 && series.settings().model().inference() == Inference.BAYES;
    PooledRisk joint = PooledRisk.of(fitted.pooled());
    List<String> warnings = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      Variable variable = variables.get(i);
      if (together) {
        PooledRisk alone = fitAlone(series, variable, margins.lists().get(i), seed, workers);
        TailReview.ofShift(variable, joint, alone).ifPresent(warnings::add);
      }
      TailReview.ofGreatest(variable, joint).ifPresent(warnings::add);
    }
    return warnings;
  }

  private static PooledRisk fitAlone(
      FloodSeries series,
      Variable variable,
      List<MarginEstimator> families,
      long seed,
      Workers workers) {
    Map<String, NormalPrior> priors = new TreeMap<>(series.settings().model().priors());
    priors.keySet().removeIf(name -> !MarginShortlists.isParameterOf(variable, name));
    Events events =
        Events.of(series.eventsPerYear(), List.of(variable.name()), List.of(variable.sample()));
    List<ModelChoice> choices =
        ModelChoice.combinations(List.of(families), List.of(new Dependence.None()));
    return PooledRisk.of(
        new BayesianFit(SamplingPlan.of(Sampler.ADAPTIVE), priors)
            .fit(events, choices, seed, new Workers(workers.threads(), Progress.SILENT))
            .pooled(Fitted.DRAWS));
  }

  private static CopulaRanking rankCopulas(Events events) {
    return CopulaRanking.of(
        events.variables().subList(0, 2),
        FamilyRanking.of(
            events.column(0), events.column(1), RankingPlan.DEFAULTS, Progress.SILENT));
  }
}
