package org.freshet.statistics.copula.internals.archimedean;

import static org.freshet.statistics.copula.internals.Logs.logOneMinusExp;

import org.freshet.statistics.copula.internals.Logs;
import org.freshet.statistics.copula.internals.Probability;

/** Clayton's generator, with parameter δ, of w = 1 - (1 - u)^θ. */
public final class Bb7 extends Archimedean {
  private final double theta;
  private final double logTheta;
  private final double delta;
  private final Archimedean clayton;

  public Bb7(double theta, double delta) {
    this.theta = theta;
    this.logTheta = Math.log(theta);
    this.delta = delta;
    this.clayton = Clayton.of(delta);
  }

  @Override
  double logGenerator(Probability u) {
    double logRest = theta * u.logComplement();
    return logRest < Logs.NEGLIGIBLE
        ? logRest
        : clayton.logGenerator(Probability.ofLog(logRest).flipped());
  }

  @Override
  Probability inverse(double s) {
    return Probability.ofLog(logRest(s, clayton.slope(s)) / theta).flipped();
  }

  /** ln(1 - w), since Clayton's -ψ' is w^(1 + δ). It tends to s, where 1 - w would underflow. */
  private double logRest(double s, Slope inner) {
    return s < Logs.NEGLIGIBLE ? s : logOneMinusExp(inner.log() / (1 + delta));
  }

  @Override
  Slope slope(double s) {
    Slope inner = clayton.slope(s);
    double logRest = logRest(s, inner);
    double power = 1 - 1 / theta;
    return new Slope(
        inner.log() - power * logRest - logTheta,
        inner.bend() + power * Math.exp(s + inner.log() - logRest));
  }

  @Override
  double logSlopeAt(Probability u, double s) {
    double logW = logOneMinusExp(theta * u.logComplement());
    return (1 + delta) * logW + (1 - theta) * u.logComplement() - logTheta;
  }

  @Override
  public double lowerTail() {
    return clayton.lowerTail();
  }

  @Override
  public double upperTail() {
    return 2 - Math.pow(2, 1 / theta);
  }
}
