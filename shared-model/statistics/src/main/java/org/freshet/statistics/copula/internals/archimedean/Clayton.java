package org.freshet.statistics.copula.internals.archimedean;

import static org.freshet.statistics.copula.internals.Logs.logExpm1;
import static org.freshet.statistics.copula.internals.Logs.logOneMinusExp;
import static org.freshet.statistics.copula.internals.Logs.logOnePlusExp;
import static org.freshet.statistics.numeric.Elementary.expm1;
import static org.freshet.statistics.numeric.Elementary.log1p;

import org.freshet.statistics.copula.internals.Probability;
import org.freshet.statistics.numeric.Elementary;

/** C = max(u^-θ + v^-θ - 1, 0)^(-1/θ), with φ = (u^-θ - 1) / θ. */
public final class Clayton extends Archimedean {
  private final double theta;
  private final double logSize;
  private final double logOnePlusTheta;

  private Clayton(double theta) {
    this.theta = theta;
    this.logSize = Elementary.log(Math.abs(theta));
    this.logOnePlusTheta = log1p(theta);
  }

  public static Archimedean of(double theta) {
    return Math.abs(theta) < VANISHING ? Independence.FORM : new Clayton(theta);
  }

  @Override
  double logGenerator(Probability u) {
    return logOfChange(-theta * u.log()) - logSize;
  }

  /** ln |exp(x) - 1|, where x has the sign of θ. */
  private double logOfChange(double x) {
    return theta > 0 ? logExpm1(x) : logOneMinusExp(x);
  }

  /** The inverse of {@link #logOfChange}. */
  private double changeOfLog(double log) {
    return theta > 0 ? logOnePlusExp(log) : logOneMinusExp(log);
  }

  @Override
  Probability inverse(double s) {
    return Probability.ofLog(-changeOfLog(s + logSize) / theta);
  }

  @Override
  Slope slope(double s) {
    double logBase = changeOfLog(s + logSize);
    return new Slope(-(1 + theta) * logBase / theta, (1 + theta) * Elementary.exp(s - logBase));
  }

  @Override
  double logSlopeAt(Probability u, double s) {
    return (1 + theta) * u.log();
  }

  @Override
  double logRatio(Probability u, Probability v) {
    return -log1p(-Elementary.exp(theta * (u.log() - v.log())) * expm1(theta * v.log())) / theta;
  }

  @Override
  public Probability conditional(Probability u, Probability v) {
    return Probability.ofLog((1 + theta) * logRatio(u, v));
  }

  @Override
  public Probability inverseConditional(Probability u, Probability p) {
    double log = logOfChange(-theta * p.log() / (1 + theta)) - theta * u.log();
    return Probability.ofLog(-changeOfLog(log) / theta);
  }

  @Override
  public double logDensity(Probability u, Probability v) {
    if (u.value() > v.value()) {
      return logDensity(v, u);
    }
    double logRatio = logRatio(u, v);
    return logRatio == Double.NEGATIVE_INFINITY
        ? logRatio
        : logOnePlusTheta + (1 + 2 * theta) * logRatio + theta * u.log() - (1 + theta) * v.log();
  }

  @Override
  public double tau() {
    return theta / (theta + 2);
  }

  @Override
  public double lowerTail() {
    return theta > 0 ? Math.pow(2, -1 / theta) : 0;
  }
}
