package org.freshet.statistics.copula.internals.archimedean;

import static org.freshet.statistics.copula.internals.Logs.logExpm1;
import static org.freshet.statistics.copula.internals.Logs.logOnePlusExp;
import static org.freshet.statistics.numeric.Elementary.expm1;
import static org.freshet.statistics.numeric.Elementary.log1p;

import org.freshet.statistics.copula.internals.Probability;
import org.freshet.statistics.numeric.Elementary;

/** φ = ((1 - ln u)^θ - 1) / θ. The family is an outer power of it. */
public final class RochAlegre extends Archimedean {
  private final double theta;
  private final double logTheta;

  public RochAlegre(double theta) {
    this.theta = theta;
    this.logTheta = Elementary.log(theta);
  }

  @Override
  double logGenerator(Probability u) {
    return logExpm1(theta * log1p(-u.log())) - logTheta;
  }

  @Override
  Probability inverse(double s) {
    return Probability.ofLog(-expm1(logOnePlusExp(s + logTheta) / theta));
  }

  @Override
  Slope slope(double s) {
    double logBase = logOnePlusExp(s + logTheta);
    double x = expm1(logBase / theta);
    return new Slope(logBase / theta - logBase - x, Elementary.exp(s - logBase) * (x + theta));
  }

  @Override
  double logSlopeAt(Probability u, double s) {
    return u.log() + (1 - theta) * log1p(-u.log());
  }
}
