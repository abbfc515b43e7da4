package org.freshet.statistics.mcmc;

import org.apache.commons.rng.UniformRandomProvider;
import org.freshet.statistics.numeric.Elementary;
import org.jspecify.annotations.Nullable;

/** A point with its log density. A chain that rejects a move keeps the same instance. */
final class State {
  private final Target target;
  private final double[] point;
  private final double logDensity;
  private double @Nullable [] parameters;

  /** Evaluates the target at the point, which must not be changed afterwards. */
  State(Target target, double[] point) {
    this.target = target;
    this.point = point;
    double value = target.logDensity(point);
    this.logDensity = Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
  }

  double[] point() {
    return point;
  }

  double logDensity() {
    return logDensity;
  }

  boolean isPossible() {
    return logDensity > Double.NEGATIVE_INFINITY;
  }

  double[] parameters() {
    if (parameters == null) {
      parameters = target.parameters(point);
    }
    return parameters;
  }

  /**
   * The Metropolis-Hastings step: the proposed point with probability min(ratio, 1), else this.
   *
   * @param logCorrection ln q(this | proposed) - ln q(proposed | this); 0 for a symmetric move
   */
  State consider(double[] proposed, double logCorrection, UniformRandomProvider random) {
    return consider(new State(target, proposed), logCorrection, random);
  }

  State consider(State next, double logCorrection, UniformRandomProvider random) {
    double logRatio = next.logDensity - logDensity + logCorrection;
    return random.nextDouble() < Elementary.exp(logRatio) ? next : this;
  }
}
