package org.freshet.statistics.mcmc;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * An independence sampler whose proposal starts from the modes and is refitted as the run goes on.
 * Where too few proposals are accepted, it gains components and more of the moves are a random
 * walk, which reaches what the proposal misses.
 */
final class AdaptiveKernel implements Kernel {
  private static final int CHAINS = 4;
  private static final int MAX_COMPONENTS = 6;
  private static final int DRAWS_PER_COMPONENT_AND_DIMENSION = 60;

  /** Above the first rate a refit gains less than it costs. Below the others, more is needed. */
  private static final double AMPLE_ACCEPTANCE = 0.85;

  private static final double FAIR_ACCEPTANCE = 0.55;
  private static final double POOR_ACCEPTANCE = 0.25;

  /** This many rejections in a row show a place that the proposal neglects. */
  private static final int STUCK = 20;

  private static final double FEW_WALKS = 0.03;
  private static final double MANY_WALKS = 0.35;

  /** The evaluations that a tilt is fitted to, for each of its terms. */
  private static final double FEWEST_POINTS_PER_TERM = 2.5;

  /** This bounds the cost of a tilt, and leaves a target of over 13 dimensions without one. */
  private static final int MOST_POINTS = 1500;

  private final Target target;
  private final Noise noise;
  private final List<State> starts;
  private final Deque<State> evaluated = new ArrayDeque<>();
  private final int tiltTerms;
  private StudentMixture mixture;
  private Proposal proposal;
  private double walkShare = FEW_WALKS;
  private int proposed;
  private int accepted;
  private final int[] rejections = new int[CHAINS];
  private boolean stuck;

  /** The proposal's log density at each chain's state; NaN where either has changed. */
  private final double[] proposalDensities = new double[CHAINS];

  AdaptiveKernel(Target target, Noise noise) {
    Modes modes = new Modes(target, noise);
    this.target = target;
    this.noise = noise;
    this.starts = modes.starts(CHAINS, noise);
    this.tiltTerms = TiltedProposal.termCount(target.dimension());
    this.mixture = modes.approximation();
    this.proposal = mixture;
    Arrays.fill(proposalDensities, Double.NaN);
  }

  @Override
  public List<State> starts() {
    return starts;
  }

  @Override
  public State move(int chain, State current) {
    if (noise.chance(walkShare)) {
      proposalDensities[chain] = Double.NaN;
      return MetropolisKernel.walk(current, mixture.component(noise), noise);
    }
    State offer = new State(target, proposal.draw(noise));
    evaluated.addLast(offer);
    if (evaluated.size() > MOST_POINTS) {
      evaluated.removeFirst();
    }
    if (Double.isNaN(proposalDensities[chain])) {
      proposalDensities[chain] = proposal.logDensity(current.point());
    }
    double atOffer = proposal.logDensity(offer.point());
    State next = current.consider(offer, proposalDensities[chain] - atOffer, noise.uniform());
    if (next.equals(offer)) {
      proposalDensities[chain] = atOffer;
    }
    proposed++;
    accepted += next.equals(offer) ? 1 : 0;
    rejections[chain] = next.equals(offer) ? 0 : rejections[chain] + 1;
    stuck |= rejections[chain] >= STUCK;
    return next;
  }

  @Override
  public void adapt(List<State> draws) {
    double acceptance = accepted / (proposed + 1.0);
    boolean wanting = stuck || acceptance < FAIR_ACCEPTANCE;
    stuck = false;
    proposed = 0;
    accepted = 0;
    walkShare = acceptance < POOR_ACCEPTANCE ? MANY_WALKS : FEW_WALKS;
    if (acceptance >= AMPLE_ACCEPTANCE && !wanting) {
      return;
    }
    int affordable = draws.size() / (DRAWS_PER_COMPONENT_AND_DIMENSION * target.dimension());
    if (wanting && mixture.size() < Math.min(affordable, MAX_COMPONENTS)) {
      mixture = mixture.extended(draws);
    }
    int iterations = mixture.size() == 1 ? 1 : 4;
    for (int i = 0; i < iterations; i++) {
      mixture = mixture.refitted(draws);
    }
    boolean tilted = evaluated.size() >= FEWEST_POINTS_PER_TERM * tiltTerms;
    proposal = tilted ? new TiltedProposal(mixture, List.copyOf(evaluated), draws) : mixture;
    Arrays.fill(proposalDensities, Double.NaN);
  }
}
