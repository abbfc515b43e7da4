package org.freshet.copulainference;

import java.util.ArrayList;
import java.util.List;
import org.freshet.messages.model.Candidate;
import org.freshet.messages.model.Diagnostics;
import org.freshet.messages.settings.Inference;
import org.freshet.messages.settings.ModelSettings;
import org.freshet.statistics.joint.Dependence;
import org.freshet.statistics.joint.ModelDraws;
import org.freshet.statistics.joint.bayes.BayesianFit;
import org.freshet.statistics.joint.bayes.JointPosterior;
import org.freshet.statistics.joint.bayes.ModelAverage;
import org.freshet.statistics.joint.bootstrap.Bootstrap;
import org.freshet.statistics.joint.bootstrap.BootstrapDraws;
import org.freshet.statistics.joint.bootstrap.Resampling;
import org.freshet.statistics.joint.fit.Events;
import org.freshet.statistics.joint.fit.ModelChoice;
import org.freshet.statistics.joint.fit.Workers;
import org.freshet.statistics.mcmc.diagnostics.ChainDiagnostics;
import org.freshet.statistics.mcmc.diagnostics.Convergence;
import org.jspecify.annotations.Nullable;

/** What either kind of inference yields, so that later stages need not tell them apart. */
record Fitted(
    ModelDraws best,
    List<ModelDraws> pooled,
    List<Candidate> candidates,
    Diagnostics diagnostics,
    List<String> warnings) {

  /** As many as keep a message well under Kafka's limit of 1 MB. */
  static final int DRAWS = 1_000;

  static Fitted bySampling(
      Events events,
      List<ModelChoice> choices,
      ModelSettings settings,
      long seed,
      Workers workers) {
    ModelAverage average =
        new BayesianFit(settings.samplingPlan(), settings.priors())
            .fit(events, choices, seed, workers);
    Convergence convergence = average.convergence();
    return new Fitted(
        average.best().draws(DRAWS),
        average.pooled(DRAWS),
        average.members().stream()
            .map(
                each -> candidate(each.posterior().choice(), each.posterior().dic(), each.weight()))
            .toList(),
        new Diagnostics(
            convergence.maxRhat(),
            convergence.minEss(),
            convergence.converged(),
            settings.sampler(),
            parameters(average.best()),
            null),
        average.warnings());
  }

  static Fitted byBootstrap(
      Events events, ModelChoice choice, ModelSettings settings, long seed, Workers workers) {
    Resampling resampling =
        settings.inference() == Inference.BOOTSTRAP ? Resampling.EVENTS : Resampling.PARAMETRIC;
    BootstrapDraws refits =
        new Bootstrap(resampling, settings.resamples(), settings.rejectPoorFits())
            .fit(events, choice, seed, workers);
    Diagnostics.Resamples resamples =
        new Diagnostics.Resamples(
            settings.resamples(),
            refits.failedShare(),
            settings.rejectPoorFits() ? refits.rejectedShare() : null);
    boolean enough = refits.size() >= Convergence.ENOUGH_ESS;
    List<String> warnings = new ArrayList<>(refits.warnings());
    if (!enough) {
      warnings.add(
          "The bootstrap has not converged: only "
              + refits.size()
              + " refits are left, and steady intervals need 400. Ask for more resamples.");
    }
    ModelDraws draws = refits.draws(DRAWS);
    return new Fitted(
        draws,
        List.of(draws),
        List.of(candidate(choice, null, 1)),
        new Diagnostics(1, refits.size(), enough, settings.inference().id(), List.of(), resamples),
        warnings);
  }

  private static Candidate candidate(ModelChoice choice, @Nullable Double dic, double weight) {
    return new Candidate(
        choice.margins().stream().map(margin -> margin.family().id()).toList(),
        choice.dependence().label(),
        choice.dependence() instanceof Dependence.Pair pair ? pair.copula().rotation() : 0,
        dic,
        weight);
  }

  private static List<Diagnostics.Parameter> parameters(JointPosterior posterior) {
    List<Diagnostics.Parameter> parameters = new ArrayList<>();
    for (ChainDiagnostics chains : posterior.convergence().parameters()) {
      String name = posterior.parameterNames().get(parameters.size());
      parameters.add(
          new Diagnostics.Parameter(
              name, chains.rhat(), chains.bulkEss(), chains.tailEss(), chains.gewekeZ()));
    }
    return List.copyOf(parameters);
  }
}
