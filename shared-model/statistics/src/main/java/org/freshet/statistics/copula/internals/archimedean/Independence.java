package org.freshet.statistics.copula.internals.archimedean;

import org.freshet.statistics.copula.internals.Form;
import org.freshet.statistics.copula.internals.Probability;
import org.freshet.statistics.copula.internals.Quadrants;
import org.freshet.statistics.numeric.Elementary;

/** C = uv, with φ = -ln u. */
public final class Independence extends Archimedean {
  public static final Archimedean FORM = new Independence();

  private Independence() {}

  @Override
  double logGenerator(Probability u) {
    return u.logLog();
  }

  @Override
  Probability inverse(double s) {
    return Probability.ofLog(-Elementary.exp(s));
  }

  @Override
  Slope slope(double s) {
    double t = Elementary.exp(s);
    return new Slope(-t, t);
  }

  @Override
  double logSlopeAt(Probability u, double s) {
    return u.log();
  }

  @Override
  protected Quadrants orderedQuadrants(Probability u, Probability v) {
    return Quadrants.withExcess(u, v, 0);
  }

  @Override
  public Probability conditional(Probability u, Probability v) {
    return v;
  }

  @Override
  public Probability inverseConditional(Probability u, Probability p) {
    return p;
  }

  @Override
  public double logDensity(Probability u, Probability v) {
    return 0;
  }

  @Override
  public Form reflected(boolean first, boolean second) {
    return this;
  }

  @Override
  public double tau() {
    return 0;
  }
}
