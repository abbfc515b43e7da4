package org.freshet.statistics.copula.internals.algebraic;

import static org.freshet.statistics.numeric.Elementary.log1p;

import org.freshet.statistics.copula.internals.Form;
import org.freshet.statistics.copula.internals.Probability;
import org.freshet.statistics.copula.internals.Quadrants;

/** C = uv + θ f(u) f(v), with f(u) = u(1 - u)(1 - 2u). Its Kendall's tau is always 0. */
public final class Cubic extends Form {
  private final double theta;

  public Cubic(double theta) {
    this.theta = theta;
  }

  private static double wave(Probability u) {
    return u.value() * u.complement() * (u.complement() - u.value());
  }

  private static double waveSlope(Probability u) {
    return 1 - 6 * u.value() * u.complement();
  }

  @Override
  protected Quadrants orderedQuadrants(Probability u, Probability v) {
    return Quadrants.withExcess(u, v, theta * wave(u) * wave(v));
  }

  @Override
  public Probability conditional(Probability u, Probability v) {
    double excess = theta * waveSlope(u) * wave(v);
    return new Probability(v.value() + excess, v.complement() - excess);
  }

  @Override
  public double logDensity(Probability u, Probability v) {
    return log1p(theta * waveSlope(u) * waveSlope(v));
  }

  @Override
  public double tau() {
    return 0;
  }
}
