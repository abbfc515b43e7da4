package org.freshet.statistics.joint.bayes;

import org.freshet.statistics.joint.fit.ModelChoice;
import org.freshet.statistics.mcmc.Chains;

/** One candidate's chains, which are taken further as it turns out to carry weight. */
final class CandidateRun {
  private final ModelChoice choice;
  private final JointTarget target;
  private final Chains chains;
  private JointPosterior result;
  private double aim;

  CandidateRun(ModelChoice choice, JointTarget target, Chains chains) {
    this.choice = choice;
    this.target = target;
    this.chains = chains;
    this.result = new JointPosterior(choice, target, chains.posterior());
  }

  JointPosterior result() {
    return result;
  }

  /** Asks for an effective sample size, and returns whether that is more than was asked before. */
  boolean raiseAim(double ess) {
    boolean higher = ess > aim;
    aim = Math.max(aim, ess);
    return higher;
  }

  JointPosterior refine() {
    result = new JointPosterior(choice, target, chains.converge(aim));
    return result;
  }
}
