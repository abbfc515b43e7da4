package org.freshet.statistics.copula.internals.archimedean;

import static org.freshet.statistics.numeric.Elementary.expm1;
import static org.freshet.statistics.numeric.Elementary.log1p;

import org.freshet.statistics.copula.internals.Form;
import org.freshet.statistics.copula.internals.Probability;
import org.freshet.statistics.numeric.Elementary;

/** The copula uv exp(-θ ln u ln v), with φ = ln(1 - θ ln u) / θ. The family is its half turn. */
public final class GumbelBarnett extends Archimedean {
  private final double theta;

  private GumbelBarnett(double theta) {
    this.theta = theta;
  }

  public static Form of(double theta) {
    return theta < VANISHING ? Independence.FORM : new GumbelBarnett(theta).reflected(true, true);
  }

  @Override
  double logGenerator(Probability u) {
    return Elementary.log(log1p(-theta * u.log()) / theta);
  }

  @Override
  Probability inverse(double s) {
    return Probability.ofLog(-expm1(theta * Elementary.exp(s)) / theta);
  }

  @Override
  Slope slope(double s) {
    double t = Elementary.exp(s);
    double growth = expm1(theta * t);
    return new Slope(theta * t - growth / theta, t * (growth + (1 - theta)));
  }
}
