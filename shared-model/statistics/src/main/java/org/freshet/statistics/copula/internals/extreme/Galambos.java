package org.freshet.statistics.copula.internals.extreme;

import static org.freshet.statistics.copula.internals.Logs.logOneMinusExp;
import static org.freshet.statistics.copula.internals.Logs.logOnePlusExp;
import static org.freshet.statistics.numeric.Elementary.log1p;

/** l = x + y - G, with G = (x^-θ + y^-θ)^(-1/θ). */
public final class Galambos extends ExtremeValue {
  /** At this θ, G is below 2^-10000: independence to every digit, with no division by zero. */
  private static final double LEAST_THETA = 1e-4;

  private final double theta;
  private final double logOnePlusTheta;

  public Galambos(double theta) {
    this.theta = Math.max(theta, LEAST_THETA);
    this.logOnePlusTheta = log1p(this.theta);
  }

  @Override
  Tail tail(double z) {
    double shared = logOnePlusExp(-theta * Math.abs(z)) / theta;
    double overX = Math.min(z, 0) - shared;
    double overY = Math.min(-z, 0) - shared;
    double logSmaller = logOneMinusExp(-shared) - Math.abs(z);
    return new Tail(
        Math.max(z, 0) + logOnePlusExp(logSmaller),
        logOneMinusExp((1 + theta) * overX),
        logOneMinusExp((1 + theta) * overY),
        logOnePlusTheta + theta * overX + (1 + theta) * overY);
  }
}
