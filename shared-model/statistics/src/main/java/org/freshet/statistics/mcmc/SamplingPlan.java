package org.freshet.statistics.mcmc;

import org.freshet.statistics.BadInputException;
import org.freshet.statistics.mcmc.diagnostics.Convergence;

/**
 * Which sampler runs, and for how long.
 *
 * @param minSteps the steps that each chain takes even if the run has converged before
 * @param maxSteps the steps of each chain after which it stops, converged or not
 * @param burnIn the share of each chain that is discarded from its start
 */
public record SamplingPlan(Sampler sampler, int minSteps, int maxSteps, double burnIn) {
  private static final int FEWEST_STEPS = 100;
  private static final int MOST_STEPS = 200_000;
  private static final double GREATEST_BURN_IN = 0.9;

  public SamplingPlan {
    if (minSteps < FEWEST_STEPS || minSteps > maxSteps || maxSteps > MOST_STEPS) {
      throw new BadInputException(
          "steps must be from " + FEWEST_STEPS + " to " + MOST_STEPS + ", but is " + maxSteps);
    }
    if (!(burnIn >= 0 && burnIn <= GREATEST_BURN_IN)) {
      throw new BadInputException(
          "burnIn is a share from 0 to " + GREATEST_BURN_IN + ", such as 0.3, but is " + burnIn);
    }
  }

  /** Runs until the chains have converged, within the sampler's budget. */
  public static SamplingPlan of(Sampler sampler) {
    return new SamplingPlan(sampler, sampler.pilotSteps(), sampler.budget(), sampler.burnIn());
  }

  /** Runs each chain for exactly this many steps. */
  public SamplingPlan withSteps(int steps) {
    return new SamplingPlan(sampler, steps, steps, burnIn);
  }

  public SamplingPlan withBurnIn(double share) {
    return new SamplingPlan(sampler, minSteps, maxSteps, share);
  }

  /** The posterior, converged if the plan's steps allow. */
  public Posterior sample(Target target, long seed) {
    return start(target, seed).converge(Convergence.ENOUGH_ESS);
  }

  /** Chains after a short pilot run, for a caller who decides how far to take them. */
  public Chains start(Target target, long seed) {
    return new Chains(this, target, seed);
  }
}
