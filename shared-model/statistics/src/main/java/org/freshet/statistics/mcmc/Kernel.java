package org.freshet.statistics.mcmc;

import java.util.List;

/** The moves of one sampler. Each leaves the target's distribution unchanged. */
interface Kernel {
  /**
   * The step length that suits a random walk on a normal target, times the root of its dimension.
   */
  double WALK_SCALE = 2.38;

  /** One state for each chain. */
  List<State> starts();

  /** The next state of a chain. */
  State move(int chain, State current);

  /**
   * Tunes the moves to the draws so far. It is called each time the chains have grown by half, so
   * the adaptation dies away and the chains keep their target.
   */
  void adapt(List<State> draws);
}
