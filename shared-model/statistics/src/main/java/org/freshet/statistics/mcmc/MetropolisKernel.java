package org.freshet.statistics.mcmc;

import java.util.List;

/**
 * Random-walk Metropolis-Hastings, as in Fan et al.'s factorial Bayesian copula. The normal
 * proposal takes its shape from a mode and then from the draws (Haario et al. 2001).
 */
final class MetropolisKernel implements Kernel {
  private static final int CHAINS = 4;

  /**
   * Some steps are short, for places that are narrower than the whole, such as one of two modes.
   */
  private static final double SHORT_STEP_SHARE = 0.15;

  private static final double SHORT_STEP = 0.25;

  /** With several modes, this share of the steps is shaped like one of them. */
  private static final double LOCAL_SHARE = 0.3;

  /** In a refit the old shape counts as this many draws for each dimension. */
  private static final double INERTIA = 30;

  private final Noise noise;
  private final List<State> starts;
  private final StudentMixture approximation;
  private Ellipsoid shape;

  MetropolisKernel(Target target, Noise noise) {
    Modes modes = new Modes(target, noise);
    this.noise = noise;
    this.starts = modes.starts(CHAINS, noise);
    this.approximation = modes.approximation();
    this.shape = approximation.envelope();
  }

  /** One step of a random walk with the given shape. */
  static State walk(State current, Ellipsoid shape, Noise noise) {
    int dimension = shape.dimension();
    double length = WALK_SCALE / Math.sqrt(dimension);
    if (noise.chance(SHORT_STEP_SHARE)) {
      length *= SHORT_STEP;
    }
    double[] point = shape.step(current.point(), length, noise.normals(dimension));
    return current.consider(point, 0, noise.uniform());
  }

  @Override
  public List<State> starts() {
    return starts;
  }

  @Override
  public State move(int chain, State current) {
    boolean local = approximation.size() > 1 && noise.chance(LOCAL_SHARE);
    return walk(current, local ? approximation.component(noise) : shape, noise);
  }

  @Override
  public void adapt(List<State> draws) {
    shape = shape.refitted(draws, INERTIA * shape.dimension());
  }
}
