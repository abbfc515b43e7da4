package org.freshet.statistics.mcmc;

import java.util.List;

/**
 * An independence sampler whose proposal starts from the modes and is refitted to the draws. Where
 * too few proposals are accepted, it gains components and more of the moves are a random walk,
 * which reaches what the proposal misses.
 */
final class AdaptiveKernel implements Kernel {
  private static final int CHAINS = 4;
  private static final int MAX_COMPONENTS = 6;
  private static final int DRAWS_PER_COMPONENT_AND_DIMENSION = 60;
  private static final double GOOD_ACCEPTANCE = 0.55;
  private static final double POOR_ACCEPTANCE = 0.25;
  private static final double FEW_WALKS = 0.05;
  private static final double MANY_WALKS = 0.35;

  private final Noise noise;
  private final int dimension;
  private final List<State> starts;
  private StudentMixture proposal;
  private double walkShare = FEW_WALKS;
  private int proposed;
  private int accepted;

  AdaptiveKernel(Target target, Noise noise) {
    Modes modes = new Modes(target, noise);
    this.noise = noise;
    this.dimension = target.dimension();
    this.starts = modes.starts(CHAINS, noise);
    this.proposal = modes.approximation();
  }

  @Override
  public List<State> starts() {
    return starts;
  }

  @Override
  public State move(int chain, State current) {
    if (noise.chance(walkShare)) {
      return MetropolisKernel.walk(current, proposal.component(noise), noise);
    }
    double[] point = proposal.draw(noise);
    double correction = proposal.logDensity(current.point()) - proposal.logDensity(point);
    State next = current.consider(point, correction, noise.uniform());
    proposed++;
    accepted += next.equals(current) ? 0 : 1;
    return next;
  }

  @Override
  public void adapt(List<State> draws) {
    double acceptance = accepted / (proposed + 1.0);
    proposed = 0;
    accepted = 0;
    walkShare = acceptance < POOR_ACCEPTANCE ? MANY_WALKS : FEW_WALKS;
    int affordable = draws.size() / (DRAWS_PER_COMPONENT_AND_DIMENSION * dimension);
    if (acceptance < GOOD_ACCEPTANCE && proposal.size() < Math.min(affordable, MAX_COMPONENTS)) {
      proposal = proposal.extended(draws);
    }
    int iterations = proposal.size() == 1 ? 1 : 4;
    for (int i = 0; i < iterations; i++) {
      proposal = proposal.refitted(draws);
    }
  }
}
