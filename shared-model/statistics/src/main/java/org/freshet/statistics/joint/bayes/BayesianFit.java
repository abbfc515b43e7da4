package org.freshet.statistics.joint.bayes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.joint.fit.Events;
import org.freshet.statistics.joint.fit.ModelChoice;
import org.freshet.statistics.joint.fit.Workers;
import org.freshet.statistics.mcmc.Chains;
import org.freshet.statistics.mcmc.SamplingPlan;
import org.freshet.statistics.mcmc.diagnostics.Convergence;
import org.jspecify.annotations.Nullable;

/**
 * The factorial Bayesian copula method of Fan et al.: each candidate's margins and copula are
 * sampled together, and DIC weighs the candidates.
 *
 * <p>Every candidate gets a short pilot run. Only those that carry weight are run to convergence.
 *
 * @param priors the user's, by parameter name; they replace the defaults
 */
public record BayesianFit(SamplingPlan plan, Map<String, NormalPrior> priors) {
  /** A little over the 99% that is diagnosed, since the weights of pilot runs are rough. */
  private static final double REFINED_WEIGHT = 0.995;

  /** The best candidate is run until a thousand of its draws are about independent. */
  private static final double ESS_OF_BEST = 1000;

  public BayesianFit {
    priors = Map.copyOf(priors);
  }

  /**
   * Fits the candidates. One that cannot be fitted is left out with a warning.
   *
   * @throws BadInputException if none can be, or a prior names a parameter that one of them lacks
   */
  public ModelAverage fit(Events events, List<ModelChoice> choices, long seed, Workers workers) {
    choices.forEach(choice -> checkPriors(choice.freeParameters(events.variables())));
    List<Attempt> attempts =
        workers.map("screening models", choices, choice -> attempt(events, choice, seed));
    List<CandidateRun> runs = attempts.stream().map(Attempt::run).filter(Objects::nonNull).toList();
    List<String> failures =
        attempts.stream().map(Attempt::failure).filter(Objects::nonNull).toList();
    if (runs.isEmpty()) {
      throw new BadInputException(failures.get(0));
    }
    while (true) {
      ModelAverage average =
          new ModelAverage(runs.stream().map(CandidateRun::result).toList(), failures);
      List<JointPosterior> leaders =
          average.leaders(REFINED_WEIGHT).stream().map(ModelAverage.Member::posterior).toList();
      List<CandidateRun> due = new ArrayList<>();
      for (CandidateRun run : runs) {
        int rank = leaders.indexOf(run.result());
        if (rank >= 0 && run.raiseAim(rank == 0 ? ESS_OF_BEST : Convergence.ENOUGH_ESS)) {
          due.add(run);
        }
      }
      if (due.isEmpty()) {
        return average;
      }
      workers.map("sampling models", due, CandidateRun::refine);
    }
  }

  /** Either a pilot run, or why there is none. */
  private record Attempt(@Nullable CandidateRun run, @Nullable String failure) {}

  private Attempt attempt(Events events, ModelChoice choice, long seed) {
    try {
      JointTarget target = new JointTarget(events, choice, priors);
      Chains chains = plan.start(target, Seeds.derive(seed, choice.label()));
      return new Attempt(new CandidateRun(choice, target, chains), null);
    } catch (BadInputException e) {
      return new Attempt(null, choice.label() + " cannot be fitted: " + e.getMessage());
    }
  }

  private void checkPriors(List<String> parameters) {
    for (String name : new TreeSet<>(priors.keySet())) {
      if (!parameters.contains(name)) {
        throw BadInputException.unknown("parameter for a prior", name, parameters);
      }
    }
  }
}
