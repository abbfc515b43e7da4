package org.freshet.statistics.copula.internals.archimedean;

import org.freshet.statistics.copula.internals.Probability;
import org.freshet.statistics.numeric.Elementary;

/**
 * A generator raised to the power δ, which adds upper-tail dependence. It makes Gumbel from
 * independence, BB1 from Clayton and BB6 from Joe.
 */
sealed class OuterPower extends Archimedean permits Gumbel {
  private final Archimedean inner;
  private final double delta;
  private final double logDelta;

  OuterPower(Archimedean inner, double delta) {
    this.inner = inner;
    this.delta = delta;
    this.logDelta = Elementary.log(delta);
  }

  @Override
  double logGenerator(Probability u) {
    return delta * inner.logGenerator(u);
  }

  @Override
  Probability inverse(double s) {
    return inner.inverse(s / delta);
  }

  @Override
  Slope slope(double s) {
    double root = s / delta;
    Slope slope = inner.slope(root);
    return new Slope(slope.log() + (root - s) - logDelta, (slope.bend() + (delta - 1)) / delta);
  }

  @Override
  double logSlopeAt(Probability u, double s) {
    double root = s / delta;
    return inner.logSlopeAt(u, root) + (root - s) - logDelta;
  }

  @Override
  public double tau() {
    return 1 - (1 - inner.tau()) / delta;
  }

  @Override
  public double lowerTail() {
    return Math.pow(inner.lowerTail(), 1 / delta);
  }

  @Override
  public double upperTail() {
    return 2 - Math.pow(2 - inner.upperTail(), 1 / delta);
  }
}
