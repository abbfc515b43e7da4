package org.freshet.statistics.copula.internals.extreme;

import static org.freshet.statistics.copula.internals.Logs.logSumExp;

import org.freshet.statistics.numeric.Elementary;

/** l = L(x^θ, y^θ)^(1/θ), where L is Galambos's tail function with parameter δ. */
public final class Bb5 extends ExtremeValue {
  private final double theta;
  private final double logTheta;
  private final double logThetaLessOne;
  private final Galambos galambos;

  public Bb5(double theta, double delta) {
    this.theta = theta;
    this.logTheta = Elementary.log(theta);
    this.logThetaLessOne = Elementary.log(theta - 1);
    this.galambos = new Galambos(delta);
  }

  @Override
  Tail tail(double z) {
    Tail inner = galambos.tail(theta * z);
    double log = inner.log() / theta;
    double logDx = inner.logDx() - (theta - 1) * log;
    double chain = (theta - 1) * (z - log);
    double logDy = inner.logDy() + chain;
    double logMixed =
        logSumExp(logThetaLessOne + logDx + logDy - log, logTheta + chain + inner.logMixed());
    return new Tail(log, logDx, logDy, logMixed);
  }
}
