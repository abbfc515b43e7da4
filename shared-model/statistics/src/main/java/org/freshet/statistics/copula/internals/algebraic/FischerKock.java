package org.freshet.statistics.copula.internals.algebraic;

import static org.freshet.statistics.numeric.Elementary.expm1;
import static org.freshet.statistics.numeric.Elementary.log1p;

import org.freshet.statistics.copula.internals.Form;
import org.freshet.statistics.copula.internals.Probability;
import org.freshet.statistics.copula.internals.Quadrants;
import org.freshet.statistics.numeric.Elementary;

/**
 * C = uv (1 + θab)^r, with a = 1 - u^(1/r) and b = 1 - v^(1/r). At r = 1 it is the
 * Farlie-Gumbel-Morgenstern copula.
 */
public final class FischerKock extends Form {
  private final double power;
  private final double theta;

  public FischerKock(double power, double theta) {
    this.power = power;
    this.theta = theta;
  }

  private Probability rest(Probability u) {
    return (power == 1 ? u : Probability.ofLog(u.log() / power)).flipped();
  }

  /** ln(1 + θab). */
  private double logBase(Probability a, Probability b) {
    double change = theta * a.value() * b.value();
    return change > -0.5
        ? log1p(change)
        : Elementary.log((1 + theta) - theta * (a.complement() + a.value() * b.complement()));
  }

  @Override
  protected Quadrants orderedQuadrants(Probability u, Probability v) {
    double logFactor = power * logBase(rest(u), rest(v));
    return logFactor > -0.5
        ? Quadrants.withExcess(u, v, u.value() * v.value() * expm1(logFactor))
        : Quadrants.withLogRatio(u, v, v.log() + logFactor);
  }

  @Override
  public Probability conditional(Probability u, Probability v) {
    Probability a = rest(u);
    Probability b = rest(v);
    double tilt = theta * (a.value() - a.complement());
    return Probability.ofLog(v.log() + (power - 1) * logBase(a, b) + log1p(tilt * b.value()));
  }

  @Override
  public double logDensity(Probability u, Probability v) {
    Probability a = rest(u);
    Probability b = rest(v);
    double logBase = logBase(a, b);
    double tilt = theta * (a.value() - a.complement());
    double lean = 1 + tilt * b.value();
    double bend = (power - 1) * theta * a.value() * lean / Elementary.exp(logBase) + tilt;
    return (power - 1) * logBase
        + Elementary.log(Math.max(0, lean - b.complement() * bend / power));
  }
}
