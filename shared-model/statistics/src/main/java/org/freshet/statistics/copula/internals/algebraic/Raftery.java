package org.freshet.statistics.copula.internals.algebraic;

import static org.freshet.statistics.copula.internals.Logs.logMix;
import static org.freshet.statistics.copula.internals.Logs.logOneMinusExp;

import org.freshet.statistics.copula.internals.Form;
import org.freshet.statistics.copula.internals.Probability;
import org.freshet.statistics.copula.internals.Quadrants;
import org.freshet.statistics.numeric.Elementary;

/** With a ≤ b and k = 1 / (1 - θ), C = a - a (a/b)^(k - 1) (1 - b^(2k - 1)) / (2k - 1). */
public final class Raftery extends Form {
  private final double theta;
  private final double k;
  private final double logK;
  private final double logSpan;

  /** k / (2k - 1). */
  private final Probability share;

  public Raftery(double theta) {
    this.theta = theta;
    this.k = 1 / (1 - theta);
    this.logK = Elementary.log(k);
    this.logSpan = Elementary.log(2 * k - 1);
    this.share = new Probability(1 / (1 + theta), theta / (1 + theta));
  }

  /** ln(1 - C / a). */
  private double logLoss(Probability a, Probability b) {
    return (k - 1) * (a.log() - b.log()) + logOneMinusExp((2 * k - 1) * b.log()) - logSpan;
  }

  /** ln dC/db. */
  private double logSlope(Probability a, Probability b) {
    return k * (a.log() - b.log()) + logMix(share, (2 * k - 1) * b.log());
  }

  @Override
  protected Quadrants orderedQuadrants(Probability u, Probability v) {
    return Quadrants.withLogRatio(u, v, logOneMinusExp(logLoss(u, v)));
  }

  @Override
  public Probability conditional(Probability u, Probability v) {
    return v.minus(u) >= 0
        ? Probability.ofLog(logK + logLoss(u, v)).flipped()
        : Probability.ofLog(logSlope(v, u));
  }

  @Override
  public double logDensity(Probability u, Probability v) {
    return v.minus(u) >= 0 ? logK - u.log() + logSlope(u, v) : logDensity(v, u);
  }

  @Override
  public double tau() {
    return 2 * theta / (3 - theta);
  }

  @Override
  public double lowerTail() {
    return 2 * theta / (1 + theta);
  }
}
