package org.freshet.statistics.copula.internals.archimedean;

import static org.freshet.statistics.numeric.Elementary.expm1;
import static org.freshet.statistics.numeric.Elementary.log1p;

import org.freshet.statistics.copula.internals.Probability;
import org.freshet.statistics.numeric.Elementary;

/** C = uv / (1 - θ(1 - u)(1 - v)), with ψ = (1 - θ) / (exp(t) - θ). */
public final class AliMikhailHaq extends Archimedean {
  private final double theta;

  public AliMikhailHaq(double theta) {
    this.theta = theta;
  }

  @Override
  double logGenerator(Probability u) {
    return Elementary.log(log1p((1 - theta) * u.complement() / u.value()));
  }

  @Override
  Probability inverse(double s) {
    double growth = expm1(Elementary.exp(s));
    double whole = growth + (1 - theta);
    return new Probability((1 - theta) / whole, growth / whole);
  }

  @Override
  Slope slope(double s) {
    double t = Elementary.exp(s);
    double growth = expm1(t);
    double whole = growth + (1 - theta);
    return new Slope(
        log1p(-theta) + t - 2 * Elementary.log(whole), t * (growth + (1 + theta)) / whole);
  }
}
